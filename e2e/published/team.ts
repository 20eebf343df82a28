import { lifecycle } from '@lc/core'
import { exactly } from '../types/same.js'
import * as preset from './preset.js'
import { cache, consumer, db, stock, task, type Pool } from './preset.js'

export const app = preset.withMany(lifecycle().register({ name: 'own', init: () => true }))
exactly<boolean>()(app.get('own'))
exactly<Pool>()(app.get('db'))
exactly<Set<string>>()(app.get('inner').get('cache'))
exactly<string>()(app.get('h'))
exactly<number>()(preset.withStock(lifecycle<{ db: Pool }>()).get('stock'))
exactly<Date>()(preset.withValue(app, 'now', new Date()).get('now'))
// @ts-expect-error The export replaced the name.
app.get('redis')
// @ts-expect-error It has no db.
preset.withStock(lifecycle())

// The team's own value wins, as it does with no function in between.
const ownDb = lifecycle().register({ name: 'fake', export: 'db', init: () => 'text' })
exactly<string>()(preset.withAll(ownDb).get('db'))

const consuming = consumer([db, cache], ({ db, cache }) => {
  exactly<Pool>()(db)
  exactly<Set<string>>()(cache)
})
const report = task('report', [stock], ({ stock, logger }) => logger.info(stock.toFixed()))
exactly<string>()(app.register(consuming).get('consumer'))
exactly<number>()(app.register(report).get('report'))
app.register([consuming, report, preset.http])
app.register(preset.jobs([db], (_job, { db }) => exactly<Pool>()(db)))
// @ts-expect-error A worker's import is not registered.
lifecycle().register(preset.jobs([db], () => {}))
// @ts-expect-error Its imports are not registered.
lifecycle().register(consuming)
// @ts-expect-error One of them is of another type.
ownDb.register(cache).register(consuming)
// @ts-expect-error It was not imported.
consumer([db], ({ stock }) => stock)

import { open, readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { signals } from '@lc/signals'
import { Cron } from 'croner'

await lifecycle({ logger: console })
  .use(signals())
  .register({ name: 'db', init: () => open('reports.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'reports',
    imports: ['db'],
    start({ db, logger, waitUntil }) {
      async function report() {
        const stock = await readFile('stock.txt', 'utf8')
        logger.info('Writing a report')
        await sleep(500)
        await db.write(stock)
      }
      // `protect` keeps two runs from overlapping.
      const options = { protect: true, catch: (error: unknown) => logger.error(String(error)) }
      return new Cron('* * * * * *', options, () => waitUntil(report())) // every second
    },
    stop: (_ctx, _value, schedule) => schedule.stop(),
  })
  .start()

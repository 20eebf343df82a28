import { lifecycle } from '@lc/core'
import { signals } from '@lc/signals'
import { pino } from 'pino'

const log = pino()

await lifecycle({ name: 'shop', logger: log })
  .use(signals())
  .register({ name: 'db', init: ({ logger }) => logger.info({ pool: 10 }, 'Connected') })
  .on('exit', () => new Promise((resolve) => log.flush(resolve)))
  .start()

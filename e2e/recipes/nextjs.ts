import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'

const app = createRequire(import.meta.url)('next')({ dev: false })

await lifecycle({ logger: console })
  .use(signals({ crashes: 'node' }))
  .register({ name: 'next', init: () => app.prepare(), destroy: () => app.close() })
  .register(serve({ server: () => createServer(app.getRequestHandler()) }))
  .start()

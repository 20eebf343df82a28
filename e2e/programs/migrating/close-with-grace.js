import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import { Pool } from './pool.js'

const server = createServer((_req, res) => res.end('hello'))

await lifecycle({ shutdownTimeout: 10_000 })
  .use(signals())
  .register({ name: 'db', init: () => new Pool(), destroy: (_, db) => db.end() })
  .register(serve({ server }))
  .start()

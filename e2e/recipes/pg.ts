import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'
import pg from 'pg'

const app = express()

await lifecycle({ logger: console })
  .use(signals())
  .use(env())
  .use(web(app))
  .register({
    name: 'db',
    env: [{ name: 'DATABASE_URL' }],
    async init({ env, defer, logger, waitingFor }) {
      const timeouts = { connectionTimeoutMillis: 5000, query_timeout: 5000 }
      const pool = new pg.Pool({ connectionString: env.DATABASE_URL, ...timeouts })
      defer(() => {
        waitingFor(() => `${pool.totalCount} clients to be released`)
        return pool.end()
      })
      pool.on('connect', (client) => client.on('error', () => {})) // its next query fails
      pool.on('error', (error) => logger.warn(`Lost an idle connection: ${error.message}`))
      await pool.query('create table if not exists orders (item text)')
      return pool
    },
  })
  .register({
    name: 'api',
    imports: ['db'],
    init({ db }) {
      app.post('/orders/:item', async (req, res) => {
        const client = await db.connect()
        try {
          await client.query('begin')
          await sleep(200)
          await client.query('insert into orders values ($1)', [req.params.item])
          await client.query('commit')
        } catch (error) {
          client.release(true) // closes it, which rolls back
          throw error
        }
        client.release()
        res.sendStatus(201)
      })
    },
  })
  .register(serve())
  .start()

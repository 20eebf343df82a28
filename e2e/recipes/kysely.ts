import { setTimeout as sleep } from 'node:timers/promises'
import { defineStep, lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { routes, serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express, { Router } from 'express'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'

interface Tables {
  orders: { item: string }
}

const db = defineStep({
  name: 'db',
  env: [{ name: 'DATABASE_URL' }],
  async init({ env, defer, logger }) {
    const timeouts = { connectionTimeoutMillis: 5000, query_timeout: 5000 }
    const pool = new pg.Pool({ connectionString: env.DATABASE_URL, ...timeouts })
    pool.on('connect', (client) => client.on('error', () => {})) // its next query fails
    pool.on('error', (error) => logger.warn(`Lost an idle connection: ${error.message}`))
    const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) })
    defer(() => db.destroy())
    await sql`create table if not exists orders (item text)`.execute(db)
    return db
  },
})

await lifecycle({ logger: console })
  .use(signals())
  .use(env())
  .use(web(express()))
  .register(db)
  .register(
    routes(({ db }) =>
      Router().post('/orders/:item', async (req, res) => {
        await db.transaction().execute(async (transaction) => {
          await sleep(200)
          await transaction.insertInto('orders').values({ item: req.params.item }).execute()
        })
        res.sendStatus(201)
      }),
    ),
  )
  .register(serve())
  .start()

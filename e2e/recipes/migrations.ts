import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'
import { runner } from 'node-pg-migrate'
import pg from 'pg'

const { DATABASE_URL } = readEnv([{ name: 'DATABASE_URL' }])

async function migrate({ logger }: Context, cancel: AbortSignal) {
  const dbClient = new pg.Client({
    connectionString: DATABASE_URL,
    connectionTimeoutMillis: 5000,
    options: '-c client_connection_check_interval=500',
  })
  dbClient.on('error', () => {}) // its query fails
  cancel.addEventListener('abort', () => void dbClient.end())
  try {
    await dbClient.connect()
    await runner({
      dbClient,
      dir: 'migrations',
      migrationsTable: 'pgmigrations',
      direction: 'up',
      advisoryLockMode: 'wait',
      log: logger.info,
    })
    return { done: true }
  } catch (error) {
    cancel.throwIfAborted()
    throw error
  } finally {
    await dbClient.end()
  }
}

const lc = lifecycle({ logger: console }).use(signals())

if (process.argv[2] === 'migrate') {
  lc.once((ctx) => migrate(ctx, ctx.handBack), { name: 'migrations' })
} else {
  lc.use(web(express()))
    .register({ name: 'migrations', timeout: Infinity, init: (ctx) => migrate(ctx, ctx.signal) })
    .register(serve())
}

await lc.start()

import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { memoryLogger, rejection, tempFolder, until } from '@lc/testkit'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { startPostgres } from '../support/servers.ts'

const CLIENTS = 4
const ROTATIONS = 3

/** A server on which the role `shop` needs its password. */
async function startGuardedPostgres() {
  const server = { host: '127.0.0.1', port: await startPostgres(), database: 'postgres' }
  const admin = new pg.Client({ ...server, user: 'postgres' })
  await admin.connect()
  onTestFinished(() => admin.end())
  await admin.query(`create role shop login password 'secret-0'`)
  const { rows } = await admin.query('show hba_file')
  writeFileSync(rows[0].hba_file, 'host all shop 127.0.0.1/32 scram-sha-256\n')
  await admin.query('select pg_reload_conf()')

  const login = { ...server, user: 'shop' }
  async function connect(password: string): Promise<void> {
    const client = new pg.Client({ ...login, password })
    await client.connect().finally(() => client.end())
  }
  await until(() => rejection(connect('wrong')))
  return { admin, login, connect }
}

test('a password that changes under load fails no query', async () => {
  const { admin, login, connect } = await startGuardedPostgres()
  const file = join(tempFolder({ password: 'secret-0\n' }), 'password')
  const logger = memoryLogger()
  const config = env({ source: { DB_PASSWORD_FILE: file } })
  const lc = lifecycle({ logger })
    .use(config)
    .register({
      name: 'db',
      env: [{ name: 'DB_PASSWORD' }],
      // Each connection serves five queries, so logins go on all the time.
      init: () => new pg.Pool({ ...login, maxUses: 5, password: () => config.read('DB_PASSWORD') }),
      destroy: (_, pool) => pool.end(),
    })
  await lc.start()
  onTestFinished(() => lc.destroy())
  const pool = lc.get('db')

  // PostgreSQL keeps one password for a role, so no client could survive a login that straddles
  // the change. The test holds back new logins, and only those, for that moment.
  let logins = 0
  let queries = 0
  let changing: Promise<void> | undefined
  let running = true
  const failures: unknown[] = []
  const connecting = new Set<Promise<unknown>>()
  pool.on('connect', () => logins++)

  async function query(): Promise<void> {
    while (changing) await changing
    const checkout = pool.connect()
    connecting.add(checkout)
    const client = await checkout.finally(() => connecting.delete(checkout))
    await client.query('select pg_sleep(0.005)').finally(() => client.release())
  }
  async function load(): Promise<void> {
    while (running && queries < 20_000) {
      await query().catch((error: unknown) => failures.push(error))
      queries++
    }
  }
  async function change(password: string): Promise<void> {
    await Promise.allSettled(connecting)
    await admin.query(`alter role shop password '${password}'`)
    writeFileSync(`${file}.new`, `${password}\n`)
    renameSync(`${file}.new`, file)
    changing = undefined
  }
  async function moreLogins(): Promise<void> {
    const target = logins + 3 * CLIENTS
    await until(() => logins >= target || failures.length > 0)
  }

  const clients = Array.from({ length: CLIENTS }, load)
  try {
    await moreLogins()
    for (let round = 1; round <= ROTATIONS; round++) {
      changing = change(`secret-${round}`)
      await changing
      await moreLogins()
    }
  } finally {
    running = false
    await Promise.all(clients)
  }

  expect(failures).toEqual([])
  expect((await rejection(connect('secret-0'))).code).toBe('28P01')
  expect(logger.lines.warn).toEqual([])
  expect(logger.text()).not.toContain('secret-')
})

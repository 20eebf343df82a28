import { until, type Child } from '@lc/testkit'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'
import { postgresServer } from '../support/servers.ts'

/** It waits half-way for as long as the test holds a lock. */
const MIGRATION = {
  'migrations/1700000000000_orders.sql': `-- Up Migration
    create table orders (item text);
    select pg_advisory_xact_lock(7);`,
}

async function setUp() {
  const server = await postgresServer()
  const db = new pg.Client(server.url).on('error', () => {})
  await db.connect()
  onTestFinished(() => db.end())
  await db.query('select pg_advisory_lock(7)')
  const recipe = new Recipe('Migrations', MIGRATION)
  const count = async (sql: string) => (await db.query(sql)).rowCount
  return {
    server,
    run: (...args: string[]): Child => recipe.run({ DATABASE_URL: server.url }, { args }),
    waiting: (clients: number) =>
      until(async () => (await count('select from pg_locks where not granted')) === clients),
    letGo: () => db.query('select pg_advisory_unlock(7)'),
    isMigrated: async () => (await count(`select from pg_tables where tablename = 'orders'`)) === 1,
  }
}

test('at boot, one replica migrates while the other waits, and both come up', async () => {
  const { run, waiting, letGo, isMigrated } = await setUp()
  const replicas = [run(), run()]
  await waiting(2)
  await letGo()
  await Promise.all(replicas.map(portOf))
  expect(await isMigrated()).toBe(true)
  for (const replica of replicas) replica.signal('SIGTERM')
  for (const replica of replicas) expect((await replica.exited).code).toBe(0)
})

test('at boot, SIGTERM rolls the migration back and frees its lock, and the next boot migrates', async () => {
  const { run, waiting, letGo, isMigrated } = await setUp()
  const first = run()
  await waiting(1)
  first.signal('SIGTERM')
  expect((await first.exited).code).toBe(0)
  await waiting(0)
  await letGo()
  expect(await isMigrated()).toBe(false)
  await portOf(run())
  expect(await isMigrated()).toBe(true)
})

test('as a job, one that finishes after SIGTERM exits 0', async () => {
  const { run, waiting, letGo, isMigrated } = await setUp()
  const job = run('migrate')
  await waiting(1)
  job.signal('SIGTERM')
  await job.printed('Shutting down')
  await letGo()
  await expectCleanExit(job)
  expect(await isMigrated()).toBe(true)
})

test('as a job, one that cannot finish is rolled back, and exits 1', async () => {
  const { run, waiting, letGo, isMigrated } = await setUp()
  const job = run('migrate')
  await waiting(1)
  job.signal('SIGTERM')
  expect(await job.exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('run it again'),
  })
  await letGo()
  expect(await isMigrated()).toBe(false)
})

describe.each([[[]], [['migrate']]])('with the arguments %j', (args) => {
  test('a database that goes away fails it, and so does one that is down', async () => {
    const { server, run, waiting } = await setUp()
    const child = run(...args)
    await waiting(1)
    await server.stop()
    expect(await child.exited).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('migrations'),
    })
    expect(await run(...args).exited).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('ECONNREFUSED'),
    })
  })
})

test('a database that is down at SIGTERM holds nothing up', async () => {
  const { server, run, letGo } = await setUp()
  await letGo()
  const child = run()
  await portOf(child)
  await server.stop()
  child.signal('SIGTERM')
  await expectCleanExit(child)
})

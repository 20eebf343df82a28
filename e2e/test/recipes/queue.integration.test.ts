import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Child, until } from '@lc/testkit'
import { Queue } from 'bullmq'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { startPostgres, startRedis } from '../support/servers.ts'

const JOBS = 3000
const RESTARTS = 40
const host = '127.0.0.1'

test(
  'a BullMQ worker that gets SIGTERM at random moments does every job exactly once',
  { timeout: 300_000 },
  async () => {
    const [redisPort, pgPort] = [await startRedis(), await startPostgres()]
    const db = new pg.Client({ host, port: pgPort, user: 'postgres' })
    const queue = new Queue('jobs', { connection: { host, port: redisPort } })
    onTestFinished(() => db.end().then(() => queue.close()))
    await db.connect()
    await db.query('create table work (n integer, stage text)')
    await queue.addBulk(Array.from({ length: JOBS }, (_, n) => ({ name: 'job', data: { n } })))

    async function live(meanwhile: () => Promise<unknown>) {
      const env = { REDIS_PORT: String(redisPort), PG_PORT: String(pgPort) }
      const worker = new Child(process.execPath, [join(e2e, 'programs/queue-worker.js')], { env })
      await worker.printed('initialized')
      await meanwhile()
      const busy = (await queue.getActiveCount()) > 0
      worker.signal('SIGTERM')
      expect(await worker.exited).toMatchObject({ code: 0, stderr: '' })
      // A job that is still active now would stall.
      expect(await queue.getJobCounts('active', 'failed')).toEqual({ active: 0, failed: 0 })
      return busy
    }

    let interrupted = 0
    // Squared, so that some signals come during boot.
    for (let restart = 0; restart < RESTARTS; restart++) {
      const wasBusy = await live(() => sleep(Math.random() ** 2 * 600))
      if (wasBusy) interrupted++
    }
    await live(() => until(async () => (await queue.getCompletedCount()) === JOBS, 120_000))

    const { rows } = await db.query(
      'select stage, count(*)::int as rows, count(distinct n)::int as jobs from work group by stage order by stage',
    )
    expect(rows).toEqual(['begun', 'done'].map((stage) => ({ stage, rows: JOBS, jobs: JOBS })))
    expect(interrupted).toBeGreaterThan(RESTARTS / 4)
  },
)

import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { readEnv } from '@lc/env'
import { signals } from '@lc/signals'
import { Cron } from 'croner'
import pg from 'pg'

const { DATABASE_URL, SCHEDULE, TERM_MS } = readEnv([
  { name: 'DATABASE_URL' },
  { name: 'SCHEDULE', default: '0 * * * *' },
  { name: 'TERM_MS', type: 'number', default: 15_000 },
])
const replica = randomUUID()

// Make these in a migration:
//   create table schedules (name text primary key, holder text, expires timestamptz, due timestamptz);
//   insert into schedules values ('report', null, now(), now());
//   create table reports (began timestamptz, ended timestamptz);
const TAKE = `update schedules set holder = $1, expires = now() + $2 * interval '1 ms'
  where name = 'report' and (holder = $1 or expires <= now())`
const RELEASE = `update schedules set expires = now() where name = 'report' and holder = $1`

await lifecycle({ logger: console })
  .use(signals())
  .register({
    name: 'db',
    init({ logger }) {
      const timeouts = { connectionTimeoutMillis: 5000, query_timeout: 5000 }
      const pool = new pg.Pool({ connectionString: DATABASE_URL, ...timeouts })
      return pool.on('error', (error) => logger.warn(`Lost an idle connection: ${error.message}`))
    },
    destroy: (_ctx, pool) => pool.end(),
  })
  .register({
    name: 'lease',
    imports: ['db'],
    init({ db, loop }) {
      let held: AbortController | undefined
      let expiry: NodeJS.Timeout | undefined
      function lapse() {
        held?.abort(new Error('The lease has lapsed'))
        held = undefined
      }
      async function renew() {
        // This replica lets go a fifth of the term before another may take over.
        const safeUntil = performance.now() + TERM_MS * 0.8
        const { rowCount } = await db.query(TAKE, [replica, TERM_MS])
        if (!rowCount || performance.now() >= safeUntil) return lapse()
        held ??= new AbortController()
        clearTimeout(expiry)
        expiry = setTimeout(lapse, safeUntil - performance.now()).unref()
      }
      const retry = { attempts: Infinity, delay: TERM_MS / 10 }
      loop(renew, { interval: TERM_MS / 5, timeout: TERM_MS / 2, retry })
      return { whileHeld: () => held?.signal }
    },
    async destroy({ db, lifecycle: { work }, logger }) {
      // A run that was given up on keeps the lease until its term is over.
      if (work.running.some(({ name }) => name === 'report')) return
      await db.query(RELEASE, [replica]).catch(logger.warn)
    },
  })
  .loop(
    async function report({ db, lease, handBack, logger }) {
      const whileHeld = lease.whileHeld()
      if (!whileHeld) return
      const due = await db.query(`select from schedules where name = 'report' and due <= now()`)
      if (!due.rowCount) return

      const began = new Date()
      logger.info('Writing a report')
      await sleep(3000, undefined, { signal: AbortSignal.any([whileHeld, handBack]) })
      await db.query('insert into reports values ($1, $2)', [began, new Date()])

      const next = new Cron(SCHEDULE).nextRun()
      await db.query(`update schedules set due = $1 where name = 'report'`, [next])
    },
    { imports: ['db', 'lease'], interval: 1000, retry: { attempts: Infinity } },
  )
  .start()

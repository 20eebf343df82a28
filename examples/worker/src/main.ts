// A worker with no HTTP. It works for as long as it runs, or with --once until the inbox is empty.
//   SPOOL=./spool node src/main.ts [--once]
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { env, readEnv } from '@lc/env'
import { signals } from '@lc/signals'
import { pull, worker } from '@lc/worker'
import { spool } from './spool.ts'

const { SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])

const lc = lifecycle({ name: 'worker', logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(env())
  .register(spool)
  .register(
    worker({
      name: 'capitals',
      imports: [spool],
      env: [{ name: 'JOB_TIME', type: 'duration', default: '1s', hint: 'How long a job takes' }],
      from: pull({
        open: ({ spool }) => spool,
        read: (spool, { max }) => spool.take(max),
        done: (job, spool) => spool.remove(job),
        fail: (job, spool, error) => spool.setAside(job, error),
        handBack: (job, spool) => spool.putBack(job),
      }),
      // It ignores its signal. If it outlasts a shutdown, the job is handed back all the same.
      async run(job, { env, logger, spool }) {
        logger.info(`Began ${job}.`)
        await sleep(env.JOB_TIME)
        await spool.save(job, (await spool.read(job)).toUpperCase())
        logger.info(`Finished ${job}.`)
      },
    }),
  )

if (process.argv.includes('--once')) {
  lc.once(
    async ({ signal, spool }) => {
      while (!(await spool.isEmpty())) await sleep(100, undefined, { signal })
    },
    { name: 'empty the inbox', imports: [spool] },
  )
}

await lc.start()

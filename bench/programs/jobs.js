// How long a bare BullMQ worker and one behind the gate take over the same jobs, in alternating turns.
//   node jobs.js <redis url> <rounds> <jobs in a turn>
import { lifecycle } from '@lc/core'
import { worker } from '@lc/worker'
import { bullmq } from '@lc/worker/bullmq'
import { Queue, Worker } from 'bullmq'
import { interleave } from '../src/report.ts'

const [url, rounds, size] = process.argv.slice(2)
const WARM_UP_ROUNDS = 5
const options = { connection: { url }, concurrency: 16 }
const queue = new Queue('jobs', { ...options, defaultJobOptions: { removeOnComplete: true } })

/** Each starts a worker, and gives the way to stop it. */
const WORKERS = {
  async bare(run) {
    const bare = new Worker('jobs', run, options)
    return () => bare.close()
  },
  async gate(run) {
    const lc = lifecycle().register(worker({ name: 'gate', from: bullmq('jobs', options), run }))
    await lc.start()
    return () => lc.destroy()
  },
}

/** From the first job to the last. The handler does nothing, so the gate's share is at its largest. */
async function turn(name) {
  await queue.addBulk(Array.from({ length: size }, (_, n) => ({ name: 'job', data: { n } })))
  const last = Promise.withResolvers()
  let [begun, firstAt] = [0, 0]
  const stop = await WORKERS[name](async () => {
    firstAt ||= performance.now()
    if (++begun === Number(size)) last.resolve(performance.now() - firstAt)
  })
  return last.promise.finally(stop)
}

await interleave(Object.keys(WORKERS), WARM_UP_ROUNDS, turn)
console.log(JSON.stringify(await interleave(Object.keys(WORKERS), Number(rounds), turn)))
await queue.close()

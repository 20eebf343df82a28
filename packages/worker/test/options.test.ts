import { lifecycle } from '@lc/core'
import { rejection, thrown } from '@lc/testkit'
import * as core from '@lc/worker'
import * as amqplib from '@lc/worker/amqplib'
import * as bull from '@lc/worker/bullmq'
import * as boss from '@lc/worker/pg-boss'
import { expect, test } from 'vitest'

const { worker, pull, amqp, bullmq, pgBoss } = { ...core, ...amqplib, ...bull, ...boss } as any
const noop = () => {}
const good = { name: 'shipper', from: noop, run: noop }

test.each<[() => unknown, string]>([
  [() => worker(), 'worker(): options must be an object'],
  [() => worker({ ...good, name: undefined }), '"name" is missing'],
  [() => worker({ ...good, run: undefined }), '"run" is missing'],
  [() => worker({ ...good, from: 'orders' }), '"from" must be a function'],
  [() => worker({ ...good, jobTimout: 1 }), 'Did you mean "jobTimeout"?'],
  [() => worker({ ...good, jobTimeout: 0 }), '"jobTimeout" must be'],
  [() => worker({ ...good, jobTimeout: '5000' }), 'but got "5000"'],
  [() => worker({ ...good, concurrency: 4 }), '"concurrency" is not an option'],
  [() => worker({ ...good, imports: 'db' }), '"imports" must be a list'],
  [() => worker({ ...good, imports: [{ name: 'a', export: 'signal' }] }), 'would hide ctx.signal'],
  [() => pull({ read: noop }), 'pull(): "handBack" is missing'],
  [() => pull({ handBack: noop }), 'it needs "read", "open" or both'],
  [() => pull({ read: noop, handback: noop }), 'Did you mean "handBack"?'],
  [() => pull({ read: noop, handBack: noop, concurrency: 1.5 }), 'a whole number, 1 or more'],
  [() => bullmq({ connection: {} }), '"queue" must be a non-empty string'],
  [() => bullmq('orders'), 'bullmq(): "connection" is missing'],
  [() => bullmq('orders', { connection: 'redis://' }), '"connection" must be an object'],
  [() => bullmq('orders', { connection: {}, concurrency: '4' }), 'a whole number'],
  [() => pgBoss({}, 'orders'), 'pgBoss(): its first argument must be a function'],
  [() => pgBoss(noop), '"queue" is missing'],
  [() => pgBoss(noop, 'orders', { batchSize: 2 }), '"batchSize" is not an option'],
  [() => amqp(noop, 'orders', { concurrency: 0 }), 'amqp(): "concurrency" must be'],
])('%s is refused', (make, message) => {
  expect(thrown(make)).toMatchObject({
    code: 'LC_INVALID_OPTION',
    message: expect.stringContaining(message),
  })
})

test.each<[unknown, string]>([
  [amqp(({ rabbit }: any) => rabbit, 'orders'), `in the worker's "imports"?`],
  [pgBoss(({ boss }: any) => boss, 'orders'), `in the worker's "imports"?`],
  [pgBoss(() => ({ fetch: noop, schemaVersion: () => 42 }), 'orders'), 'Install 12.35 or later'],
])('a client that is missing or too old fails the boot (%#)', async (from, message) => {
  const lc = lifecycle().register(worker({ ...good, from }))
  expect((await rejection(lc.start())).message).toContain(message)
})

test('an option that is undefined is left out', async () => {
  const left = { imports: undefined, jobTimeout: undefined, env: undefined, timeout: undefined }
  const lc = lifecycle().register(worker({ ...good, ...left }))
  await lc.start()
  expect((await lc.shutdown()).code).toBe(0)
})

test.each<[() => unknown, string]>([
  [() => worker({ ...good, from: undefined }), 'worker(): "from" is missing.'],
  [() => amqp(noop, ''), 'amqp(): "queue" must be a non-empty string, but got "".'],
  [() => amqp(noop, 'orders', 'fast'), 'amqp(): options must be an object, but got a string.'],
  [
    () => amqp(5, 'orders'),
    'amqp(): its first argument must be a function such as ({ client }) => client, but got 5.',
  ],
])('%s is refused with the whole reason', (make, message) => {
  expect(thrown(make).message).toBe(message)
})

const url = 'redis://user:hunter2@cache'
test.each<[() => unknown, string]>([
  [() => bullmq('orders', { connection: url }), 'Write { connection: { url } }'],
  [() => bullmq('orders', url), 'Write { connection: { url } }'],
  [() => pgBoss(url, 'orders'), 'but got a string'],
  [() => amqp(url, 'orders'), 'but got a string'],
  [() => pgBoss(noop, 'orders', url), 'but got a string'],
  [() => amqp(noop, 'orders', url), 'but got a string'],
  [() => bullmq('orders', () => url)({}, {}), 'Write { connection: { url } }'],
  [() => pgBoss(() => url, 'orders')({}, {}), 'gave a string'],
  [() => amqp(() => url, 'orders')({}, {}), 'gave a string'],
])('%s is refused without showing the connection string', async (make, advice) => {
  const { message } = await rejection(Promise.resolve().then(make))
  expect(message).toContain(advice)
  expect(message).not.toContain('hunter2')
})

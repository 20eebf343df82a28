// Every warning says in its fields what it is about, so that logs can be searched.
import { delay, never, rejection } from '@lc/testkit'
import { pino } from 'pino'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

function recorded() {
  const records: any[] = []
  const logger = pino({ level: 'debug' }, { write: (line) => records.push(JSON.parse(line)) })
  const find = (text: string) => records.find(({ msg }) => msg.includes(text))
  return { ...setup({ logger }), find, records }
}

const refuse = fails(new Error('refused'))
const err = { message: 'refused' }
const db = { name: 'db', init() {} }

test.each<[string, object, (lc: any) => unknown]>([
  [
    'failed in aroundCall',
    { plugin: 'p', err },
    (lc) => lc.use({ name: 'p', aroundCall: refuse }).register(db),
  ],
  [
    'failed in wrap',
    { plugin: 'p', step: 'db', phase: 'init', err },
    (lc) => lc.use({ name: 'p', wrap: refuse }).register(db),
  ],
  [
    'goes ahead without it',
    { plugin: 'p', step: 'db', phase: 'stop' },
    (lc) => lc.use({ name: 'p', wrap: never }).register({ name: 'db', stop() {} }),
  ],
  [
    'attempt 1 of 2',
    { routine: 'sweep', phase: 'loop', err },
    (lc) => lc.loop(refuse, { name: 'sweep', retry: { attempts: 2 } }),
  ],
  ['an observer', { err }, (lc) => lc.on('state', refuse)],
  ['counts as true', { step: 'db' }, (lc) => lc.register({ ...db, check() {}, critical: 0 })],
  [
    'was rejected',
    { step: 'db', err },
    (lc) =>
      lc.register({ name: 'db', init: (ctx: any) => void ctx.waitUntil(delay(1).then(refuse)) }),
  ],
  [
    'Nothing waits',
    { step: 'db' },
    (lc) =>
      lc.register({
        name: 'db',
        init: (ctx: any) => void lc.on('exit', () => ctx.waitUntil(delay(1))),
      }),
  ],
  [
    'was not run',
    { step: 'db', routine: 'db', code: 'LC_INVALID_STATE' },
    (lc) => lc.register({ name: 'db', destroy: (ctx: any) => void ctx.track(() => {})() }),
  ],
  [
    'after 5 s',
    { step: 'db', phase: 'stop', duration: 5000 },
    (lc) => lc.register({ name: 'db', stop: never }),
  ],
  [
    'ended its init',
    { step: 'db', phase: 'init', duration: 7 },
    (lc) => lc.register({ name: 'db', init: () => delay(7) }),
  ],
  ['Ready in', { duration: 7 }, (lc) => lc.register({ name: 'db', init: () => delay(7) })],
])('the line with "%s" has %o', async (text, fields, arrange) => {
  const { lc, find } = recorded()
  arrange(lc)
  await timed(lc.start())
  await advance(1)
  await timed(lc.shutdown())
  expect(find(text)).toMatchObject(fields)
})

test('a slow check has its step and how long it has taken, and so has its recovery', async () => {
  const { lc, find } = recorded()
  const check = vi.fn().mockImplementationOnce(() => delay(50))
  await lc.register({ name: 'cache', critical: false, check }).start()
  await timed(lc.check({ slowAfter: 10 }))
  await lc.check()
  const about = { step: 'cache', phase: 'check' }
  expect(find('Degraded')).toMatchObject({ ...about, code: 'LC_TIMEOUT', duration: 10 })
  expect(find('healthy again')).toMatchObject(about)
})

test("a user's error lends a record its code, and not its step or its duration", async () => {
  const { lc, find } = recorded()
  await lc.shutdown(Object.assign(new Error('refused'), { code: 'E1', step: 'x', duration: 1 }))
  expect(find('refused').code).toBe('E1')
  expect(find('refused')).not.toHaveProperty('step')
  expect(find('refused')).not.toHaveProperty('duration')
})

test('err has five causes at most, and a stack with a frame on each line', async () => {
  const { lc, find } = recorded()
  let error = new Error('7')
  for (let depth = 6; depth >= 0; depth--) error = new Error(String(depth), { cause: error })
  await rejection(lc.register({ name: 'db', init: fails(error) }).init())
  const { err } = find('failed in init')
  expect(err.stack).toMatch(/^Error: 0\n +at /)
  expect(err.message).toBe('0: 1: 2: 3: 4: 5')
})

test('err has no cause where the error has none', async () => {
  const { lc, find } = recorded()
  await lc.shutdown(new Error('refused'))
  expect(find('refused').err).not.toHaveProperty('cause')
})

test.each([
  ['bindings', { bindings: () => ({}) }],
  ['setBindings', { setBindings() {} }],
  ['add', { add() {} }],
  ['transports', { transports: [] }],
])('a logger is not taken for one of the three by its %s alone', async (_, members) => {
  const child = vi.fn()
  await setup({ logger: { info() {}, error() {}, child, ...members } }).lc.start()
  expect(child).not.toHaveBeenCalled()
})

test('what is not an Error is an err with a message, and none of its fields', async () => {
  const { lc, find } = recorded()
  await rejection(lc.register({ name: 'db', init: fails({ token: 'made-up-secret' }) }).init())
  expect(find('failed in init').err.message).toBe('an object')
  expect(find('failed in init').err).not.toHaveProperty('token')
})

test.each<[string, string, (lc: any) => unknown]>([
  [
    'An option of check() failed',
    'LC_INVALID_OPTION',
    (lc) => lc.register({ name: 'a', check() {} }).check({ filter: refuse }),
  ],
  [
    'Errors keep coming',
    'LC_TOO_MANY_ERRORS',
    (lc) => Promise.all(Array.from({ length: 11 }, () => lc.shutdown(new Error('refused')))),
  ],
  ['Did you mean "critical"', 'LC_MISSPELT', (lc) => lc.register({ ...db, critcal: false })],
  [
    'Lost after the summary',
    'LC_WORK_LOST',
    (lc) => lc.on('exit', () => lc.reportLoss({ step: 'a', code: 'X' })).shutdown(),
  ],
])('the warning "%s" has the code %s', async (text, code, act) => {
  const { lc, find } = recorded()
  await act(lc)
  expect(find(text)).toMatchObject({ level: 40, code })
})

test("a field of the logger's own is not blanked, and a line with no fields makes no child", async () => {
  const records: any[] = []
  const logger = pino({}, { write: (line) => records.push(JSON.parse(line)) }).child({
    step: 'outer',
  })
  const child = vi.spyOn(logger, 'child')
  const { lc } = setup({ logger })
  void lc.shutdown()
  expect(child).not.toHaveBeenCalled()
  await timed(lc.shutdown())
  await lc.waitUntil(Promise.resolve())
  expect(child.mock.calls.at(-1)![0]).toEqual({ code: 'LC_INVALID_STATE' })
})

test('a plugin that holds a destroy up is named with LC_SLOW', async () => {
  const { lc, find } = recorded()
  await lc
    .register({ name: 'db', destroy() {} })
    .use({ name: 'p', wrap: never })
    .start()
  await timed(lc.destroy())
  expect(find('goes ahead without it')).toMatchObject({ code: 'LC_SLOW', plugin: 'p' })
})

test('the time of a destroy after init() does not include the boot', async () => {
  const { lc, find } = recorded()
  await timed(lc.register(() => delay(500)).init())
  await timed(lc.destroy())
  expect(find('Destroyed in').duration).toBe(0)
})

test('the warning of a worker that only() has kept names its step', async () => {
  const { lc, step, find } = recorded()
  lc.register(step('shipper', { stopEarly: true }), step('http', { needsAllEarlier: true }))
  await lc.only('http').start()
  expect(find('has kept the worker')).toMatchObject({ code: 'LC_DOUBTFUL_SETUP', step: 'shipper' })
})

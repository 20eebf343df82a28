import { aborted, delay, never } from '@lc/testkit'
import { expect, test } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

const cut = ({ lifecycle, name }: any) =>
  lifecycle.reportLoss({ step: name, code: 'CUT', count: 3 })
const twoStuckJobs = (ctx: any) => Promise.all([1, 2].map(ctx.track(never)))

test.each<[string, object, object, [string, number][]]>([
  [
    'a stop that waits for its tracked calls',
    {
      start: (ctx: any) => ({ jobs: twoStuckJobs(ctx) }),
      stop: (_: any, __: any, { jobs }: any) => jobs,
    },
    {},
    [['LC_JOBS_GIVEN_UP', 2]],
  ],
  [
    'a stop that reports its work when it is given up on',
    { stop: (ctx: any) => (ctx.signal.addEventListener('abort', () => cut(ctx)), never()) },
    {},
    [['CUT', 3]],
  ],
  [
    'a stop that reports its work, and hangs',
    { stop: (ctx: any) => (cut(ctx), never()) },
    {},
    [['CUT', 3]],
  ],
  ['a stop whose work is cut in destroy', { stop: never, destroy: cut }, {}, [['CUT', 3]]],
  ['a stop that force skips', { stop: never, destroy: cut }, { force: true }, [['CUT', 3]]],
  [
    'a stop that hangs after an earlier loss',
    { start: cut, stop: never },
    {},
    [
      ['CUT', 3],
      ['LC_CALL_GIVEN_UP', 1],
    ],
  ],
  [
    'a stop that hangs, and reports that nothing was cut',
    {
      stop: never,
      destroy: ({ lifecycle }: any) => lifecycle.reportLoss({ step: 'a', code: 'CUT', names: [] }),
    },
    {},
    [['LC_CALL_GIVEN_UP', 1]],
  ],
  [
    'a stop and a destroy that hang',
    { stop: never, destroy: never },
    {},
    [['LC_CALL_GIVEN_UP', 2]],
  ],
  [
    'a destroy that hangs after the stop has lost work',
    { stop: (ctx: any) => (cut(ctx), never()), destroy: never },
    {},
    [
      ['CUT', 3],
      ['LC_CALL_GIVEN_UP', 1],
    ],
  ],
])('the losses of %s', async (_, fields, how, losses) => {
  const { lc } = setup()
  await lc.register({ name: 'a', ...fields }).start()
  await advance(1)
  await timed(lc.shutdown(how))
  expect(lc.summary.losses.map(({ code, count }: any) => [code, count])).toEqual(losses)
})

test("one step's lost work does not hide another's stuck stop", async () => {
  const { lc } = setup()
  lc.register({ name: 'a', stop: (ctx: any) => delay(1).then(() => cut(ctx)) })
  await lc.register({ name: 'b', stop: never }).start()
  await timed(lc.shutdown())
  expect(lc.summary.losses).toMatchObject([{ step: 'b' }, { step: 'a' }])
})

test('of 10,000 stuck promises, all are counted and only the first are looked up', async () => {
  const { lc } = setup()
  await lc.start()
  for (let count = 0; count < 10_000; count++) void lc.waitUntil(never())
  const { result } = await timed(lc.shutdown())
  expect(lc.summary.losses).toMatchObject([{ count: 10_000 }])
  expect(result.errors[0].message).toMatch(
    /counted-once\.test\.ts.* \(100 calls\), a later waitUntil\(\) \(9900 calls\)/,
  )
})

test.each<[string, (ctx: any) => unknown, string[]]>([
  ['returns when aborted', ({ signal }) => aborted(signal), ['LC_ONCE_INCOMPLETE']],
  [
    'throws the abort',
    ({ signal }) => aborted(signal).then(() => signal.throwIfAborted()),
    ['LC_ONCE_INCOMPLETE'],
  ],
  [
    'fails when aborted',
    ({ signal }) => aborted(signal).then(fails(new Error())),
    ['LC_ONCE_INCOMPLETE'],
  ],
  ['hangs', never, ['LC_JOBS_GIVEN_UP']],
  ['ends after it was given up on', () => delay(21_000), ['LC_JOBS_GIVEN_UP']],
  ['finishes after the abort', ({ signal }) => aborted(signal).then(() => ({ done: true })), []],
  ['fails by itself', fails(new Error()), []],
  ['shuts the app down', ({ shutdown }) => shutdown(), []],
])('the losses of a once that %s', async (_, run, codes) => {
  const { lc } = setup()
  await lc
    .register({ name: 'db', destroy: () => delay(2000) })
    .once(run, { name: 'migrate' })
    .start()
  await advance(0)
  await timed(lc.shutdown())
  const names = ['once routine "migrate"']
  expect(lc.summary.losses).toEqual(codes.map((code) => ({ step: 'app', code, count: 1, names })))
})

test('after SIGPIPE nobody wants the rest of a once, so it is no loss', async () => {
  const { lc } = setup()
  await lc.once(({ signal }: any) => aborted(signal)).start()
  await advance(0)
  await timed(lc.shutdown({ signal: 'SIGPIPE' }))
  expect(lc.summary.losses).toEqual([])
})

test('force does not count a loop that ends as soon as its signal aborts', async () => {
  const { lc } = setup()
  await lc.loop(({ signal }: any) => aborted(signal)).start()
  await advance(0)
  await timed(lc.shutdown({ force: true }))
  expect(lc.summary.losses).toEqual([])
})

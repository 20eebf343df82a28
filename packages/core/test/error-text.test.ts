// The fields of a LifecycleError, and how errors and values are worded.
import { runInNewContext } from 'node:vm'
import { checkOptions, describeError, LifecycleError } from '@lc/core'
import { rejection, thrown } from '@lc/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fails, setup } from './helpers.ts'

/** `error` with no frames in its stack. */
const bare = <Thrown extends Error>(error: Thrown, fields = {}) =>
  Object.assign(error, { stack: '', ...fields })
const named = (message: string) => bare(new Error(message))
const all = (errors: unknown[], message?: string) => bare(new AggregateError(errors, message))

test.each<[string, unknown]>([
  ['Error [E1]: refused', bare(new Error('refused'), { code: 'E1' })],
  ['Error: E1 refused', bare(new Error('E1 refused'), { code: 'E1' })],
  ['Error: refused', bare(new Error('refused'), { name: '' })],
  ['Error: ', bare(new Error(), { message: undefined })],
  ['Error: (its message is 7)', bare(new Error(), { message: 7 })],
  ['AggregateError: two (a; b)', all([named('a'), named('b')], 'two')],
  ['AggregateError: a and more (b)', all([named('a'), named('b')], 'a and more')],
  ['AggregateError: "x"; 7', all(['x', 7])],
  ['Error: invalid (z)', bare(new Error('invalid'), { errors: ['x', named('z')] })],
  ['AggregateError: 1; 2; 3; 4; 5\n  Caused by 6', all([1, 2, 3, 4, 5, 6])],
  [
    'AggregateError: 1 (2 (3))\n  Caused by AggregateError: 2 (3 (4))',
    all([all([all([named('4')], '3')], '2')], '1'),
  ],
  ['Error: a\n  Caused by TypeError: ', bare(new Error('a', { cause: bare(new TypeError()) }))],
  ['an object', { cause: named('hidden') }],
  ['an object with the message "no"', { message: 'no' }],
  ['LC_TIMEOUT: slow', bare(new LifecycleError('LC_TIMEOUT', 'slow'))],
  ['LC_TIMEOUT: slow', bare(new LifecycleError('LC_TIMEOUT', 'slow', { errors: [named('a')] }))],
  ['LifecycleError: slow', bare(new Error('slow'), { name: 'LifecycleError' })],
  [
    'LifecycleError [E1]: slow',
    bare(new Error('slow'), { name: 'LifecycleError', code: 'E1', errors: 1 }),
  ],
  [
    'LifecycleError [E1]: (its message is 7)',
    bare(new Error(), { name: 'LifecycleError', code: 'E1', message: 7 }),
  ],
])('describeError gives %j (%#)', (text, error) => {
  expect(describeError(error)).toBe(text)
})

test("it keeps the user's frames, and drops those of Node and of the built packages", () => {
  const own = ['    at connect (/app/db.js:1:1)', '    at /app/lc-like.ts:1:1']
  const stack = [
    'Error: failed at noon',
    ...own,
    '    at run (/app/node_modules/@lc/k8s/dist/esm/lc-k8s.js:1:1)',
    '    at node:internal/main:1:1',
    '    at Array.map (<anonymous>)',
    '    at async Promise.all (index 12)',
    'not  at a frame',
  ].join('\n')
  expect(describeError(bare(new Error('failed at noon'), { stack }))).toBe(
    ['Error: failed at noon', ...own].join('\n'),
  )
})

test('a LifecycleError shows its own frames only where it wraps nothing', () => {
  expect(describeError(new LifecycleError('LC_TIMEOUT', 'slow'))).toContain('error-text.test.ts')
  expect(describeError(new LifecycleError('LC_TIMEOUT', 'slow', { cause: named('slow') }))).toBe(
    'LC_TIMEOUT: slow',
  )
})

test.each<[string, unknown]>([
  [`"${'x'.repeat(200)}"`, 'x'.repeat(200)],
  [`"${'x'.repeat(200)}"…`, 'x'.repeat(201)],
  ['a function', () => {}],
  ['an object', Object.create(null)],
])('a wrong value is shown briefly (%#)', (text, value) => {
  const error = thrown(() => checkOptions('f()', { value }, { value: 'boolean' }))
  expect(error.message).toBe(`f(): "value" must be true or false, but got ${text}.`)
})

test('a LifecycleError has only the fields that it was given, and a stack under its name', () => {
  const error = new LifecycleError('LC_TIMEOUT', 'slow', { step: 'db' })
  expect(Object.keys(error)).toEqual(['code', 'step'])
  expect(error).not.toHaveProperty('cause')
  expect(error.stack).toMatch(/^LifecycleError: slow\n +at /)
})

test('what is not an Error ends a shutdown as the cause of one that is', async () => {
  expect((await setup().lc.shutdown({ error: 7 })).errors).toMatchObject([
    { code: 'LC_NON_ERROR', cause: 7, message: expect.stringContaining('7 was thrown') },
  ])
})

describe('a LifecycleError that a step throws', () => {
  const bootError = (error: Error) =>
    rejection(
      setup()
        .lc.register({ name: 'db', init: fails(error) })
        .init(),
    )

  test('keeps its code, its cause and its parts', async () => {
    const details = { cause: named('a'), errors: [named('b')] }
    expect(await bootError(new LifecycleError('LC_UNKNOWN_NAME', 'no', details))).toMatchObject({
      code: 'LC_UNKNOWN_NAME',
      message: 'Step "db" failed in init: no',
      step: 'db',
      ...details,
    })
  })

  test('is the cause, where it has none', async () => {
    const error = new LifecycleError('LC_UNKNOWN_NAME', 'no')
    expect((await bootError(error)).cause).toBe(error)
  })

  test.each([
    new LifecycleError('LC_ABORTED', 'no'),
    new LifecycleError('LC_TIMEOUT', 'no', { phase: 'init' }),
  ])("is that step's failure where it is about another lifecycle's call (%#)", async (error) => {
    expect((await bootError(error)).code).toBe('LC_STEP_FAILED')
  })
})

test("a LifecycleError that a plugin's hook throws is passed on as it is", async () => {
  const error = new LifecycleError('LC_INVALID_OPTION', 'no')
  const { lc } = setup()
  expect(await rejection(lc.use({ name: 'env', beforeBoot: fails(error) }).init())).toBe(error)
})

test('several errors become one, which lists twenty and has the fields of the first', async () => {
  const { lc } = setup()
  const cause = new Error('refused')
  for (let id = 21; id > 0; id--) lc.register({ name: `s${id}`, destroy: fails(cause) })
  await lc.init()
  const error = await rejection(lc.destroy())
  expect(error).toMatchObject({ code: 'LC_STEP_FAILED', step: 's1', phase: 'destroy', cause })
  expect(error.message.split('\n').slice(0, 2)).toEqual([
    `21 errors, all kept in this error's "errors":`,
    '  - Step "s1" failed in destroy with Error: refused',
  ])
  expect(error.message.split('\n')).toHaveLength(21)
})

test("where the first is the user's own, it is the cause", async () => {
  const { lc } = setup()
  const errors = [new Error('a'), new Error('b')]
  const fail = lc.track((error: Error) => Promise.resolve().then(fails(error)))
  await lc.on('drain', () => errors.forEach(fail)).start()
  expect(await rejection(lc.stop())).toMatchObject({
    code: 'LC_STEP_FAILED',
    cause: errors[0],
    errors,
  })
})

test('an error of a clean-up is a failure of destroy, and the first is the one that its step keeps', async () => {
  const { lc } = setup()
  function init({ defer }: any) {
    defer(fails(new Error('second')))
    defer(fails(new Error('first')))
  }
  await lc.register({ name: 'db', init }).init()
  await rejection(lc.destroy())
  expect(lc.steps[0].error.message).toBe('Step "db" failed in destroy with Error: first')
})

describe('with the default logger', () => {
  function stderr(): string[] {
    const lines: string[] = []
    for (const level of ['warn', 'error'] as const) {
      const spy = vi
        .spyOn(console, level)
        .mockImplementation((line) => lines.push(`${level} ${line}`))
      onTestFinished(() => spy.mockRestore())
    }
    return lines
  }

  test('an error is printed only where no call rejects with it', async () => {
    const lines = stderr()
    const app = () =>
      setup({ logger: undefined }).lc.register({ name: 'db', destroy: fails(named('no')) })
    const [destroyed, shutDown] = [app(), app()]
    await Promise.all([destroyed.init(), shutDown.init()])
    await rejection(destroyed.destroy())
    expect(lines).toEqual([])
    await shutDown.shutdown()
    expect(lines).toEqual([
      'error [app] LC_STEP_FAILED: Step "db" failed in destroy with Error: no',
    ])
  })

  test('a retry is a warning, and a failed clean-up after it an error', async () => {
    const lines = stderr()
    const init = vi.fn().mockImplementationOnce(({ defer }) => {
      defer(fails(named('stuck')))
      throw named('no')
    })
    await setup({ logger: undefined })
      .lc.register({ name: 'db', init, retry: { attempts: 2, delay: 0 } })
      .init()
    expect(lines).toEqual([
      'warn [app] Step "db" failed in init with Error: no (attempt 1 of 2; the next is in 0 ms)',
      'error [app] LC_STEP_FAILED: Step "db" failed in destroy with Error: stuck',
    ])
  })
})

test.each<[unknown[], unknown[]]>([
  [
    [{ id: 1 }, 'text'],
    [{ id: 1 }, '[db] text'],
  ],
  [
    [1, 2, 'text'],
    [1, 2, 'text', '[db]'],
  ],
  [[named('no')], [named('no'), '[db] no']],
])("a step's line %j gets its name as %j", async (args, expected) => {
  const info = vi.fn()
  const { lc } = setup({ logger: { info, error() {} } })
  await lc.register({ name: 'db', init: ({ logger }: any) => logger.info(...args) }).init()
  expect(info.mock.calls).toEqual([expected])
})

test.each(['debug', 'info', 'warn', 'error'])("a step's %s line keeps its level", async (level) => {
  const logger = { info() {}, error() {}, [level]: vi.fn() }
  const { lc } = setup({ logger })
  await lc.register({ name: 'db', init: (ctx: any) => ctx.logger[level]('text') }).init()
  expect(logger[level]).toHaveBeenCalledWith('[db] text')
})

test('the log says what an error did, unless it is a LifecycleError, which explains itself', async () => {
  const { lc, logger } = setup()
  void lc.shutdown(named('no'))
  await lc.shutdown(bare(new LifecycleError('LC_TIMEOUT', 'slow')))
  expect(logger.lines.error).toEqual([
    '[app] Shutting down after Error: no',
    '[app] LC_TIMEOUT: slow',
  ])
})

test('an error from another realm counts as one, and a string does not', async () => {
  const messageOf = async (value: unknown) =>
    (await rejection(setup().lc.on('ready', fails(value)).start())).message
  const lead = 'Hook "anonymous" failed in ready with'
  expect(await messageOf(runInNewContext('new Error("no")'))).toBe(`${lead} Error: no`)
  expect(await messageOf('no')).toBe(`${lead} "no", which is not an Error`)
})

test('a frame that has the text of the message is kept whole', () => {
  const stack = 'Error: db\n    at open (/app/db.js:1:1)'
  expect(describeError(bare(new Error('open'), { stack }))).toContain('at open (/app/db.js:1:1)')
})

test('a message of several lines is not taken for stack frames, and is shown once', () => {
  const error = new Error('first\n    at quoted (/app/other.js:1:1)')
  error.stack = `Error: ${error.message}\n    at own (/app/main.js:2:2)`
  expect(describeError(error)).toBe(error.stack)
})

test('the error that an onError throws is logged with no advice to give one', async () => {
  const { lc, logger } = setup()
  const error = Object.assign(new Error('again'), { stack: '' })
  const job = lc.track(fails(new Error()), { name: 'job', onError: fails(error) })
  await job().catch(() => {})
  expect(logger.lines.error).toEqual(['[app] The tracked call "job" failed with Error: again'])
})

test('a hook that throws is named with no advice, and with no lead', async () => {
  const { lc, logger } = setup()
  const error = Object.assign(new Error('no'), { stack: '' })
  await lc.on('exit', fails(error), { name: 'report' }).shutdown()
  expect(logger.lines.error).toEqual([
    '[app] LC_HOOK_FAILED: Hook "report" failed in exit with Error: no',
  ])
})

import { defineStep, lifecycle, LifecycleError } from '@lc/core'
import { rejection, thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { setup } from './helpers.ts'

const init = () => 1

test('takes steps, functions, lists and class instances', async () => {
  class Counter {
    name = 'counter'
    state = 'its own'
    #count = 41
    init() {
      return ++this.#count
    }
  }
  const { lc } = setup()
  lc.register([
    defineStep({ name: 'a', init }),
    [
      function named() {
        return 2
      },
    ],
    new Counter(),
  ])
  await lc.init()
  expect(lc.values).toEqual({ a: 1, named: 2, counter: 42 })
})

test('imports appear on ctx, and shadow built-ins', async () => {
  const { lc } = setup()
  for (const name of ['logger', 'signal', '__proto__'])
    lc.register({ name, init: () => `my ${name}` })
  lc.register({
    name: 'user',
    imports: ['logger', 'signal', '__proto__'],
    init: (ctx: any) => [ctx.logger, ctx.signal, ctx.__proto__],
  })
  await lc.init()
  expect(lc.get('user')).toEqual(['my logger', 'my signal', 'my __proto__'])
})

test('an export replaces the name, and wins over a step of that name', async () => {
  const { lc } = setup()
  lc.register({ name: 'db', init: () => 'plain' })
  lc.register({ name: 'postgres', export: 'db', init: () => 'exported' })
  lc.register({ name: 'db', init: () => 'later' })
  await lc.init()
  expect(lc.get('db')).toBe('exported')
  expect(thrown(() => lc.get('postgres')).message).toContain('Did you mean "db"?')
})

test.each([null, undefined])('an export of %s fails the boot', async (value) => {
  const { lc, step, only } = setup()
  lc.register(step('a', { export: 'x', init: () => value }))
  expect(await rejection(lc.init())).toMatchObject({ code: 'LC_EMPTY_EXPORT', step: 'a' })
  expect(only('destroy')).toEqual([])
})

class Misspelled {
  name = 'x'
  init() {}
  destory() {}
}

test.each([
  [undefined, 'LC_INVALID_STEP', 'got undefined'],
  ['db', 'LC_INVALID_STEP', 'got "db"'],
  [Promise.resolve(), 'LC_INVALID_STEP', 'Await it'],
  [Misspelled, 'LC_INVALID_STEP', 'new Misspelled()'],
  [(_req: 0, _res: 0, _next: 0) => {}, 'LC_INVALID_STEP', 'middlewares()'],
  [{ init }, 'LC_INVALID_STEP', 'needs a "name"'],
  [{ name: 'x' }, 'LC_INVALID_STEP', 'does nothing'],
  [{ name: 'x', init: 1 }, 'LC_INVALID_STEP', '"init" must be a function'],
  [{ name: 'x', init, imports: 'db' }, 'LC_INVALID_STEP', '"imports" must be a list'],
  [{ name: 'x', init, timeout: Number.NaN }, 'LC_INVALID_STEP', 'got NaN'],
  [{ name: 'x', init, timeout: { int: 5 } }, 'LC_INVALID_STEP', '"timeout" must be'],
  [{ name: 'x', init, retry: 3 }, 'LC_INVALID_STEP', '{ attempts, delay }'],
  [{ name: 'x', init, retry: { attempts: 0 } }, 'LC_INVALID_STEP', '1 attempt or more'],
  [{ name: 'x', start: init, export: 'y' }, 'LC_INVALID_STEP', 'Add an init'],
  [{ name: 'x', init, destory: init }, 'LC_INVALID_STEP', 'Did you mean "destroy"?'],
  [{ name: 'x', init, import: ['db'] }, 'LC_INVALID_STEP', 'Did you mean "imports"?'],
  [{ name: 'x', init, paralell: true }, 'LC_INVALID_STEP', 'Did you mean "parallel"?'],
  [new Misspelled(), 'LC_INVALID_STEP', 'Did you mean "destroy"?'],
  [{ name: 'x', init, imports: ['dB'] }, 'LC_UNKNOWN_NAME', 'Did you mean "db"?'],
  [{ name: 'x', init, imports: ['x'] }, 'LC_UNKNOWN_NAME', 'no earlier step'],
  [{ name: 'x', init, imports: ['twin'] }, 'LC_AMBIGUOUS_NAME', '2 steps have that name'],
  [{ name: 'x', init, export: 'db' }, 'LC_DUPLICATE_EXPORT', '"postgres" and "x"'],
])('refuses %o and changes nothing', (input, code, text) => {
  const { lc } = setup()
  lc.register([
    { name: 'postgres', export: 'db', init },
    { name: 'twin', init },
    { name: 'twin', init },
  ])
  const inner = lifecycle()
  const fine = { name: 'fine', export: 'fine', init }

  const error = thrown(() => lc.register([fine, inner, input]))
  expect(error).toBeInstanceOf(LifecycleError)
  expect(error).toMatchObject({ code, message: expect.stringContaining(text) })
  expect(lc.steps).toHaveLength(3)
  expect(lc.register([fine, inner]).steps).toHaveLength(5)
})

test('leaves fields of its own to a step', () => {
  const { lc } = setup()
  lc.register({
    name: 'x',
    init,
    step: 1,
    ports: [80],
    state: {},
    checks: [],
    restart: init,
    _timeout: null,
    stat: init,
    end: 1,
  })
  expect(lc.steps).toHaveLength(1)
})

test.each(['init', 'destroy'])(
  'register, use and replace are refused after %s() was called',
  async (begin) => {
    const { lc } = setup()
    const begun = lc.register({ name: 'a', init })[begin]()
    expect(thrown(() => lc.register(init)).code).toBe('LC_INVALID_STATE')
    expect(thrown(() => lc.use({ name: 'p' })).code).toBe('LC_INVALID_STATE')
    expect(thrown(() => lc.replace('a', 2)).code).toBe('LC_INVALID_STATE')
    await begun
  },
)

test.each([
  [{ shutdownTimout: 1 }, 'Did you mean "shutdownTimeout"?'],
  [{ timeout: -1 }, '"timeout" must be'],
  [{ logger: { info() {} } }, 'info() and error()'],
  ['shop', 'must be an object'],
])('lifecycle(%o) is refused', (options: any, text) => {
  expect(thrown(() => lifecycle(options))).toMatchObject({
    code: 'LC_INVALID_OPTION',
    message: expect.stringContaining(text),
  })
})

test('get() before init says so', () => {
  const { lc } = setup()
  expect(thrown(() => lc.register({ name: 'a', init }).get('a')).message).toContain('is not up')
})

test('replace() swaps a value in, and skips the phases and env', async () => {
  const { lc, step, calls } = setup()
  lc.register(step('db', { env: [], check: () => false }))
  lc.register({ name: 'user', imports: ['db'], init: ({ db }: any) => db })
  await lc.replace('db', 'fake').start()
  expect([lc.get('user'), (await lc.check()).ok]).toEqual(['fake', true])
  await lc.destroy()
  expect(calls).toEqual([])
})

test('env with no plugin to read it fails the boot before any step', async () => {
  const { lc, step, calls } = setup()
  const error = await rejection(lc.register([step('a'), step('b', { env: [] })]).start())
  expect(error).toMatchObject({
    code: 'LC_MISSING_PLUGIN',
    step: 'b',
    message: expect.stringContaining('@lc/env'),
  })
  expect(calls).toEqual([])
})

test('lookup() gives what values holds under one name', async () => {
  const { lc } = setup()
  lc.register([
    { name: 'a', init },
    { name: 'empty', init() {} },
    { name: 'twin', init },
    { name: 'twin', init },
  ])
  expect(lc.lookup('a')).toBeUndefined()
  await lc.init()
  expect(lc.lookup('a')).toEqual({ value: 1 })
  expect(lc.lookup('empty')).toEqual({ value: undefined })
  expect(lc.lookup('twin')).toBeUndefined()
  expect(lc.lookup('unknown')).toBeUndefined()
  await lc.destroy()
  expect(lc.lookup('a')).toBeUndefined()
})

test('a list that is refused leaves the names as they were', () => {
  const { lc, step } = setup()
  lc.register(step('db'))
  thrown(() => lc.register([step('db'), step('cache'), step('cache'), {}]))
  expect(thrown(() => lc.register(step('a', { imports: ['cach'] }))).message).not.toContain(
    'Did you',
  )
  expect(lc.register(step('a', { imports: ['db'] })).steps).toHaveLength(2)
})

test('a plugin sees the whole name of a step that is added to a nested lifecycle', () => {
  const { lc, step } = setup()
  const names: string[] = []
  const inner: any = lifecycle({ name: 'lib' })
  lc.use({ name: 'p', fields: { team: (_: unknown, { name }: any) => names.push(name) } })
  lc.register(inner)
  inner.register(step('db', { team: 'a' }))
  expect(names).toEqual(['lib/db'])
})

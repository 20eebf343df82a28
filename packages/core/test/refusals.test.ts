// Each refusal has a code, and names the call, what was wrong with it and what would be right.
import { checkOptions, lifecycle } from '@lc/core'
import { rejection, thrown } from '@lc/testkit'
import { describe, expect, test, vi } from 'vitest'
import { fails, setup } from './helpers.ts'

const fn = () => {}
type Misuse = [message: string, misuse: (lc: any) => unknown]

function refusalOf(misuse: (lc: any) => unknown) {
  const { lc, step } = setup()
  lc.register([step('db'), step('twin'), step('twin'), step('postgres', { export: 'pool' })])
  return thrown(() => misuse(lc))
}

test.each<Misuse>([
  ["on('ready') needs a function, but got 1.", (lc) => lc.on('ready', 1)],
  ["off('ready') needs a function, but got null.", (lc) => lc.off('ready', null)],
  [
    'on(): "name" must be a non-empty string, but got "".',
    (lc) => lc.on('ready', fn, { name: '' }),
  ],
  ['There is no event "redy". Did you mean "ready"?', (lc) => lc.off('redy', fn)],
  ['There is no event "redy"', (lc) => lc.use({ name: 'audit', on: { redy: fn } })],
  ['There is no event undefined. Use one of: ready, beforeDrain,', (lc) => lc.on(undefined, fn)],
  ['track() needs a function', (lc) => lc.track('job')],
  ['track(): "onError" must be a function, but got 1.', (lc) => lc.track(fn, { onError: 1 })],
  ['loop() needs a function', (lc) => lc.loop()],
  [
    'once() needs a function, but got "ready". It runs a task, and is no event listener. For an event, use on().',
    (lc) => lc.once('ready', fn),
  ],
  [
    'once(): "interval" is not an option. Use one of: name, imports, onError, timeout.',
    (lc) => lc.once(fn, { interval: 1 }),
  ],
  [
    'must be a number of milliseconds, 0 or more, but got -1.',
    (lc) => lc.loop(fn, { interval: -1 }),
  ],
  [
    'must be a number of milliseconds, 0 or more, but got "1".',
    (lc) => lc.loop(fn, { interval: '1' }),
  ],
  [
    'must be a list of names or steps, but got a list with 7 in it.',
    (lc) => lc.loop(fn, { imports: ['db', 7] }),
  ],
  ['must be a list of names or steps, but got "db".', (lc) => lc.loop(fn, { imports: 'db' })],
  [
    '"retry" must be { attempts, delay }, with 1 attempt or more',
    (lc) => lc.loop(fn, { retry: {} }),
  ],
  [
    'waitUntil(): "name" must be a non-empty string, but got a list.',
    (lc) => lc.waitUntil(Promise.resolve(), { name: [1] }),
  ],
  ['beforeDestroy() needs a function', (lc) => lc.beforeDestroy('db', 1)],
  ['only() needs the name of at least one step or routine.', (lc) => lc.only()],
  ['only() takes names, each as an argument of its own, but got a list.', (lc) => lc.only(['db'])],
  ['lifecycle(): options must be an object, but got null.', () => lifecycle(null as any)],
  ['"parallel" must be true or false, but got 1.', () => setup({ parallel: 1 })],
  [
    'must be a number of milliseconds above 0, or Infinity, but got 0.',
    () => setup({ timeout: 0 }),
  ],
  ['above 0, or Infinity, but got "5".', () => setup({ shutdownTimeout: '5' })],
  [
    '"logger" must be an object with info() and error()',
    () => setup({ logger: { info: fn, error: fn, warn: 1 } }),
  ],
  [
    'must return an object with info() and error(), but did not for "app".',
    () => setup({ logger: fn }).lc.state,
  ],
])('LC_INVALID_OPTION: %s', (message, misuse) => {
  expect(refusalOf(misuse)).toMatchObject({
    code: 'LC_INVALID_OPTION',
    message: expect.stringContaining(message),
  })
})

test.each<[string, unknown]>([
  ['a function. Call it: use(fn()).', fn],
  ['a function. Call it: use(plugin()).', () => {}],
  ['null. A plugin is an object with a "name".', null],
  ['an object. A plugin is an object with a "name".', { name: 7 }],
  ['an object. A plugin is an object with a "name".', { name: '' }],
  ...['init', 'start', 'stop', 'destroy'].map((phase): [string, unknown] => [
    '"db", which is a step. Pass it to register().',
    { name: 'db', [phase]: fn },
  ]),
  ...['setup', 'beforeBoot', 'context', 'wrap', 'afterInit', 'dispose', 'last'].map(
    (hook): [string, unknown] => [
      `"x", whose "${hook}" must be a function.`,
      { name: 'x', [hook]: 1 },
    ],
  ),
  ['"x", whose "team" must be a function.', { name: 'x', fields: { team: 1 } }],
])('use() got %s (%#)', (message, plugin) => {
  expect(refusalOf((lc) => lc.use(plugin))).toMatchObject({
    code: 'LC_INVALID_PLUGIN',
    message: `use() got ${message}`,
  })
})

test.each<[string, object]>([
  [
    '"timeout" must be a number of milliseconds above 0, or Infinity, or an object with one for any of init, start, stop, destroy, check, but got 0.',
    { timeout: 0 },
  ],
  ['. In it, "stpo" is not an option. Did you mean "stop"?', { timeout: { stpo: 1 } }],
  ['. In it, "attempts" must be 1 or more, but got 0.', { retry: { attempts: 0 } }],
  ['in milliseconds, but got an instance of Map.', { retry: new Map() }],
  ['"parallel" must be true or false, but got an object.', { parallel: {} }],
  [
    'does nothing. Give it one of init, start, stop, destroy, check; if it is a plugin',
    { start: undefined },
  ],
  ['has "export" but no value. Add an init that returns one.', { export: 'x' }],
  ['has "import", which nothing reads. Did you mean "imports"?', { import: [] }],
  ['Did you mean "export"?', { exports: 'x' }],
  ['Did you mean "parallel"?', { paralel: true }],
  ['Did you mean "timeout"?', { timeOut: 5 }],
  ['Did you mean "retry"?', { retri: {} }],
  ['Did you mean "env"?', { envs: {} }],
  ['Did you mean "destroy"?', { destroy_: fn }],
  ['Did you mean "start"?', { start: undefined, starts: fn }],
  ['Did you mean "stop"?', { stop$: fn }],
  ['Did you mean "init"?', { inist: fn }],
  ['Did you mean "check"?', { chek: fn }],
])('a step is refused by name: %s', (message, fields) => {
  expect(refusalOf((lc) => lc.register({ name: 'x', start: fn, ...fields }))).toMatchObject({
    code: 'LC_INVALID_STEP',
    step: 'x',
    message: expect.stringContaining(message),
  })
})

class Misspelt {
  name = 'x'
  init() {}
  destory() {}
}

test.each<Misuse>([
  ['takes a step, a function, a list or a lifecycle, but got undefined.', (lc) => lc.register()],
  ['register() got a promise. Await it first.', (lc) => lc.register(Promise.resolve())],
  ['got the class Misspelt. Register an instance: new Misspelt().', (lc) => lc.register(Misspelt)],
  [
    'got "anonymous", which takes (req, res, next)',
    (lc) => lc.register((_a: 1, _b: 2, _c: 3) => {}),
  ],
  [
    'A step needs a "name", a non-empty string. This one has: name, init.',
    (lc) => lc.register({ name: 7, init: fn }),
  ],
  ['A step needs a "name"', (lc) => lc.register({ name: '', init: fn })],
  ['Did you mean "destroy"?', (lc) => lc.register(new Misspelt())],
  ['Did you mean "destroy"?', (lc) => lc.register(new (class extends Misspelt {})())],
  [
    'Did you mean "team"?',
    (lc) =>
      lc.use({ name: 'teams', fields: { team: fn } }).register({ name: 'x', init: fn, taem: 1 }),
  ],
  ['Lifecycle "app" cannot be a step of itself.', (lc) => lc.register(lc)],
])('LC_INVALID_STEP: %s (%#)', (message, misuse) => {
  expect(refusalOf(misuse)).toMatchObject({
    code: 'LC_INVALID_STEP',
    message: expect.stringContaining(message),
  })
})

test.each<[string, string, (lc: any) => unknown]>([
  [
    'LC_UNKNOWN_NAME',
    'Step "x" imports "postgres", but no earlier step goes by that name. Did you mean "pool"? If not, register it first.',
    (lc) => lc.register({ name: 'x', imports: ['postgres'], init: fn }),
  ],
  [
    'LC_UNKNOWN_NAME',
    'Step "x" imports "mailer", but no earlier step goes by that name. Register it first.',
    (lc) => lc.register({ name: 'x', imports: ['mailer'], init: fn }),
  ],
  [
    'LC_UNKNOWN_NAME',
    'Step "x" imports "db", but only() or without() has left that out. To keep it, list it in the "imports" of what uses it.',
    (lc) => lc.without('db').register({ name: 'x', imports: ['db'], init: fn }),
  ],
  [
    'LC_AMBIGUOUS_NAME',
    'Step "x" imports "twin", but 2 steps have that name. Rename one, or give it an "export".',
    (lc) => lc.register({ name: 'x', imports: ['twin'], init: fn }),
  ],
  [
    'LC_DUPLICATE_EXPORT',
    'Steps "postgres" and "x" both export "pool". Rename one export.',
    (lc) => lc.register({ name: 'x', export: 'pool', init: fn }),
  ],
  [
    'LC_EMPTY_EXPORT',
    'replace() got null for the export "y". Give it a value.',
    (lc) => lc.register({ name: 'x', export: 'y', init: fn }).replace('y', null),
  ],
  [
    'LC_INVALID_OPTION',
    'without() cannot leave out "x", because loop routine "fn" imports it. Leave that out too, or use replace().',
    (lc) =>
      lc
        .register({ name: 'x', init: fn })
        .loop(fn, { imports: ['x'] })
        .without('x'),
  ],
])('%s has the step at fault: %s', (code, message, misuse) => {
  expect(refusalOf(misuse)).toMatchObject({ code, message, step: 'x' })
})

test.each<Misuse>([
  ['replace() was asked for "mailer"', (lc) => lc.replace('mailer', 1)],
  ['get() was asked for undefined', (lc) => lc.get()],
  ['beforeDestroy() was asked for "mailer"', (lc) => lc.beforeDestroy('mailer', fn)],
  ['The once routine "fn" imports "mailer"', (lc) => lc.once(fn, { imports: ['mailer'] })],
])('LC_UNKNOWN_NAME: %s', (message, misuse) => {
  expect(refusalOf(misuse)).toMatchObject({
    code: 'LC_UNKNOWN_NAME',
    message: expect.stringContaining(message),
  })
})

test.each(['register', 'use', 'replace', 'only', 'without'])(
  '%s() is refused after the boot',
  async (call) => {
    const { lc } = setup()
    await lc.init()
    expect(thrown(() => lc[call]('db'))).toMatchObject({
      code: 'LC_INVALID_STATE',
      message: expect.stringContaining(`${call}() came after lifecycle "app" had begun`),
    })
  },
)

test.each(['validate', 'init', 'start', 'stop', 'destroy'])(
  '%s() is refused on a nested lifecycle',
  async (call) => {
    const inner = setup({ name: 'lib' }).lc
    setup().lc.register(inner)
    expect(await rejection(inner[call]())).toMatchObject({
      code: 'LC_INVALID_STATE',
      message: expect.stringContaining(`${call}() was called on "lib", which is a step of "app"`),
    })
  },
)

test.each([undefined, null, 7])('defer(%s) is refused', async (resource) => {
  const { lc } = setup()
  lc.register({ name: 'db', init: ({ defer }: any) => defer(resource) })
  expect((await rejection(lc.init())).code).toBe('LC_INVALID_OPTION')
})

test('an export with no value fails its init, and is not destroyed', async () => {
  const { lc, step, calls } = setup()
  lc.register(step('postgres', { export: 'pool', init: () => null }))
  expect(await rejection(lc.init())).toMatchObject({
    phase: 'init',
    message: expect.stringContaining('exports "pool", but its init gave null'),
  })
  expect(calls).toEqual(['init postgres'])
})

test('a replacement may be undefined, or for an export anything but that', async () => {
  const { lc, step } = setup()
  await lc
    .register([step('a'), step('b', { export: 'c' })])
    .replace('a', undefined)
    .replace('c', 0)
    .init()
  expect(lc.values).toStrictEqual({ a: undefined, c: 0 })
})

test.each([0, 1])(
  'a list that is refused gives back its names, where %d earlier steps have the same',
  async (earlier) => {
    const { lc, step } = setup()
    if (earlier > 0) lc.register(step('a'))
    thrown(() => lc.register([step('a'), step('a'), step('b', { export: 'a' }), null]))
    if (earlier === 0) lc.register(step('a'))
    await lc.init()
    expect(lc.get('a')).toBe('a value')
  },
)

describe("a plugin's fields", () => {
  const strict = { name: 'teams', fields: { team: fails(new Error('No such team')) } }
  const step = { name: 'db', team: 'x', init: fn }

  test('are checked in a lifecycle that is nested later', () => {
    const inner = setup({ name: 'lib' }).lc.register(step)
    expect(refusalOf((lc) => lc.use(strict).register(inner)).message).toBe('No such team')
  })

  test('are not checked in a step that lacks them, or was replaced', () => {
    const team = vi.fn()
    const { lc } = setup()
    lc.register([step, { name: 'plain', init: fn }]).replace('db', 1)
    lc.use({ name: 'teams', fields: { team } })
    expect(team).not.toHaveBeenCalled()
  })
})

test.each([
  ['text', 'a', 1],
  ['boolean', false, 0],
  ['function', fn, {}],
  ['milliseconds', 0, NaN],
  ['object', fn, null],
] as const)('the rule %s of checkOptions takes %o and refuses %o', (rule, good, bad) => {
  const check = (value: unknown) => () => checkOptions('audit()', { value }, { value: rule })
  expect(check(good)).not.toThrow()
  expect(check(bad)).toThrow(/^audit\(\): "value" must be \w.*, but got/)
})

test('a function with two parameters is a step', async () => {
  const { lc } = setup()
  const two = (_ctx: unknown, _unused: unknown) => 'two'
  await lc.register(two).init()
  expect(lc.get('two')).toBe('two')
})

test('a rule that cannot judge an empty list is not asked about single items', () => {
  const isPair = (list: any) => list[0].length > 0 && list.length === 2
  const check = () => checkOptions('audit()', { pair: ['a'] }, { pair: ['a pair', isPair] })
  expect(check).toThrow('"pair" must be a pair, but got a list.')
})

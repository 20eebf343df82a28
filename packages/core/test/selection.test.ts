import { lifecycle } from '@lc/core'
import { gate, never, thrown } from '@lc/testkit'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { setup } from './helpers.ts'

function shop() {
  const app = setup()
  const { lc, step, note } = app
  const outbox: any = lifecycle({ name: 'outbox' })
  outbox.register([step('table'), step('relay', { imports: ['table'] }), step('metrics')])
  outbox.loop(note('loop publish'), { name: 'publish', imports: ['relay'], interval: 60_000 })
  lc.register([
    step('postgres', { export: 'db' }),
    step('cache', { check: () => false }),
    outbox,
    step('orders', { imports: ['db'] }),
    step('http', { needsAllEarlier: true }),
    step('worker', { imports: ['orders'] }),
  ])
  lc.loop(note('loop sweep'), { name: 'sweep', imports: ['db'], interval: 60_000 })

  async function run() {
    await lc.start()
    await setImmediate()
    await lc.destroy()
    return [...app.only('init'), ...app.only('loop')].join(' ')
  }
  return { ...app, outbox, run }
}

describe('only', () => {
  test.each([
    [['worker'], 'postgres orders worker'],
    [['sweep'], 'postgres sweep'],
    [['db', 'cache'], 'postgres cache'],
    [['postgres'], 'postgres'],
    [['http'], 'postgres cache table relay metrics orders http publish'],
    [['outbox'], 'table relay metrics publish'],
    [['outbox/relay'], 'table relay'],
    [['outbox/publish', 'db'], 'postgres table relay publish'],
  ])('%j keeps: %s', async (names, kept) => {
    const { lc, run } = shop()
    expect(lc.only(...names)).toBe(lc)
    expect(await run()).toBe(kept)
  })

  test('leaves alone what is registered afterwards', async () => {
    const { lc, step, run } = shop()
    lc.only('db').register(step('migrate', { imports: ['db'], parallel: true }))
    expect(lc.steps).toMatchObject([{ name: 'postgres' }, { name: 'migrate', imports: [0] }])
    expect(await run()).toBe('postgres migrate')
  })

  test('a replaced step keeps nothing with it', async () => {
    const { lc, run } = shop()
    lc.replace('orders', 'fake').replace('http', 'fake').only('worker', 'http')
    expect(lc.steps.map(({ imports }: any) => imports)).toEqual([[], [], [0]])
    expect(await run()).toBe('worker')
  })

  test('keeps all before each step that needs them, in whichever order they are named', () => {
    for (const names of [
      ['b', 'd'],
      ['d', 'b'],
    ]) {
      const { lc, step } = setup()
      for (const name of 'abcde') lc.register(step(name, { needsAllEarlier: 'bd'.includes(name) }))
      expect(
        lc
          .only(...names)
          .steps.map(({ name }: any) => name)
          .join(''),
      ).toBe('abcd')
    }
  })

  test('works on a nested lifecycle, by its own names', async () => {
    const { lc, outbox, run } = shop()
    outbox.only('relay')
    lc.only('outbox')
    expect(await run()).toBe('table relay')
  })

  test('a nested lifecycle that is left out stays whole, and is its own again', async () => {
    const { lc, outbox, only } = shop()
    lc.only('db')
    await outbox.init()
    expect(only('init')).toEqual(['table', 'relay', 'metrics'])
  })
})

describe('without', () => {
  test.each([
    [['cache', 'outbox', 'sweep'], 'postgres orders http worker'],
    [
      ['worker', 'orders', 'outbox/metrics', 'outbox/publish'],
      'postgres cache table relay http sweep',
    ],
    [['outbox', 'outbox/table'], 'postgres cache orders http worker sweep'],
    [[], 'postgres cache table relay metrics orders http worker sweep publish'],
  ])('%j leaves: %s', async (names, kept) => {
    const { lc, run } = shop()
    lc.without(...names)
    expect(await run()).toBe(kept)
  })

  test.each([
    [['cache', 'orders'], '"orders", because step "worker" imports it'],
    [['db', 'orders', 'worker'], '"postgres", because loop routine "sweep" imports it'],
    [['outbox/relay'], '"outbox/relay", because loop routine "outbox/publish" imports it'],
  ])('%j is refused, and changes nothing', (names, text) => {
    const { lc } = shop()
    expect(thrown(() => lc.without(...names))).toMatchObject({
      code: 'LC_INVALID_OPTION',
      message: expect.stringContaining(text),
    })
    expect(lc.steps).toHaveLength(6)
  })

  test('drops every step of a name, and does not mind what has gone already', () => {
    const { lc, step } = setup()
    lc.register([step('twin'), step('a'), step('twin')]).loop(never, { name: 'poll' })
    expect(lc.without('twin', 'poll').without('twin', 'poll').steps).toMatchObject([{ name: 'a' }])
  })
})

test('what is left out runs no check, needs no plugin and is no unfinished once', async () => {
  const { lc, step } = shop()
  lc.register(step('mail', { env: [] }))
    .once(never, { name: 'migrate' })
    .only('worker')
  await lc.validate()
  await lc.start()
  expect(await lc.check()).toEqual({ ok: true, degraded: false, checks: [] })
  expect((await lc.shutdown()).code).toBe(0)
})

test('parallel steps keep the order that a step between them gave', async () => {
  const { lc, step, only } = setup({ parallel: true })
  const held = gate()
  lc.register([
    step('schema', { init: () => held }),
    step('between', { parallel: false }),
    step('gone'),
    step('b'),
    step('also gone'),
    step('c'),
  ])
  const starting = lc.without('between').without('gone', 'also gone').init()
  expect(lc.steps.map(({ waitsFor }: any) => waitsFor)).toEqual([[], [0], [0]])
  await setImmediate()
  expect(only('init')).toEqual(['schema'])
  held.open()
  await starting
})

test.each<[string, (lc: any) => unknown, string, string]>([
  [
    'a misspelt name',
    (lc) => lc.only('wroker'),
    'LC_UNKNOWN_NAME',
    'only() was asked for "wroker", but no step or routine goes by that name. Did you mean "worker"?',
  ],
  [
    'an unknown name',
    (lc) => lc.without('mail'),
    'LC_UNKNOWN_NAME',
    'So far there are: "postgres", "db", "cache", ',
  ],
  ['no name', (lc) => lc.only(), 'LC_INVALID_OPTION', 'at least one'],
  [
    'a list',
    (lc) => lc.only(['db']),
    'LC_INVALID_OPTION',
    'each as an argument of its own, but got a list',
  ],
  [
    'keeping what has gone',
    (lc) => lc.only('db').only('sweep'),
    'LC_UNKNOWN_NAME',
    'has left that out',
  ],
  [
    'the value of what has gone',
    (lc) => lc.only('cache').get('db'),
    'LC_UNKNOWN_NAME',
    'get() was asked for "db", but only() or without() has left that out.',
  ],
  [
    'only() after the boot',
    (lc) => (lc.init(), lc.only('db')),
    'LC_INVALID_STATE',
    'only() came after',
  ],
  [
    'without() after the boot',
    (lc) => (lc.init(), lc.without('cache')),
    'LC_INVALID_STATE',
    'without() came after',
  ],
])('%s is refused', (_, act, code, text) => {
  expect(thrown(() => act(shop().lc))).toMatchObject({
    code,
    message: expect.stringContaining(text),
  })
})

test('the names that a refusal offers are cut short', () => {
  const { lc, step } = setup()
  expect(thrown(() => lc.only('worker')).message).toContain(
    'So far there are: none. A routine goes by',
  )
  for (let count = 0; count < 22; count++) lc.register(step(`s${count}`))
  expect(thrown(() => lc.only('worker')).message).toContain('"s19" and 2 more.')
})

test('only() takes a path from a lifecycle that is itself nested', () => {
  const { lc, step } = setup()
  const inner = setup({ name: 'inner' }).lc.register([step('a'), step('b')])
  const middle = setup({ name: 'middle' }).lc.register(inner)
  lc.register(middle)
  middle.only('inner/b')
  expect(inner.steps.map(({ name }: any) => name)).toEqual(['b'])
})

test('a nested lifecycle that without() leaves out keeps the steps that were named with it', () => {
  const { lc, outbox } = shop()
  lc.without('outbox', 'outbox/metrics')
  expect(outbox.steps).toHaveLength(3)
})

test('a nested lifecycle that only() names stays whole, though a step of it is named too', () => {
  const { lc, outbox } = shop()
  lc.only('outbox', 'outbox/table')
  expect(outbox.steps).toHaveLength(3)
})

test('a name stands for every step that has it, also inside a nested lifecycle', () => {
  const { lc, step } = setup()
  const inner: any = lifecycle({ name: 'lib' }).register([step('job'), step('job'), step('db')])
  lc.register(inner).without('lib/job')
  expect(inner.steps.map(({ name }: any) => name)).toEqual(['db'])
})

test('after without(), parallel steps wait for what they waited for before', () => {
  const { lc, step } = setup()
  const parallel = (name: string) => step(name, { parallel: true })
  lc.register([parallel('a'), step('gone'), parallel('b'), parallel('c'), step('last')])
  lc.without('gone')
  expect(lc.steps.map(({ waitsFor }: any) => waitsFor)).toEqual([[], [0], [0], [1, 2]])
})

test('the name of a step that was kept is not taken for one that was left out', () => {
  const { lc, step } = setup()
  lc.register([step('pool', { export: 'db' }), step('gone')]).without('gone')
  const { message } = thrown(() => lc.register(step('a', { imports: ['pool'] })))
  expect(message).toContain('Did you mean "db"?')
})

import { setImmediate } from 'node:timers/promises'
import { routes, services } from '@lc/express'
import { rejection, tempFolder, thrown } from '@lc/testkit'
import { describe, expect, test, vi } from 'vitest'
import { versions, webApp } from './helpers.ts'

class Box {
  args: unknown[]
  constructor(...args: unknown[]) {
    this.args = args
  }
}

describe.each(versions)('%s', (_, express) => {
  function withServices(steps: unknown[], config?: object) {
    const made = webApp(express, steps, config)
    return { ...made, container: made.app.get('container') }
  }

  test('services come from folders, files, tuples, objects and lists, in any order', async () => {
    const root = tempFolder({
      'a.cjs': `module.exports = ['a', class { constructor(b) { this.b = b } }, ['@b']]`,
      'sub/b.mjs': `export default { name: 'b', definition: (c, d) => c + d, dependencies: ['@c', '@d'] }`,
      'sub/text.mjs': `export default ['c', 'text']`,
    })
    const other = tempFolder({
      'list.mjs': `export default [['d', 1], { name: 'e', definition: false }]`,
    })
    const { lc, container } = withServices([
      services([root, `${other}/list.mjs`]),
      services(['f', Box]),
      services([['g', { plain: true }]]),
      services(['h', [1]]),
    ])
    await lc.init()
    expect(['a', 'e', 'f', 'g', 'h'].map((name) => container.get(name))).toEqual([
      { b: 'text1' },
      false,
      new Box(),
      { plain: true },
      [1],
    ])
  })

  test("dependencies are services, steps' values, config paths or literals", async () => {
    const dependencies = ['@other', '@db', '%a.b%', '%off%', 'text', '100%', '@@handle', 7]
    const { lc, container } = withServices(
      [
        { name: 'db', init: () => 'pool' },
        services([
          ['box', Box, dependencies],
          ['other', 1],
        ]),
      ],
      { a: { b: 0 }, off: false },
    )
    await lc.init()
    expect(container.get('box').args).toEqual([1, 'pool', 0, false, 'text', '100%', '@handle', 7])
  })

  test('singletons are lazy and shared; singleton: false is honoured in both forms', async () => {
    const make = vi.fn(() => ({}))
    const { lc, container } = withServices([
      services([
        ['one', () => make()],
        ['tuple', Box, [], false],
        { name: 'object', definition: Box, singleton: false },
      ]),
    ])
    await lc.start()
    expect(make).not.toHaveBeenCalled()
    expect(
      ['one', 'tuple', 'object'].map((name) => container.get(name) === container.get(name)),
    ).toEqual([true, false, false])
  })

  test('has and register, also from a later step', async () => {
    const { lc, container } = withServices([
      services(['box', Box, ['@late']]),
      (ctx: any) => ctx.container.register('late', 5),
    ])
    await lc.init()
    expect([container.get('box').args, container.has('late'), container.has('nope')]).toEqual([
      [5],
      true,
      false,
    ])
    expect(thrown(() => container.register('late', 6)).message).toContain('defined twice')
    expect(thrown(() => container.get('nope')).message).toContain('box, late')
  })

  test('missing services, missing config and cycles are one error, before the port opens', async () => {
    const start = vi.fn()
    const { lc } = withServices([
      { name: 'first', start },
      services([
        ['a', Box, ['@b', '@gone']],
        ['b', Box, ['@c', '%db.url%']],
        ['c', Box, ['@a']],
      ]),
    ])
    const { code, message } = await rejection(lc.start())
    expect([code, start.mock.calls]).toEqual(['LC_INVALID_SERVICE', []])
    for (const text of ['a -> b -> c -> a', 'needs "gone"', 'config "db.url"'])
      expect(message).toContain(text)
  })

  test.each([
    [{ name: 'x' }, 'no definition'],
    [{ definition: Box }, 'is not a service'],
    [Box, 'is not a service'],
    [['x', Box, '@y'], 'a list as its dependencies'],
    [{ name: 'x', definition: Box, depends: [] }, '"depends"'],
  ])('the definition %o is refused', async (definition: any, text) => {
    expect((await rejection(withServices([services(definition)]).lc.init())).message).toContain(
      text,
    )
  })

  function disposals() {
    const calls: string[] = []
    const step = (name: string) => ({ name, init: () => name, destroy: () => calls.push(name) })
    const service = (name: string, dependencies: string[], method: any = Symbol.asyncDispose) =>
      [
        name,
        () => ({
          [method]: () => (calls.push(name), name === 'throws' && Promise.reject(new Error())),
        }),
        dependencies,
      ] as const
    return { calls, step, service }
  }

  test('singletons are disposed of in reverse, after later steps and before those that they use', async () => {
    const { calls, step, service } = disposals()
    const { lc, container } = withServices([
      step('db'),
      services([service('top', ['@throws'], 'dispose'), service('unused', [])]),
      step('cache'),
      services([service('throws', ['@base']), service('base', ['@db', '@cache'], Symbol.dispose)]),
      step('later'),
    ])
    await lc.start()
    container.get('top')
    await rejection(lc.destroy())
    expect(calls).toEqual(['later', 'top', 'throws', 'base', 'cache', 'db'])
  })

  test('that holds for one that uses a later step, and with no services() step', async () => {
    const { calls, step, service } = disposals()
    const [later, manual] = [
      withServices([services(service('a', ['@db'])), step('db')]),
      withServices([step('db')]),
    ]
    manual.container.register(...service('a', ['@db']))
    for (const { lc, container } of [later, manual]) {
      await lc.start()
      container.get('a')
      await lc.destroy()
    }
    expect(calls).toEqual(['a', 'db', 'a', 'db'])
  })

  test('in a rollback too; and one that uses no later step stays for the steps that use it', async () => {
    const { calls, step, service } = disposals()
    const user = {
      ...step('user'),
      init: ({ container }: any) => [container.get('repo'), container.get('audit')],
    }
    const { lc } = withServices([
      services([service('repo', ['@db']), service('audit', [])]),
      step('db'),
      user,
      () => Promise.reject(new Error()),
    ])
    await rejection(lc.start())
    expect(calls).toEqual(['user', 'repo', 'db', 'audit'])
  })

  test('what a factory only hands on is not disposed of again, and what it promises is', async () => {
    const dispose = vi.fn()
    const same = (value: unknown) => value
    const { lc, container } = withServices([
      { name: 'db', init: () => ({ dispose }) },
      services([
        ['store', same, ['@db']],
        ['later', async (db: unknown) => db, ['@db']],
        ['slow', async () => ({ dispose })],
        ['alias', same, ['@slow']],
      ]),
    ])
    await lc.init()
    await Promise.all([container.get('store'), container.get('later'), container.get('alias')])
    await lc.destroy()
    expect(dispose).toHaveBeenCalledOnce()
  })

  test('one that an earlier step first uses in its destroy outlives that step', async () => {
    const { calls, service } = disposals()
    const destroy = async ({ container }: any) => (
      container.get('a'),
      await setImmediate(),
      calls.push('early')
    )
    const { lc } = withServices([{ name: 'early', destroy }, services(service('a', []))])
    await lc.init()
    await lc.destroy()
    expect(calls).toEqual(['early', 'a'])
  })

  test('a list may mix paths and tuples', async () => {
    const { lc, container } = withServices([
      services([tempFolder({ 'a.mjs': `export default ['a', 1]` }), ['b', { max: 5 }]]),
    ])
    await lc.init()
    expect([container.get('a'), container.get('b')]).toEqual([1, { max: 5 }])
  })

  test('a retried boot disposes of its singletons, and makes new ones', async () => {
    const { calls, step, service } = disposals()
    const made = new Set()
    const use = ({ container }: any) =>
      made.add(container.register('manual', 1).get('a')).size < 2 && Promise.reject(new Error())
    const { lc } = withServices([step('db'), services(service('a', ['@db'])), use])
    await rejection(lc.start())
    await lc.start()
    expect([calls, made.size]).toEqual([['a', 'db'], 2])
  })
})

const express = versions[1]![1]

test('a file that exports a bare class is skipped', async () => {
  const root = tempFolder({
    'base.cjs': 'module.exports = class Base {}',
    'mailer.cjs': `module.exports = ['mailer', class extends require('./base.cjs') {}]`,
  })
  const { lc, app, logger } = webApp(express, [services(root)])
  await lc.init()
  expect(app.get('container').has('mailer')).toBe(true)
  expect(logger.lines.info.join()).toContain('base.cjs is skipped')
  expect(logger.lines.warn).toEqual([])
})

test('a chain of 20,000 singletons is checked, made and disposed of before its step', async () => {
  const count = 20_000
  const disposed: unknown[] = []
  const chain = Array.from({ length: count }, (_, index) => ({
    name: `s${index}`,
    definition: () => ({ dispose: () => disposed.push(index) }),
    dependencies: [index + 1 < count ? `@s${index + 1}` : '@db', '@db'],
  }))
  const db = { name: 'db', init: () => 1, destroy: () => disposed.push('db') }
  const { lc, app } = webApp(express, [services(chain), db])
  await lc.init()
  app.get('container').get('s0')
  await lc.destroy()
  expect(disposed).toEqual([...chain.keys(), 'db'])
})

describe('a chain in which each service also uses a step of its own', () => {
  async function chainOf(count: number, onDispose = (_index: number): unknown => undefined) {
    const calls: string[] = []
    const indexes = [...Array.from({ length: count }).keys()]
    const chain = indexes.map((index) => ({
      name: `s${index}`,
      definition: () => ({ dispose: () => calls.push(`s${index}`) && onDispose(index) }),
      dependencies: index > 0 ? [`@db${index}`, `@s${index - 1}`] : ['@db0'],
    }))
    // The step at the bottom of the chain is the first to be destroyed.
    const steps = indexes.toReversed().map((index) => ({
      name: `db${index}`,
      init: () => index,
      destroy: () => calls.push(`db${index}`),
      timeout: { destroy: count > 10 ? Infinity : 200 },
    }))
    const limits = count > 10 ? {} : { shutdownTimeout: 3000 }
    const made = webApp(express, [services(chain), steps], undefined, limits)
    await made.lc.init()
    return { ...made, calls, indexes, container: made.app.get('container') }
  }

  test('is disposed of from the top, with a few clean-ups for each step', async () => {
    const { lc, container, calls, indexes } = await chainOf(2000)
    const beforeDestroy = vi.spyOn(lc, 'beforeDestroy')
    container.get('s1999')
    await lc.destroy()
    expect(beforeDestroy).toHaveBeenCalledTimes(2 * 2000)
    expect(calls).toEqual([
      ...indexes.toReversed().map((index) => `s${index}`),
      ...indexes.map((index) => `db${index}`),
    ])
  })

  test('goes on past one that throws, whose error is reported', async () => {
    const { lc, container, calls } = await chainOf(
      3,
      (index) => index === 2 && Promise.reject(new Error('stuck')),
    )
    container.get('s2')
    expect((await rejection(lc.destroy())).message).toContain('stuck')
    expect(calls).toEqual(['s2', 's1', 's0', 'db0', 'db1', 'db2'])
  })

  test('goes on past one that hangs', async () => {
    const { lc, container, calls } = await chainOf(
      2,
      (index) => index === 1 && new Promise(() => {}),
    )
    container.get('s1')
    await rejection(lc.destroy())
    expect(calls).toEqual(['s1', 's0', 'db0', 'db1'])
  })
})

test("reading a step's value does not list all values", async () => {
  const { lc, app } = webApp(express, [
    { name: 'db', init: () => 'pool' },
    ({ lifecycle }: any) => void listed.push(vi.spyOn(lifecycle, 'values', 'get')),
    routes(({ db }: any) => express.Router().get(`/${db}`, () => {})),
  ])
  const listed: unknown[] = []
  await lc.init()
  expect(app.get('container').get('db')).toBe('pool')
  expect(app.get('container').has('db')).toBe(true)
  expect(listed[0]).not.toHaveBeenCalled()
})

test("a factory's ctx can be spread, and a value shadows a built-in", async () => {
  let seen: any
  const { lc } = webApp(express, [
    { name: 'db', init: () => 'pool' },
    { name: 'config', init: () => 'mine' },
    routes((ctx) => {
      seen = { ...ctx }
      return express.Router()
    }),
  ])
  await lc.init()
  expect(seen).toMatchObject({ db: 'pool', config: 'mine', name: 'routes' })
})

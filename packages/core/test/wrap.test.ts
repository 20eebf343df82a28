import { delay, never, rejection } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

const holding = (held: string, wait = never) => ({
  name: 'audit',
  wrap: ({ phase }: any, next: any) => (phase === held ? wait().then(next) : next()),
})
const passing = (name: string) => ({ name, wrap: (_: unknown, next: any) => next() })

test.each(['stop', 'destroy'])(
  'a wrap that hangs cannot skip a %s, and is the one named',
  async (phase) => {
    const { lc, step, only, logger } = setup({ shutdownTimeout: 1000 })
    lc.use(passing('inner')).use(holding(phase)).use(passing('outer'))
    await lc.register([step('db'), step('cache', { [phase]: () => delay(100) })]).start()
    expect((await timed(lc.shutdown())).result.errors).toEqual([])
    expect(only(phase)).toEqual(['cache', 'db'])
    expect(logger.lines.warn).toEqual(
      ['cache', 'db'].map(
        (name) =>
          `[app] Plugin "audit" has not called next() in wrap, so the ${phase} of "${name}" goes ahead without it.`,
      ),
    )
  },
)

test('it is waited for half of the time, and its late next() does not call the step again', async () => {
  const { lc, step, only } = setup({ shutdownTimeout: 1250 })
  await lc
    .use(holding('destroy', () => delay(2000) as any))
    .register(step('db'))
    .start()
  expect((await timed(lc.destroy())).ms).toBe(500)
  await advance(2000)
  expect(only('destroy')).toEqual(['db'])
})

test('with no time left at all, every destroy is still called', async () => {
  const { lc, step, only } = setup({ shutdownTimeout: 1 })
  await lc
    .use(holding('destroy'))
    .register([step('db'), step('cache')])
    .start()
  await timed(lc.shutdown())
  expect(only('destroy')).toEqual(['cache', 'db'])
})

test('one that hangs going up fails the boot under its own name', async () => {
  const { lc, step, calls } = setup({ timeout: 100 })
  const { result } = await timed(lc.use(holding('init')).register(step('db')).start())
  expect(result.message).toContain('(waiting for plugin "audit" to call next() in wrap)')
  expect(calls).toEqual([])
})

test('a slow step is not blamed on a plugin that let it through', async () => {
  const { lc, logger } = setup({ shutdownTimeout: 1000 })
  await lc.use(passing('p')).register({ name: 'db', destroy: never }).start()
  expect((await timed(lc.destroy())).result.message).toContain('still in destroy and timed out')
  expect(logger.lines.warn).toEqual([])
})

test("the last plugin is outermost, and passing the step's error on is no failure of its own", async () => {
  const { lc, calls, logger } = setup()
  const boom = new Error('boom')
  for (const name of ['inner', 'outer'])
    lc.use({ name, wrap: (_: unknown, next: any) => (calls.push(name), next()) })
  expect((await timed(lc.register(fails(boom)).start())).result.cause).toBe(boom)
  expect(calls).toEqual(['outer', 'inner'])
  expect(logger.lines.warn).toEqual([])
})

test.each([
  ['fine', () => {}],
  ['failing', fails(new Error('boom'))],
])('an error of the plugin around a %s step is logged', async (_, init) => {
  const { lc, logger } = setup()
  await timed(
    lc
      .use({ name: 'p', wrap: fails(new Error('mine')) })
      .register(init)
      .start(),
  )
  expect(logger.lines.warn).toEqual(['[app] Plugin "p" failed in wrap with Error: mine'])
})

test('a phase that was given up on while a wrap held it does not run afterwards', async () => {
  const { lc, step, calls, logger } = setup({ timeout: 50 })
  lc.use(holding('start', () => delay(200) as any)).use(passing('outer'))
  await timed(lc.register(step('db')).start())
  await advance(1000)
  expect(calls).toEqual(['init db', 'destroy db'])
  expect(logger.lines.warn).toEqual([])
})

test('next() rejects once the call has been given up on', async () => {
  const { lc } = setup({ timeout: 100 })
  let next = (): Promise<unknown> => never()
  lc.use({ name: 'slow', wrap: (_: unknown, given: typeof next) => ((next = given), never()) })
  await timed(lc.register({ name: 'db', init() {} }).start())
  expect(await rejection(next())).toMatchObject({
    code: 'LC_ABORTED',
    message: 'The init of "db" was given up on before next() was called.',
  })
})

test("an outer plugin's next() gives the step's result through an inner one", async () => {
  const { lc } = setup()
  const seen: unknown[] = []
  lc.use({ name: 'inner', wrap: (_: unknown, next: any) => next() })
  lc.use({ name: 'outer', wrap: async (_: unknown, next: any) => seen.push(await next()) })
  await lc.register({ name: 'db', init: () => 'pool' }).init()
  await vi.waitFor(() => expect(seen).toEqual(['pool']))
})

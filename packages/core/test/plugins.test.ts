// What a plugin adds to steps, and what it is told of them.
import { delay, never, rejection } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test('context is told which step or routine it is for', async () => {
  const { lc, step } = setup()
  const context = vi.fn()
  const db = step('db')
  lc.use({ name: 'audit', context })
  lc.register(
    setup({ name: 'lib' })
      .lc.register(db)
      .once(() => {}, { name: 'migrate' }),
  )
  await lc.start()
  await timed(delay(0))
  expect(context.mock.calls).toEqual([
    [{ name: 'lib/db', definition: db }],
    [{ name: 'lib/migrate', definition: { name: 'migrate' } }],
  ])
})

test.each(['init', 'start'])(
  'a context that throws fails the init of a step with only %s',
  async (phase) => {
    const { lc, calls, note } = setup()
    lc.use({ name: 'audit', context: fails(new Error('refused')) })
    lc.register({ name: 'db', [phase]: note(phase) })
    expect(await rejection(lc.start())).toMatchObject({ step: 'db', phase: 'init' })
    expect(lc.steps[0].state).toBe('failed')
    expect(lc.steps[0].timings).toHaveProperty('init')
    expect(calls).toEqual([])
  },
)

test('what it adds to ctx can be spread and written to, and is renewed at the next boot', async () => {
  const { lc } = setup()
  let boots = 0
  const seen: number[] = []
  lc.use({ name: 'audit', context: () => ({ boot: ++boots }) })
  function init(ctx: any) {
    seen.push({ ...ctx }.boot)
    ctx.boot = 0
    delete ctx.boot
    if (boots === 1) throw new Error('refused')
  }
  await rejection(lc.register({ name: 'db', init }).start())
  await lc.start()
  expect(seen).toEqual([1, 2])
})

test('wrap is not called for a phase that the step lacks', async () => {
  const { lc, calls } = setup()
  lc.use({ name: 'audit', wrap: ({ phase }: any) => calls.push(phase) })
  await lc.register({ name: 'db', start() {} }).start()
  await lc.destroy()
  expect(calls).toEqual(['start'])
})

test("an aroundCall that throws something else than the step's error gets a warning", async () => {
  const { lc, logger } = setup()
  function aroundCall(_: unknown, run: () => unknown) {
    try {
      run()
    } catch {
      throw new Error('own')
    }
  }
  lc.use({ name: 'audit', aroundCall }).register({ name: 'db', init: fails(new Error('refused')) })
  await rejection(lc.init())
  expect(logger.lines.warn).toEqual(['[app] Plugin "audit" failed in aroundCall with Error: own'])
})

test("a slow handler gets a warning, and a plugin's, which is expected to wait, gets none", async () => {
  const { lc, logger } = setup()
  lc.use({ name: 'k8s', on: { beforeDrain: () => delay(6000) } })
  await lc.on('beforeDrain', () => delay(6000)).start()
  await timed(lc.stop())
  expect(logger.lines.warn).toEqual(['[app] Hook "anonymous" is still in beforeDrain after 5 s.'])
})

test.each([
  ['beforeShutdwn', () => {}, 'beforeShutdown'],
  ['bring', [], 'brings'],
  ['field', {}, 'fields'],
  ['On', {}, 'on'],
])('the member %s gets a warning', (key, value, meant) => {
  const { lc, logger } = setup()
  lc.use({ name: 'audit', [key]: value })
  expect(logger.lines.warn).toEqual([expect.stringContaining(`Did you mean "${meant}"?`)])
})

test('a step whose env is undefined needs no plugin', async () => {
  const { lc, step } = setup()
  await lc.register(step('db', { env: undefined })).start()
  expect(lc.state).toBe('ready')
})

test('a plugin with other fields does not count as reading env', async () => {
  const { lc, step } = setup()
  lc.use({ name: 'plain' }).use({ name: 'teams', fields: { team() {} } })
  lc.register(step('db', { env: {} }))
  expect(await rejection(lc.start())).toMatchObject({ code: 'LC_MISSING_PLUGIN', step: 'db' })
})

test('one plugin that reads env is enough', async () => {
  const { lc, step } = setup()
  lc.use({ name: 'plain' }).use({ name: 'env', fields: { env() {} } })
  await lc.register(step('db', { env: {} })).start()
  expect(lc.state).toBe('ready')
})

test('off() of a function that was never added takes off nothing', async () => {
  const { lc, calls, note } = setup()
  await lc
    .on('ready', note('ready'))
    .off('ready', () => {})
    .off('drain', () => {})
    .start()
  expect(calls).toEqual(['ready'])
})

test('only beforeBoot gets waitingFor, and its timeout names what it waits for', async () => {
  const { lc } = setup({ timeout: 100 })
  let disposeLimit: object | undefined
  lc.use({
    name: 'vault',
    beforeBoot: (_: unknown, { waitingFor }: any) => (waitingFor(() => 'the keys'), never()),
    dispose: (_: unknown, limit: object) => (disposeLimit = limit),
  })
  const { result } = await timed(lc.start())
  expect(result.message).toContain('is still in beforeBoot (waiting for the keys)')
  await timed(lc.destroy())
  expect(Object.keys(disposeLimit!)).toEqual(['timeLeft', 'signal'])
})

test.each([
  ['bring', 'brings'],
  ['field', 'fields'],
  ['handleEmptyLoop', 'handlesEmptyLoop'],
])('a member called %s is warned of as a typo of %s', (typo, meant) => {
  const { lc, logger } = setup()
  lc.use({ name: 'vault', [typo]: true })
  expect(logger.lines.warn).toEqual([expect.stringContaining(`Did you mean "${meant}"?`)])
})

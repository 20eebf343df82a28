import { lifecycle, LifecycleError } from '@lc/core'
import { never, rejection } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { fails, setup } from './helpers.ts'

const boom = new Error('boom')

test('runs no phase and no other hook, and leaves the lifecycle new', async () => {
  const { lc, step, calls, note } = setup()
  lc.use({ name: 'p', beforeBoot: note('beforeBoot'), on: { validate: note('plugin') } })
  lc.on('validate', note('handler')).register(step('a', { validateSetup: note('step') }))
  await lc.validate()
  expect(calls).toEqual(['plugin', 'handler', 'step'])
  expect(lc.state).toBe('new')
  await lc.register(step('b')).init()
  expect(calls.slice(3)).toEqual(['beforeBoot', 'init a', 'init b'])
})

test('asks each once after a boot too', async () => {
  const { lc, calls, note } = setup()
  await lc.use({ name: 'p', on: { validate: note('plugin') } }).init()
  await lc.validate()
  expect(calls).toEqual(['plugin'])
})

test('rejects with every problem, and keeps none of them', async () => {
  const { lc, step } = setup()
  const missing = new LifecycleError('LC_MISSING_PLUGIN', 'Add web().')
  lc.use({ name: 'p', on: { validate: fails(boom) } })
  lc.register([step('a', { env: [] }), step('b', { validateSetup: fails(missing) })])
  expect((await rejection(lc.validate())).errors).toMatchObject([
    { code: 'LC_MISSING_PLUGIN', step: 'a' },
    { code: 'LC_HOOK_FAILED', cause: boom, message: expect.stringContaining('Plugin "p"') },
    { code: 'LC_MISSING_PLUGIN', step: 'b', message: expect.stringContaining('Add web().') },
  ])
  expect(lc.errors).toEqual([])
})

test('reaches into nested lifecycles, each with the plugins in force there', async () => {
  const { lc, step, calls, note } = setup()
  const validateSetup = vi.fn()
  const inner = lifecycle({ name: 'lib' })
    .use({ name: 'shared', on: { validate: note('hidden') } })
    .use({ name: 'own', on: { validate: note('own') } })
    .register(step('a', { validateSetup }))
  await lc
    .use({ name: 'shared', on: { validate: note('outer') } })
    .register(inner)
    .validate()
  expect(calls).toEqual(['outer', 'own'])
  expect(validateSetup.mock.calls).toEqual([
    [{ lifecycle: inner, validated: {}, plugins: ['shared', 'own'] }],
  ])
  expect((await rejection(inner.validate())).message).toContain('validate() was called on "lib"')
})

test('passes over a step that was replaced', async () => {
  const { lc, step } = setup()
  lc.register(step('a', { env: [], validateSetup: fails(boom) })).replace('a', 1)
  await expect(lc.validate()).resolves.toBeUndefined()
})

test('what hangs is named', async () => {
  const { lc } = setup({ timeout: 5 })
  lc.use({ name: 'vault', on: { validate: never } })
  expect((await rejection(lc.validate())).message).toContain('Plugin "vault" is still in validate')
})

test('does not pass when a shutdown cuts it short', async () => {
  const { lc } = setup()
  const validating = rejection(lc.on('validate', never).validate())
  await lc.shutdown()
  expect((await validating).code).toBe('LC_ABORTED')
})

test("nor when a boot's rollback does", async () => {
  const { lc } = setup()
  const validating = rejection(lc.register(fails(boom)).on('validate', never).validate())
  await rejection(lc.start())
  expect((await validating).code).toBe('LC_ABORTED')
})

test("a step sees what each plugin's handler has returned", async () => {
  const validateSetup = vi.fn()
  await lifecycle()
    .use({ name: 'env', on: { validate: async () => 'checked' } })
    .register({ name: 'a', init() {}, validateSetup })
    .validate()
  expect(validateSetup.mock.calls[0]![0].validated).toEqual({ env: 'checked' })
})

test('once its handlers have been given up on, it asks no step, and says why it has no answer', async () => {
  const { lc } = setup()
  const validateSetup = vi.fn()
  lc.on('validate', never).register({ name: 'a', init() {}, validateSetup })
  const refused = rejection(lc.validate())
  await lc.shutdown()
  expect((await refused).message).toContain('went down meanwhile')
  expect(validateSetup).not.toHaveBeenCalled()
})

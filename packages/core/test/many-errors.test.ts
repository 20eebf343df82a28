import { delay } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test.each([
  ['the same error', () => 'ENOSPC', 10],
  ['a new text', (count: number) => `Write ${count} failed`, 100],
])('a logger whose every line raises %s comes to rest', async (_, textOf, kept) => {
  let count = 0
  const write = () => void setTimeout(() => lc.shutdown({ error: new Error(textOf(count++)) }), 1)
  const { lc } = setup({ logger: { info() {}, warn: write, error: write } })
  await lc.register({ name: 'worker', stop: () => delay(4000) }).start()
  write()
  const { result } = await timed(lc.shutdown())
  expect([result.code, result.errors.length, lc.errors.length]).toEqual([1, kept, kept])
  expect(count).toBe(kept + 2)
})

test('the errors that are left out are counted, and another kind still gets in', async () => {
  const { lc, logger } = setup()
  await lc.start()
  for (let count = 0; count < 30; count++)
    void lc.track(() => Promise.reject(new Error('Refused')))()
  void lc.track(() => delay(1).then(fails(new Error('Other'))))()
  await timed(delay(0).then(() => lc.shutdown()))
  expect(lc.errors.map(({ message }: Error) => message)).toEqual([
    ...Array(10).fill('Refused'),
    'Other',
  ])
  expect(logger.lines.warn).toEqual([expect.stringContaining('are only counted')])
  expect(logger.lines.info.at(-1)).toContain('It had 31 errors.')
})

test('the errors of steps are all kept', async () => {
  const { lc } = setup()
  for (let count = 0; count < 150; count++)
    lc.register({ name: 'a', destroy: fails(new Error('x')) })
  await lc.start()
  expect((await timed(lc.shutdown())).result.errors).toHaveLength(150)
})

test('an error that is reported again is counted once, whether it was kept or left out', async () => {
  const { lc, logger } = setup()
  const errors = Array.from({ length: 12 }, () => new Error('Refused'))
  await lc.start()
  for (const error of [...errors, ...errors]) void lc.shutdown({ error })
  await timed(lc.shutdown())
  expect(logger.lines.info.at(-1)).toContain('It had 12 errors.')
})

test('with no logger, the error of a boot is logged once it is given to shutdown()', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { lc } = setup({ logger: undefined })
  const { result: error } = await timed(lc.register(fails(new Error('Refused'))).start())
  expect(log).not.toHaveBeenCalled()
  await timed(lc.shutdown({ error }))
  expect(log.mock.calls).toEqual([[expect.stringContaining('Refused')]])
})

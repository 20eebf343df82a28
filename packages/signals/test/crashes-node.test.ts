import { expect, test } from 'vitest'
import { app } from './helpers.ts'

const FAULTS = {
  rejection: `Promise.reject(new Error('the fault'))`,
  exception: `setImmediate(() => { throw new Error('the fault') })`,
}

/** The fault comes once it is ready. If it is still ready after that, it ends with the code 7. */
const withFault = (fault: keyof typeof FAULTS, setUp: string, env = {}) =>
  app(
    `const lc = lifecycle().use(signals({ crashes: 'node' })).register(step('db'))
    await lc.start()
    ${setUp}
    ${FAULTS[fault]}
    await sleep(100)
    if (lc.ready) await lc.shutdown({ code: 7 })`,
    { env },
  ).exited

test.each<[keyof typeof FAULTS, string]>([
  ['rejection', ''],
  ['exception', ''],
  ['exception', `process.on('unhandledRejection', () => {})`],
  ['exception', `await lifecycle().use(signals({ crashes: 'node' })).start()`],
])('a %s that would end the process shuts it down (%s)', async (fault, setUp) => {
  const { code, stdout, stderr } = await withFault(fault, `${setUp};`)
  expect([code, stdout]).toEqual([1, 'init db\ndestroy db\n'])
  expect(stderr).toContain('the fault')
})

test.each<[keyof typeof FAULTS, string, object]>([
  ['rejection', `process.on('unhandledRejection', () => {})`, {}],
  ['rejection', `process.once('unhandledRejection', () => {})`, {}],
  ['rejection', `process.on('uncaughtException', () => {})`, {}],
  ['rejection', '', { NODE_OPTIONS: '--unhandled-rejections=warn' }],
  ['exception', `process.once('uncaughtException', () => {})`, {}],
  ['exception', `process.setUncaughtExceptionCaptureCallback(() => {})`, {}],
])('a %s that Node would survive is tolerated (%s, %j)', async (fault, setUp, env) => {
  expect((await withFault(fault, `${setUp};`, env)).code).toBe(7)
})

test('a signal during the boot is no crash', async () => {
  const child = app(`
    const init = ({ signal }) => once(signal, 'abort')
    await service({ crashes: 'node' }).register(step('db', { init })).start()`)
  await child.printed('init db')
  child.signal('SIGTERM')
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
})

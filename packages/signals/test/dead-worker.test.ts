import { expect, test } from 'vitest'
import { app } from './helpers.ts'

const worker = (fields = '') => `
  const worker = { ...step('consumer'), stopEarly: true, start: () => void sleep(20), stop() {}, ${fields} }
  const lc = lifecycle().use(signals(options)).register(step('db'))`

test.each([
  ['consumer', '{}', 'lc.register(worker)'],
  ['consumer', '{ exit: false }', 'lc.register(worker)'],
  ['lib/consumer', '{}', "lc.register(lifecycle({ name: 'lib' }).register(worker))"],
])('the death of %s, under signals(%s), ends the app with 1', async (name, options, arrange) => {
  const { code, stdout, stderr } = await app(
    `const options = ${options}; ${worker()}; await ${arrange}.start()`,
  ).exited
  expect(code).toBe(1)
  expect(stderr).toContain(
    `LC_WORKER_DIED: The event loop ran empty, though nobody had asked "${name}" to stop.`,
  )
  expect(stdout).toContain('destroy consumer\ndestroy db\n')
})

test.each([
  [
    'says that it has finished',
    'start: ({ shutdown }) => void sleep(20).then(() => shutdown())',
    'start()',
  ],
  ['is no worker', 'stopEarly: false', 'start()'],
  ['runs no consumer', "'~jobs': () => undefined", 'start()'],
  ['has not started', '', 'init()'],
  ['has been stopped', '', 'start().then(lc.stop)'],
  ['has been replaced', '', "replace('consumer', 1).start()"],
  ['serves a once that has ended', '', 'once(() => sleep(50)).start()'],
])('a step that %s ends with 0', async (_, fields, run) => {
  const source = `const options = {}; ${worker(fields)}; await lc.register(worker).${run}`
  expect(await app(source).exited).toMatchObject({ code: 0, stderr: '' })
})

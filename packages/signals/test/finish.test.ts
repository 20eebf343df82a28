// What is still under way when the shutdown has ended.
import { collector } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app, count } from './helpers.ts'

const endsWith = (destroy: string, options = '{}', limits = '{}') =>
  app(`
    const lc = lifecycle(${limits}).use(signals(${options})).register({ name: 'client', destroy: () => void (${destroy}) })
    await lc.start()
    await lc.shutdown()
    console.log('after the shutdown')`).exited

test('the last batch of a client whose close() returns nothing arrives', async () => {
  const batches: string[] = []
  const port = await collector((body) => batches.push(String(body)))
  const send = `get('http://127.0.0.1:${port}', { method: 'POST' }, (res) => res.resume()).end('batch')`
  const exit = await endsWith(`import('node:http').then(({ request: get }) => ${send})`)
  expect(exit).toMatchObject({ code: 0, stdout: '', stderr: '' })
  expect(batches).toEqual(['batch'])
})

test('work in the thread pool finishes', async () => {
  const hash = `import('node:crypto').then(({ scrypt }) => scrypt('a', 'b', 8, () => console.log('hashed')))`
  expect((await endsWith(hash)).stdout).toBe('hashed\n')
})

test.each(['{}', '{ shutdownTimeout: Infinity }'])(
  'the exit comes as soon as the event loop is empty, and beforeExit listeners get one turn (%s)',
  async (limits) => {
    const listen = `process.on('beforeExit', () => setTimeout(() => console.log('flushed'), 1))`
    expect(await endsWith(listen, '{}', limits)).toMatchObject({ code: 0, stdout: 'flushed\n' })
  },
)

test.each([
  ['a timer', 'setInterval(() => {}, 10)'],
  ['a server', `import('node:net').then((net) => net.createServer().listen(0, '127.0.0.1'))`],
])('%s that is left does not hold the exit, also with no budget', async (_, leak) => {
  const exit = await endsWith(leak, '{}', '{ shutdownTimeout: Infinity }')
  expect(exit).toMatchObject({ code: 0, stdout: '', stderr: '' })
})

test.each(['true', 'false', '"node"'])(
  'what fails after the shutdown gets one warning, and leaves the code (crashes: %s)',
  async (crashes) => {
    const leak = `setInterval(() => { throw new Error(['pool', 'ended'].join(' ')) }, 100)`
    const { code, stderr } = await endsWith(leak, `{ crashes: ${crashes} }`)
    expect([code, count(stderr, 'pool ended')]).toEqual([0, 1])
  },
)

test('other code that exits meanwhile cannot hide a failure', async () => {
  const { code } = await endsWith(
    `setTimeout(() => process.exit(0), 200), lc.shutdown({ code: 3 })`,
  )
  expect(code).toBe(3)
})

test.each([
  ["'node'", 0],
  ['true', 1],
  ['false', 1],
])(
  'with crashes: %s, a late rejection that another listener takes gives %d warnings',
  async (crashes, warnings) => {
    const reject = `setTimeout(() => Promise.reject(new Error('late')), 100)`
    const { code, stderr } = await endsWith(
      `process.on('unhandledRejection', () => {}), ${reject}`,
      `{ crashes: ${crashes} }`,
    )
    expect([code, count(stderr, 'left running failed')]).toEqual([0, warnings])
  },
)

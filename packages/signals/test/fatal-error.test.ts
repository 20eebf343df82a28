import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app, count } from './helpers.ts'

const FAILURE = `new Error('no such ' + 'database')`
const FAILED_BOOT = `await lc.register(() => { throw ${FAILURE} }).start()`
const BUFFERING = `{ info() {}, error() {} }`

/** `logger` is source, in which `file` is a path to log to. */
async function run(logger: string, source = FAILED_BOOT) {
  const file = join(tempFolder({ log: '' }), 'log')
  const imports = ['pino', 'winston', 'bunyan'].filter((name) => logger.includes(name))
  const { code, stdout, stderr } = await app(`
    ${imports.map((name) => `import ${name} from '${name}'`).join('\n')}
    const file = ${JSON.stringify(file)}
    const lc = service({}, { logger: ${logger} })
    ${source}`).exited
  return { code, stdout, stderr, log: readFileSync(file, 'utf8') }
}

/** A record, or a pretty print of one, has the message in several fields. */
const reports = (text: string) => count(text, '[app] LC_STEP_FAILED')

test.for(['undefined', 'console', '() => console'])(
  'with the logger %s, the error shows once',
  async (logger) => {
    const { stdout, stderr } = await run(logger)
    expect([stdout, stderr].map((text) => count(text, 'LC_STEP_FAILED'))).toEqual([0, 1])
  },
)

test.for([
  '{ info() {}, error: (line) => console.log(line) }',
  'pino()',
  'pino(pino.multistream([pino.destination(file), process.stdout]))',
  `pino({ transport: { target: 'pino-pretty' } })`,
  `winston.createLogger({ level: 'error', transports: [new winston.transports.Console()] })`,
  `bunyan.createLogger({ name: 'app' })`,
])('any other logger gets the error, and so does stderr: %s', async (logger) => {
  const { stdout, stderr } = await run(logger)
  expect(stdout).toContain('no such database')
  expect(reports(stderr)).toBe(1)
})

test.for([
  `winston.createLogger({ transports: [new winston.transports.File({ filename: file })] })`,
  `bunyan.createLogger({ name: 'app', streams: [{ path: file }] })`,
  `pino(pino.destination({ dest: file, sync: false }))`,
  `new console.Console((await import('node:fs')).createWriteStream(file))`,
])(
  'a logger that writes a file gets to do so, and stderr has the error too: %s',
  async (logger) => {
    const { stderr, log } = await run(logger)
    expect(log).toContain('no such database')
    expect(count(stderr, 'no such database')).toBe(1)
  },
)

test("pino's transport gets the error into its file", async () => {
  const { log } = await run(
    `pino({ transport: { target: 'pino/file', options: { destination: file } } })`,
  )
  expect(log).toContain('no such database')
})

test.for([
  BUFFERING,
  '{ info: console.log, error: (line) => setTimeout(console.error, 60_000, line) }',
  `pino({ level: 'silent' })`,
  `winston.createLogger({ silent: true, transports: [new winston.transports.Console()] })`,
])('stderr has the error, once, where the logger does not show it: %s', async (logger) => {
  expect(count((await run(logger)).stderr, 'no such database')).toBe(1)
})

test.for([
  ['a crash', `await lc.start(); setTimeout(() => { throw ${FAILURE} })`],
  ['a loop', `await lc.loop(() => { throw ${FAILURE} }).start()`],
  [
    'a destroy',
    `await lc.register(step('a', { destroy() { throw ${FAILURE} } })).start(); await lc.shutdown()`,
  ],
  [
    'a shutdown that is cut short',
    `await lc.on('drain', () => process.exit(1)).start(); await lc.shutdown({ error: ${FAILURE} })`,
  ],
  ['a failed boot that is caught', `${FAILED_BOOT}.catch(() => process.exit(1))`],
] as const)('stderr has the error of %s', async ([, source]) => {
  const { code, stderr } = await run(BUFFERING, source)
  expect(count(stderr, 'no such database')).toBe(1)
  expect(code).toBe(1)
})

test('stderr has the error where the logger throws', async () => {
  const { stderr } = await run(`{ info() {}, error() { throw new Error('closed') } }`)
  expect(stderr).toContain('no such database')
})

test('a clean run with a buffering logger prints nothing', async () => {
  expect((await run(BUFFERING, 'await lc.start(); await lc.shutdown()')).stderr).toBe('')
})

test('files that stay busy do not hold the process', async () => {
  const source = `const { stat } = await import('node:fs'); const again = () => stat(file, again); again()
    await lc.start(); await lc.shutdown()`
  expect((await run('console', source)).code).toBe(0)
})

test.for([
  'Symbol()',
  '(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))',
  `Object.defineProperty(new Error(), 'message', { get() { throw new Error() } })`,
  `{ password: 'hunter2' }`,
])('a destroy that throws %s is reported, and the rest is released', async (value) => {
  const { code, stdout, stderr } = await run(
    BUFFERING,
    `await lc.register([step('a'), step('b', { destroy() { throw ${value} } })]).start(); await lc.shutdown()`,
  )
  expect(stdout).toContain('destroy a')
  expect(stderr).toContain('Step "b" failed in destroy')
  expect(stderr).not.toContain('hunter2')
  expect(code).toBe(1)
})

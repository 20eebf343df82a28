import { Child, hasProc, takenPort, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { loopbackAddresses } from '../src/loopback.ts'
import { BIN, drill, server, start } from './helpers.ts'

const run = (...args: string[]) => new Child(process.execPath, [BIN, ...args]).exited

test.each([
  [['--url', 'localhost:3000'], '--url must be a URL'],
  [['--url', 'http://'], '--url must be a URL'],
  [['--header', 'no colon'], '--header must be like'],
  [['--header', 'A: b\nc'], '--header must be like'],
  [['--header', 'Content-Length: 1'], 'follows from --body'],
  [['--method', 'G T'], '--method must be'],
  [['--delay', 'soon'], '--delay must be a time'],
  [['--delay', '10s'], 'must be longer than --delay'],
  [['--kill-after', '601s'], '--kill-after must be a time'],
  [['--rounds', '0'], '--rounds must be'],
  [['--signal', 'SIGNOPE'], '--signal must be'],
  [['--signal', 'KILL'], 'that an app can handle'],
  [['--nope'], "Unknown option '--nope'"],
  [[], 'Could not start "./missing": it was not found'],
])('%j is an error', async (flags, cause) => {
  const { child } = await start(['./missing'], { flags })
  const stderr = expect.stringContaining(cause)
  expect(await child.exited).toMatchObject({ code: 2, stdout: '', stderr })
})

test('it explains itself, and asks for a command', async () => {
  const usage = expect.stringContaining('Usage: lc-drill')
  expect(await run('--help')).toMatchObject({ code: 0, stdout: usage })
  expect(await run()).toMatchObject({ code: 2, stderr: usage })
  const { code, stdout } = await run('--json', 'node', 'server.js')
  expect([code, JSON.parse(stdout).error]).toEqual([2, expect.stringContaining('is missing')])
})

// These call the guard alone, with a resolver of their own, so that nothing is ever sent.
const resolved = (...addresses: string[]) =>
  loopbackAddresses(new URL('https://shop.test'), async () =>
    addresses.map((address) => ({ address })),
  )

test.each(['192.0.2.1', '0.0.0.0', '::', '2001:db8::1', '::ffff:192.0.2.1'])(
  'a name that also leads to %s is refused',
  async (address) => {
    await expect(resolved('127.0.0.1', address)).rejects.toThrow(`leads to ${address}, but`)
  },
)

test('every address of loopback is kept', async () => {
  const hosts = ['::1', '127.0.0.1', '127.8.9.1']
  expect(await resolved(...hosts)).toEqual(hosts.map((host) => ({ host, port: 443 })))
})

test('a name that is not found is named', async () => {
  const fail = () => Promise.reject(Object.assign(new Error(), { code: 'ENOTFOUND' }))
  await expect(loopbackAddresses(new URL('http://shop.test'), fail)).rejects.toThrow(
    'shop.test, was not found (ENOTFOUND)',
  )
})

test('a port that already answers is refused before the command starts', async () => {
  const { code, error } = await drill(['./missing'], {
    url: `http://127.0.0.1:${await takenPort()}`,
  })
  expect([code, error]).toEqual([2, expect.stringContaining('already listens')])
})

test('an app that exits is shown with its last output', async () => {
  const { child } = await start(['sh', '-c', 'seq 100000; echo No database; exit 4'])
  const { code, stderr } = await child.exited
  expect(stderr).toMatch(/\| 100000\n {2}\| No database\n.*exited with code 4 before any signal/)
  expect([code, stderr.length < 1000]).toEqual([2, true])
})

test('an app that never answers is killed', async () => {
  const run = await drill(server('silent'), { flags: ['--start-timeout', '1500'] })
  expect(run).toMatchObject({ code: 2, error: expect.stringContaining('not ready within 1500 ms') })
  expect(run.survivors()).toEqual([])
})

test('an app that drops requests before the signal neither passes nor fails', async () => {
  const { code, error } = await drill(server('flaky'))
  expect([code, error]).toEqual([2, expect.stringContaining('failed before any signal')])
})

test.each(['SIGINT', 'SIGTERM'] as const)('%s to the drill leaves no process', async (signal) => {
  const children = hasProc ? ['child', 'daemon'] : ['child']
  const { child, isLoaded, survivors } = await start(server('deaf', ...children))
  await until(() => isLoaded() && survivors().length === 1 + children.length)
  child.signalGroup(signal)
  const stderr = expect.stringContaining(`interrupted by ${signal}`)
  expect(await child.exited).toMatchObject({ code: 2, stderr })
  expect(survivors()).toEqual([])
})

test('a terminal is shown progress', async () => {
  const { child } = await start(['false'], {
    env: { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' },
  })
  expect((await child.exited).stderr).toContain('\r\x1b[KRound 1: waiting for an answer\r\x1b[K')
})

import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { readFileSync } from 'node:fs'
import { hasProc, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { drill, server, start } from './helpers.ts'

const PASSED = { code: 0, result: 'passed', losses: [], output: [], stderr: '' }

// Not every machine gives localhost both, so the resolver is replaced.
const TWO_ADDRESSES = {
  url: 'http://localhost:PORT/',
  env: { NODE_OPTIONS: '--require ./hosts.cjs' },
  files: {
    'hosts.cjs': `require('dns/promises').lookup = async () => [{ address: '::1' }, { address: '127.0.0.1' }]`,
  },
}

test('a good app passes each round, in plain words', async () => {
  const { child, survivors } = await start(server(), { flags: ['--rounds', '2'] })
  const { code, stdout, stderr } = await child.exited
  expect(stdout).toMatch(/^Round 1: sent SIGTERM[^]*\nRound 2: [^]*\nPassed: .* 2 rounds\.\n$/)
  expect([code, stderr, survivors()]).toEqual([0, '', []])
})

test.each([
  ['ends its streams', ['stream'], {}],
  ['prints a lot, and exits 143', ['noisy', 'exit-143'], {}],
  ['is sent another signal', ['sigint'], { flags: ['--signal', 'int'] }],
  ['listens on only the second address of localhost', [], TWO_ADDRESSES],
])('an app that %s', async (_, words, setup) => {
  expect(await drill(server(...words), setup)).toMatchObject({ ...PASSED, notes: [] })
})

test('an app that has a helper that follows it', async ({ skip }) => {
  skip(!hasProc, 'only /proc tells a helper that runs from one that init has yet to reap')
  expect(await drill(server('helper'))).toMatchObject({ ...PASSED, notes: [] })
})

test('an app that outlasts the delay is sent requests during it', async () => {
  const run = await drill(server(), { flags: ['--delay', '0.4s'], env: { STAY: '800' } })
  expect(run).toMatchObject(PASSED)
  expect(run.rounds[0]!.after[200]).toBeGreaterThan(9)
  expect(run.rounds[0]!.acceptedFor).toBeGreaterThan(0)
})

test('the method, body and headers reach an app with a slow, self-signed handshake', async () => {
  const cwd = tempFolder()
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert -subj /CN=a'
  execFileSync('openssl', args.split(' '), { cwd, stdio: 'pipe' })
  const run = await drill(server('tls', 'echo'), {
    files: { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) },
    url: 'https://localhost:PORT/a?b',
    flags: ['--method=delete', '--body={"é":1}', '--header=X-A: b:c', '--header=Host: shop'],
  })
  expect(run).toMatchObject(PASSED)
  expect(JSON.parse(run.read('request'))).toMatchObject({
    method: 'DELETE',
    url: '/a?b',
    body: '{"é":1}',
    'content-type': 'application/json',
    'x-a': 'b:c',
    host: 'shop',
  })
})

test('a closed stdout changes nothing', async () => {
  const { child } = await start(server(), { flags: ['--rounds', '1'] })
  child.process.stdout!.destroy()
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
})

import { takenPort, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { drill, server, start } from './helpers.ts'

/** Has no HTTP. It prints in colour and in pieces, and then enough to bury that. */
const WORKER = [
  'sh',
  '-c',
  `trap 'echo signal >> events; exit' TERM
  echo $$ >> pids
  printf 'Wait\\033[1ming' >&2; sleep 0.1; echo ready >> events; printf ' for jobs%9000s\\n' . >&2
  while true; do sleep 0.05; done`,
]
const worker = (...flags: string[]) => ({
  url: null,
  flags: ['--ready=Waiting for jobs', ...flags],
})

test('a worker with no HTTP is drilled, with --before and --verify in each round', async () => {
  const hooks = ['--before=echo before >> events', '--verify=echo verify >> events']
  const { child, read } = await start(WORKER, worker('--rounds=2', ...hooks))
  const { code, stdout } = await child.exited
  expect(read('events')).toBe('ready\nbefore\nsignal\nverify\n'.repeat(2))
  expect(stdout).toMatch(
    /^(Round \d: sent SIGTERM\.\n {2}The command .*\n {2}--verify passed\.\n){2}Passed/,
  )
  expect(code).toBe(0)
})

test('a --verify that fails is a loss, with its output, also beside --url', async () => {
  const run = await drill(server(), { flags: ['--verify=echo 8 jobs are active >&2; exit 3'] })
  const loss = {
    code: 'verify',
    message: '--verify exited with code 3.',
    output: ['8 jobs are active'],
  }
  expect(run).toMatchObject({ code: 1, losses: [loss], output: ['Listening'] })
})

test("what --before leaves running is not the app's, and is killed", async () => {
  const run = await drill(WORKER, worker('--before=sleep 60 & echo $! >> pids'))
  const notes = [expect.stringContaining('only the exit is checked')]
  expect(run).toMatchObject({ code: 0, losses: [], notes })
  expect(run.survivors()).toEqual([])
})

test('a --ready URL is waited for, and gets no load', async () => {
  const setup = { url: null, flags: ['--ready=http://127.0.0.1:PORT/', '--verify=true'] }
  const run = await drill(server('log'), { ...setup, env: { BOOT: '503 404 500' } })
  expect(run).toMatchObject({ code: 0, notes: [] })
  expect(run.read('log')).toBe('GET /\n'.repeat(4))
})

test("the load waits for --ready, which is not sent the load's request", async () => {
  const flags = ['--ready=http://127.0.0.1:PORT/ready', '--body=tea']
  const run = await drill(server('log'), { flags, env: { BOOT: '503' } })
  expect(run.code).toBe(0)
  expect(run.read('log')).toMatch(/^(GET \/ready\n){2}(POST \/\n)+$/)
})

test.each([
  [['--before=echo No queue; exit 4'], /^--before exited with code 4\.\n {2}\| No queue$/],
  [['--verify=echo $$ >> pids; sleep 60', '--start-timeout=3s'], /^--verify did not end within/],
  [['--ready=Nope', '--start-timeout=1s'], /has not printed or flushed "Nope"\)\. Check --ready/],
])('%j cannot run, and leaves no process', async (flags, cause) => {
  const run = await drill(WORKER, worker(...flags))
  expect(run).toMatchObject({ code: 2, error: expect.stringMatching(cause) })
  expect(run.survivors()).toEqual([])
})

test.each([
  [[], 'With no HTTP, give --ready'],
  [['--ready=a', '--delay=1s'], '--delay needs --url'],
  [['--ready=a', '--verify='], '--verify is empty'],
  [['--ready=http://'], '--ready must be a URL'],
  [['--ready=a'], 'Could not start "./missing"'],
])('with no --url, %j is an error', async (flags, cause) => {
  const run = await drill(['./missing'], { url: null, flags })
  expect(run).toMatchObject({ code: 2, error: expect.stringContaining(cause) })
})

test('a --ready URL that already answers is refused', async () => {
  const flags = [`--ready=http://127.0.0.1:${await takenPort()}`]
  expect((await drill(['./missing'], { flags })).error).toContain('already listens')
})

test('Ctrl+C during --before ends it too', async () => {
  const before = '--before=echo $$ >> pids; touch loaded; sleep 60'
  const { child, isLoaded, survivors } = await start(WORKER, worker(before))
  await until(isLoaded)
  child.signalGroup('SIGINT')
  expect((await child.exited).code).toBe(2)
  await until(() => survivors().length === 0)
})

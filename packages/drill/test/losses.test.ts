import { join } from 'node:path'
import { hasProc } from '@lc/testkit'
import { expect, test } from 'vitest'
import { drill, server, SERVER } from './helpers.ts'

const KILL_SOON = { flags: ['--kill-after', '1s'] }

test('an app with no handler cuts every slow request', async () => {
  const run = await drill(server('no-handler', 'hold-one'), { env: { WORK: '700' } })
  expect(run).toMatchObject({ code: 1, result: 'failed', stderr: '' })
  expect(run.codes).toContain('cut')
  expect(run.rounds[0]).toMatchObject({ exit: { code: null, signal: 'SIGTERM' }, killed: false })
})

test.each(['keep-alive', 'no-keep-alive'])(
  'a fast app with no handler fails, with %s',
  async (mode) => {
    const { code, rounds } = await drill(server('no-handler', mode))
    expect(code).toBe(1)
    expect(rounds[0]!.lost.cut + rounds[0]!.lost.reset).toBeGreaterThan(0)
  },
)

test.each([
  ['closes kept connections as requests come', ['close-idle'], 'reset'],
  ['cuts its streams', ['stream', 'cut-streams'], 'cut'],
  ['answers 503, as it did in its boot', ['503', '503-in-boot'], 'error-status'],
  ['exits with a code of failure', ['exit-3'], 'exit-code'],
])('an app that %s', async (_, words, loss) => {
  const { code, codes } = await drill(server(...words))
  expect(codes).toContain(loss)
  expect(code).toBe(1)
})

test('a refusal within the delay is a loss, also while every client waits for an answer', async () => {
  const run = await drill(server(), { flags: ['--delay', '5s'], env: { WORK: '700' } })
  expect(run.codes).toContain('refused')
  expect(run.code).toBe(1)
})

test('an app that never exits is killed', async () => {
  const run = await drill(server('hang'), KILL_SOON)
  expect(run).toMatchObject({ code: 1, codes: ['killed'], output: ['Listening'] })
  expect(run.rounds[0]!.exit.signal).toBe('SIGKILL')
  expect(run.survivors()).toEqual([])
})

test('an app that ignores the signal is told so', async () => {
  const run = await drill(server('deaf'), KILL_SOON)
  expect(run.codes.slice(0, 2)).toEqual(['signal-missed', 'killed'])
})

const SCRIPT = `"${process.execPath}" "${SERVER}"`

test.each([
  ['a shell', ['sh', '-c', `${SCRIPT}; true`]],
  ['npm start', ['npm', 'start']],
])('%s swallows the signal', async (_, command) => {
  const files = { 'package.json': JSON.stringify({ scripts: { start: `${SCRIPT}; true` } }) }
  const run = await drill(command, { files, env: { npm_config_update_notifier: 'false' } })
  expect(run.codes.slice(0, 2)).toEqual(['signal-missed', 'left-behind'])
  expect(run.losses[0]!.cure).toContain('exec')
  expect(run.survivors()).toEqual([])
})

test('a wrapper that passes the signal on has to wait too', async () => {
  const script = `${SCRIPT} stream & trap 'kill $!; exit 0' TERM; wait`
  const run = await drill(['sh', '-c', script], { env: { STAY: '600' } })
  expect(run.codes).toContain('left-behind')
})

test('a child in the process group is found and killed', async () => {
  const run = await drill(server('child'))
  expect(run).toMatchObject({ code: 1, codes: ['left-behind'], losses: [{ count: 1 }] })
  await expect.poll(run.survivors).toEqual([])
})

test('children are found and killed, in the process group or not', async ({ skip }) => {
  skip(!hasProc, 'only /proc shows a child that has left the process group')
  const run = await drill(server('child', 'child-in-own-session', 'daemon'))
  expect(run).toMatchObject({ code: 1, codes: ['left-behind'], losses: [{ count: 3 }] })
  expect(run.losses[0]!.message).toMatch(/sleep \(\d+\)/)
  expect(run.survivors()).toEqual([])
})

test('an app in Python fails without a handler, and passes with one', async () => {
  const python = ['python3', join(import.meta.dirname, 'apps/server.py')]
  const [bad, good] = await Promise.all([drill(python), drill([...python, 'good'])])
  expect(bad.codes).toContain('cut')
  expect(good).toMatchObject({ code: 0, losses: [] })
})

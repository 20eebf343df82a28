import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { lines } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app } from './helpers.ts'

const chatty = (limits = '{}') =>
  app(`
    const destroy = async () => {
      for (let n = 0; n < 10_000; n++) for (const log of [console.log, console.error]) log('line ' + 'x'.repeat(95))
      await sleep(10)
      process.stdout.write('last\\n')
    }
    await service({}, ${limits}).register(step('a', { destroy })).start()`)

test('every line of 1 MB arrives through pipes that are read late', async () => {
  const child = chatty()
  await child.printed('ready')
  const pipes = [child.process.stdout!.pause(), child.process.stderr!.pause()]
  child.signal('SIGTERM')
  await sleep(700)
  for (const pipe of pipes) pipe.resume()
  const { code, stdout, stderr } = await child.exited
  expect([code, lines(stdout).length, lines(stderr).length]).toEqual([0, 10_005, 10_000])
})

test('a closed pipe is no crash', async () => {
  const child = chatty()
  await child.printed('ready')
  child.process.stdout!.destroy()
  child.process.stderr!.destroy()
  child.signal('SIGTERM')
  expect((await child.exited).code).toBe(0)
})

test.each(['{ shutdownTimeout: 2000 }', '{ shutdownTimeout: Infinity }'])(
  'a pipe that is never read does not hold the process (%s)',
  async (limits) => {
    const child = chatty(limits)
    await child.printed('ready')
    child.process.stdout!.pause()
    child.signal('SIGTERM')
    expect(await once(child.process, 'exit')).toEqual([0, null])
  },
)

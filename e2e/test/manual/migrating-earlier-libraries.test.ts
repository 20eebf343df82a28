// What docs/migrating.md tells users of the five earlier libraries about @lc.
import { lifecycle } from '@lc/core'
import { services, web } from '@lc/express'
import { aborted, gate, lines, memoryLogger, rejection, runScript } from '@lc/testkit'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

/** Runs `source` with `lc`, a lifecycle that owns the process and prints each hook. */
const runWithHooks = (source: string) =>
  runScript(
    `import { lifecycle } from '@lc/core'
    import { signals } from '@lc/signals'
    const lc = lifecycle().use(signals())
    for (const event of ['drain', 'terminate', 'exit']) lc.on(event, () => console.log(event))
    ${source}`,
    { cwd: e2e },
  )

describe('process-manager', () => {
  test('terminating is false while draining', async () => {
    const seen: object[] = []
    const lc = lifecycle()
    const look = () => seen.push({ draining: lc.draining, terminating: lc.terminating })
    await lc.on('drain', look).on('terminate', look).start()
    await lc.shutdown()
    expect(seen).toEqual([
      { draining: true, terminating: false },
      { draining: false, terminating: true },
    ])
  })

  test('a tracked call that comes while draining is run, and ends before terminate', async () => {
    const events: string[] = []
    const lc = lifecycle()
    const handle = lc.track(async () => {
      await new Promise(setImmediate)
      events.push('handled')
    })
    lc.on('drain', () => void handle()).on('terminate', () => events.push('terminate'))
    await lc.start()
    await lc.shutdown()
    expect(events).toEqual(['handled', 'terminate'])
  })

  test('an error in a tracked call ends the process', async () => {
    const { code, stdout } = await runWithHooks(`
      await lc.start()
      setInterval(() => {}, 1000)
      lc.track(() => { throw new Error('bad job') })()`).exited
    expect(code).toBe(1)
    expect(lines(stdout)).toEqual(['drain', 'terminate', 'exit'])
  })

  test('with onError a failed tracked call rejects, and the lifecycle goes on', async () => {
    const error = new Error('bad job')
    const lc = lifecycle()
    await lc.start()
    await expect(lc.track(() => Promise.reject(error), { onError() {} })()).rejects.toBe(error)
    expect(lc.state).toBe('ready')
    await lc.destroy()
  })

  test('waitUntil leaves the error to its caller, and the lifecycle goes on', async () => {
    const error = new Error('not found')
    const lc = lifecycle()
    await lc.start()
    await expect(lc.waitUntil(Promise.reject(error))).rejects.toBe(error)
    expect(lc.state).toBe('ready')
    await lc.destroy()
  })

  test('force runs the terminate and exit hooks, and exits 1 with no error', async () => {
    const { code, stdout } = await runWithHooks(`
      await lc.start()
      lc.shutdown({ force: true })`).exited
    expect(code).toBe(1)
    expect(lines(stdout)).toEqual(['terminate', 'exit'])
  })

  test('a hook that times out exits 1', async () => {
    const { code, stderr } = await runWithHooks(`
      lc.on('drain', () => new Promise(() => {}), { name: 'consumer', timeout: 10 })
      await lc.start()
      lc.shutdown()`).exited
    expect(code).toBe(1)
    expect(stderr).toContain('consumer')
  })

  test('without start(), no routine runs and SIGTERM ends the process at once', async () => {
    const child = runWithHooks(`
      lc.loop(() => console.log('loop')).once(() => console.log('once'))
      lc.track(() => new Promise((resolve) => setTimeout(resolve, 600_000)))()
      setTimeout(() => console.log('working'), 20)`)
    await child.printed('working')
    child.signal('SIGTERM')
    const { signal, stdout } = await child.exited
    expect(signal).toBe('SIGTERM')
    expect(lines(stdout)).toEqual(['working'])
  })

  test('loop() returns the lifecycle, so awaiting it waits for nothing', () => {
    const lc = lifecycle()
    expect(lc.loop(() => {})).toBe(lc)
    expect(lc).not.toHaveProperty('then')
  })
})

describe('service-manager', () => {
  /** A service that notes each call in `calls`. */
  const service = (name: string, calls: string[]) => ({
    name,
    start: () => void calls.push(`${name} start`),
    stop: () => void calls.push(`${name} stop`),
    destroy: () => void calls.push(`${name} destroy`),
  })

  test('previousState can be a passing state', async () => {
    const lc = lifecycle({ parallel: true }).register(service('cache', []))
    await lc.start()
    expect(lc.previousState).toBe('starting')
    expect(lc.steps[0]?.previousState).toBe('starting')
    await lc.destroy()
  })

  test('a failed start stops and destroys what had started, and a retry starts it again', async () => {
    const calls: string[] = []
    let isMailUp = false
    const lc = lifecycle({ parallel: true })
      .register(service('cache', calls))
      .register({
        name: 'mail',
        async start() {
          await new Promise(setImmediate)
          if (!isMailUp) throw new Error('not yet')
        },
      })
    await expect(lc.start()).rejects.toThrow('not yet')
    expect(calls.splice(0)).toEqual(['cache start', 'cache stop', 'cache destroy'])
    isMailUp = true
    await lc.start()
    expect(calls).toEqual(['cache start'])
    await lc.destroy()
  })

  test('the service whose start failed is destroyed, but not stopped', async () => {
    const calls: string[] = []
    const failing = { ...service('mail', calls), start: () => Promise.reject(new Error('not yet')) }
    await rejection(lifecycle({ parallel: true }).register(failing).start())
    expect(calls).toEqual(['mail destroy'])
  })

  test.each(['stop', 'destroy'] as const)('%s() on a new lifecycle calls nothing', async (call) => {
    const calls: string[] = []
    await lifecycle({ parallel: true }).register(service('cache', calls))[call]()
    expect(calls).toEqual([])
  })

  test('a spread service writes to the copy', async () => {
    const original = {
      isUp: false,
      start() {
        this.isUp = true
      },
    }
    const copy = { name: 'cache', ...original }
    await lifecycle().register(copy).start()
    expect(original.isUp).toBe(false)
    expect(copy.isUp).toBe(true)
  })

  test('Object.assign keeps the methods and the this of a class instance', async () => {
    class Cache {
      isUp = false
      start() {
        this.isUp = true
      }
    }
    const cache = new Cache()
    await lifecycle()
      .register(Object.assign(cache, { name: 'cache' }))
      .start()
    expect(cache.isUp).toBe(true)
  })
})

test('lifecyclemanager: a shutdown before ready skips drain handlers, but not stop or destroy', async () => {
  const events: string[] = []
  const warming = gate()
  const lc = lifecycle({ logger: memoryLogger() })
    .on('drain', () => events.push('drain'))
    .on('terminate', () => events.push('terminate'))
    .register({
      name: 'server',
      start() {},
      stop: () => events.push('stop'),
      destroy: () => events.push('destroy'),
    })
    .register({
      name: 'warm',
      start({ signal }) {
        warming.open()
        return aborted(signal)
      },
    })
  const boot = rejection(lc.start())
  await warming
  await lc.shutdown()
  await boot
  expect(events).toEqual(['stop', 'terminate', 'destroy'])
})

describe('tyboost', () => {
  test('there is no Controller', async () => {
    expect(await import('@lc/express')).not.toHaveProperty('Controller')
  })

  test.each([
    ['a missing service', '@mail', 'mail'],
    ['a cycle', '@greeter', 'cycle'],
  ])('%s fails the boot', async (_, dependency, message) => {
    const lc = lifecycle()
      .use(web(express()))
      .register(services({ name: 'greeter', definition: Map, dependencies: [dependency] }))
    await expect(lc.start()).rejects.toThrow(message)
  })
})

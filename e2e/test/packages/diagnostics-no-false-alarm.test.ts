import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Child, RawClient, repoRoot, runScript, tempFolder, toolNode } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

describe('our own plugins leak nothing', () => {
  test.each([
    ['destroy()', 'SIGUSR1'],
    ['a signal', 'SIGTERM'],
  ] as const)('after %s, with clients still connected', async (_, signal) => {
    const source = `
      import { lifecycle } from '@lc/core'
      import { leaks, stalls } from '@lc/diagnostics'
      import { env } from '@lc/env'
      import { serve, web } from '@lc/express'
      import { k8s } from '@lc/k8s'
      import express from 'express'
      const host = '127.0.0.1'
      const probes = k8s({ port: 0, host, drainDelay: 50 })
      const app = express()
        .get('/', async (_, res) => res.send('served'))
        .get('/events', (_, res) => res.type('text/event-stream').write('data: open\\n\\n'))
      const lc = lifecycle().use(leaks({ fail: true })).use(stalls({ after: 30_000 })).use(env()).use(probes).use(web(app))
        .register({ name: 'db', check: async () => true })
        .register(serve({ port: 0, host, streamGrace: 50 }))
      await lc.start()
      process.on('SIGUSR1', () => lc.destroy())
      console.log('ports', lc.get('http').address().port, probes.port)`
    const child = runScript(source, { cwd: e2e })
    const [, port, probePort] = await child.printed(/ports (\d+) (\d+)/)
    const connect = (to = '') => RawClient.connect(Number(to))
    await (await connect(port)).get('/').read('served')
    await (await connect(port)).get('/events').read('open')
    await (await connect(probePort)).get('/ready').read('200 OK')
    await connect(probePort)
    child.signal(signal)
    const { code, stderr } = await child.exited
    expect(stderr).not.toContain('Still holding')
    expect(code).toBe(0)
  })
})

describe('the examples leak nothing', () => {
  /** Runs an example as it is, but with `leaks()` on each lifecycle that it makes. */
  function runExample(name: string, env: object, ...args: string[]): Child {
    const folder = tempFolder(
      {
        'core.js': `
          import { lifecycle as plain } from '@lc/core'
          import { leaks } from '@lc/diagnostics'
          export * from '@lc/core'
          export const lifecycle = (options) => (console.log('watched'), plain(options).use(leaks({ fail: true })))`,
        'preload.js': `
          import { registerHooks } from 'node:module'
          const isExample = (url = '') => url.startsWith(${JSON.stringify(pathToFileURL(join(repoRoot, 'examples/')).href)})
          registerHooks({
            resolve: (name, context, next) =>
              next(name === '@lc/core' && isExample(context.parentURL) ? import.meta.url.replace('preload', 'core') : name, context),
          })`,
      },
      e2e,
    )
    const preload = pathToFileURL(join(folder, 'preload.js')).href
    const cwd = join(repoRoot, 'examples', name)
    return new Child(toolNode, ['--import', preload, 'src/main.ts', ...args], {
      cwd,
      env: { ...env },
    })
  }

  async function expectNoLeak(child: Child): Promise<void> {
    const { code, stdout, stderr } = await child.exited
    expect(stdout).toContain('watched')
    expect(stderr).not.toContain('Still holding')
    expect(code).toBe(0)
  }

  const spool = () => ({ SPOOL: tempFolder({ 'inbox/a': 'one' }), JOB_TIME: '10ms' })

  test('orders, with its outbox', async () => {
    const child = runExample('orders', {
      PORT: '0',
      PROBE_PORT: '0',
      LC_PROBE_PORT: '0',
      DATABASE_PATH: ':memory:',
      PAYMENT_TIME: '10ms',
    })
    const [, port] = await child.printed(/Listening on \S+:(\d+)/)
    const orders = `http://127.0.0.1:${port}/api/orders`
    await fetch(orders, { method: 'POST', body: '{"item":"tea"}' })
    await fetch(`${orders}/1/pay`, { method: 'POST' })
    await child.printed('Mailed')
    child.signal('SIGTERM')
    await expectNoLeak(child)
  })

  test('the worker', async () => {
    const child = runExample('worker', spool())
    await child.printed('Finished')
    child.signal('SIGTERM')
    await expectNoLeak(child)
  })

  test('the worker with --once', () => expectNoLeak(runExample('worker', spool(), '--once')))
})

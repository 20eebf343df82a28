import { Child, freePort, lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { bin, e2e } from '../support/launched.ts'

/** Each sets `server`, and has the framework close it on SIGTERM as it would its own. */
const FRAMEWORKS = {
  'Apollo Server': `
    const { ApolloServer } = await import('@apollo/server')
    const { ApolloServerPluginDrainHttpServer } = await import('@apollo/server/plugin/drainHttpServer')
    await new ApolloServer({
      typeDefs: 'type Query { ok: Boolean }',
      stopOnTerminationSignals: true,
      plugins: [ApolloServerPluginDrainHttpServer({ httpServer: server })],
    }).start()`,
  NestJS: `
    const { Module } = await import('@nestjs/common')
    const { NestFactory } = await import('@nestjs/core')
    class App { onApplicationShutdown() { server.close() } }
    Module({})(App)
    const nest = await NestFactory.createApplicationContext(App, { logger: false })
    nest.enableShutdownHooks()`,
}

async function start(framework: string, exclusive: boolean, launcher: string[] = []) {
  const program = `
    import { once } from 'node:events'
    import { createServer } from 'node:http'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    import { k8s } from '@lc/k8s'
    const server = createServer((req, res) => res.end('served'))
    await lifecycle()
      .use(k8s({ port: false, exclusive: ${exclusive} }))
      .register(async () => { ${framework} })
      .register(serve({ server, host: '127.0.0.1' }))
      .on('beforeDrain', () => {
        console.log('draining')
        return once(process.stdin, 'data')
      })
      .start()
    console.log('ready')`
  const port = await freePort()
  const cwd = tempFolder({ 'main.js': program }, e2e)
  const env = { PORT: String(port) }
  const child = new Child(process.execPath, [...launcher, 'main.js'], { cwd, env })
  await child.printed('^ready')
  return { child, url: `http://127.0.0.1:${port}` }
}

test.each(Object.entries(FRAMEWORKS))(
  'the signal handler of %s gets one warning',
  async (_, source) => {
    const { child } = await start(source, false)
    await child.printed('Another listener')
    expect(lines(child.stderr)).toEqual([
      expect.stringMatching(/added at .*node_modules.* handles SIGTERM and SIGINT/),
    ])
  },
)

test.each(Object.entries(FRAMEWORKS))(
  'with exclusive, %s does not undo the drain',
  async (_, source) => {
    const { child, url } = await start(source, true)
    child.signal('SIGTERM')
    await child.printed('draining')
    expect(await (await fetch(url)).text()).toBe('served')
    child.process.stdin!.write('\n')
    expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
  },
)

test("tsx's relay of signals is no rival", async () => {
  const { child } = await start('', false, [bin('tsx/dist/cli.mjs')])
  child.signalGroup('SIGKILL')
  expect((await child.exited).stderr).toBe('')
})

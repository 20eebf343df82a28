// Each tracer reports the same under serve() as under listen(), to a mock on loopback.
import { Child, collector, tempFolder, toolNode } from '@lc/testkit'
import { decode } from '@msgpack/msgpack'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

interface Tracer {
  /** CommonJS that starts it with `url`, and defines `flush`. */
  setUp: string
  spans(path: string, body: Buffer): string[]
}

const TRACERS: Record<string, Tracer> = {
  'dd-trace': {
    setUp: `
      require('dd-trace').init({ url, flushInterval: 0 })
      const flush = () => {}`,
    spans: (path, body) =>
      path.endsWith('/traces')
        ? (decode(body) as any[][])
            .flat()
            .filter(({ name }) => /^(express|router)/.test(name))
            .map(({ name, resource, error }) => `${name} ${resource} ${error}`)
        : [],
  },
  Sentry: {
    setUp: `
      const Sentry = require('@sentry/node')
      Sentry.init({ dsn: url.replace('//', '//key@') + '/1', tracesSampleRate: 1 })
      const flush = () => Sentry.flush(10_000)`,
    spans: (_, body) =>
      String(body)
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line))
        .flatMap((item) => [
          ...(item.spans
            ? [item.transaction, ...item.spans.map((span: any) => span.description)]
            : []),
          ...(item.items ?? []).flatMap((span: any) => (span.span_id ? span.name : [])),
        ]),
  },
  OpenTelemetry: {
    setUp: `
      const { NodeTracerProvider, BatchSpanProcessor } = require('@opentelemetry/sdk-trace-node')
      const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-http')
      const exporter = new OTLPTraceExporter({ url: url + '/v1/traces' })
      const provider = new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] })
      provider.register()
      new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)()
      new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)()
      const flush = () => provider.shutdown()`,
    spans: (_, body) =>
      JSON.parse(String(body))
        .resourceSpans.flatMap(({ scopeSpans }: any) => scopeSpans)
        .flatMap(({ spans }: any) => spans.map(({ name }: any) => name)),
  },
}

const program = (setUp: string, from: string) => `
  const [url, mode] = process.argv.slice(2)
  ${setUp}
  const express = require('${from}')
  const { setTimeout: sleep } = require('node:timers/promises')
  const orders = express.Router()
    .param('id', function loadOrder(req, res, next) { next() })
    .get('/:id', async function showOrder(req, res) { await sleep(1); res.end() })
  const app = express()
    .use(function checkSession(req, res, next) { next() })
    .use('/api/orders', orders)
    .use('/admin', express().get('/users/:id', function showUser(req, res) { res.end() }))
    .get('/fail', function fail() { throw new Error('failed') })
    .use(function showError(error, req, res, next) { res.status(500).end() })
  const server = require('node:http').createServer(app)
  const lc = require('@lc/core').lifecycle()
    .register(require('@lc/express').serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
  server.on('listening', () => console.log('port', server.address().port))
  if (mode === 'serve') lc.start()
  else server.listen(0, '127.0.0.1')
  process.once('SIGTERM', async () => {
    await (mode === 'serve' ? lc.destroy() : new Promise((resolve) => server.close(resolve)))
    await flush()
  })`

const DATADOG_STAYS_LOCAL = {
  DD_TRACE_AGENT_PROTOCOL_VERSION: '0.4',
  DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
  DD_REMOTE_CONFIGURATION_ENABLED: 'false',
  DD_CRASHTRACKING_ENABLED: 'false',
  DD_TRACE_STARTUP_LOGS: 'false',
}

async function reported({ setUp, spans }: Tracer, from: string, mode: string): Promise<string[]> {
  const received: string[] = []
  const mock = await collector((body, path) => received.push(...spans(path, body)))
  const cwd = tempFolder({ 'main.cjs': program(setUp, from) }, e2e)
  const args = ['main.cjs', `http://127.0.0.1:${mock}`, mode]
  const child = new Child(toolNode, args, { cwd, env: DATADOG_STAYS_LOCAL })
  const [, port] = await child.printed(/port (\d+)/)
  for (const path of ['/api/orders/1', '/api/orders/2', '/admin/users/3', '/fail']) {
    await (await fetch(`http://127.0.0.1:${port}${path}`)).text()
  }
  child.signal('SIGTERM')
  expect((await child.exited).code).toBe(0)
  return received.toSorted()
}

describe.each(['express4', 'express'])('on %s', (from) => {
  test.each(Object.keys(TRACERS))('%s reports the same routes and spans', async (name) => {
    const bare = await reported(TRACERS[name]!, from, 'listen')
    for (const part of ['GET /api/orders/:id', 'checkSession']) {
      expect(bare).toContainEqual(expect.stringContaining(part))
    }
    expect(await reported(TRACERS[name]!, from, 'serve')).toEqual(bare)
  })
})

test.each([
  ['a crash', `{ name: 'worker', start: () => setTimeout(fail, 50) }`],
  ['a failed init', `{ name: 'db', init: fail }`],
])('Sentry gets the error of %s, though it is slow to send', async (_, step) => {
  let received = ''
  const mock = await collector((body) => (received += String(body)))
  const main = `
    import { lifecycle } from '@lc/core'
    import { signals } from '@lc/signals'
    import * as Sentry from '@sentry/node'
    import { setTimeout as sleep } from 'node:timers/promises'
    Sentry.init({ dsn: 'http://key@127.0.0.1:${mock}/1', beforeSend: (event) => sleep(200, event) })
    function fail() { throw new Error(['last', 'words'].join(' ')) }
    await lifecycle().use(signals()).register(${step}).start()`
  const child = new Child(toolNode, ['main.js'], { cwd: tempFolder({ 'main.js': main }, e2e) })
  expect((await child.exited).code).toBe(1)
  expect(received).toContain('last words')
})

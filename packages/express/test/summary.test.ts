import { createServer } from 'node:http'
import { never, RawClient, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { serving } from './helpers.ts'

const stream = (_req: any, res: any) =>
  res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n')
const workOn = async (_req: any, res: any) => (res.end(), never())
const withListener = () => createServer((req, res) => workOn(req, res) as any)

test.each([
  ['LC_REQUESTS_CUT', { handler() {}, limits: { shutdownTimeout: 3000 } }, {}],
  ['LC_REQUESTS_CUT', { handler() {} }, { force: true }],
  ['LC_STREAMS_ENDED', { handler: stream, streamGrace: 0 }, {}],
  ['LC_HANDLERS_GIVEN_UP', { create: withListener, handlerGrace: 0 }, {}],
  ['LC_HANDLERS_GIVEN_UP', { create: withListener }, { force: true }],
])('the summary counts each of %s (%#)', async (code, options, how) => {
  const { lc, port, server } = await serving({ idleGrace: 0, ...options })
  for (let count = 0; count < 3; count++) {
    const arrived = new Promise((resolve) => server.once('request', resolve))
    ;(await RawClient.connect(port)).get('/a?token=1')
    await arrived
  }
  await new Promise((resolve) => setTimeout(resolve, 50))
  await lc.shutdown(how)
  expect(lc.summary.losses).toContainEqual({ step: 'http', code, count: 3, names: ['GET /a'] })
})

test('a drain that has waited for its request has no loss', async () => {
  const { lc, port, arrived, release, server } = await serving({ idleGrace: 0 })
  ;(await RawClient.connect(port)).get('/hold')
  await arrived()
  const ended = lc.shutdown()
  await until(() => !server.listening)
  release.open()
  await ended
  expect(lc.summary.losses).toEqual([])
})

import { once } from 'node:events'
import { createServer } from 'node:http'
import { never, RawClient } from '@lc/testkit'
import { expect, test } from 'vitest'
import { serving } from './helpers.ts'

async function warningsOfDrain(handler: (req: any, res: any) => unknown, options: object = {}) {
  const create = () => createServer(handler)
  const { lc, port, server, logger } = await serving({ create, ...options })
  const client = await RawClient.connect(port)
  client.get('/a').socket.pause()
  await once(server, 'request')
  await lc.stop()
  return logger.lines.warn
}

test('a wait of over 5 s is called slow, unless the drain has chosen it', async () => {
  const [feed, pausedRange, handler] = await Promise.all([
    warningsOfDrain((_req, res) => (res.write(':'), once(res, 'close')), { endless: () => true }),
    warningsOfDrain((_req, res) => void res.writeHead(206).end(Buffer.alloc(64_000_000))),
    warningsOfDrain((_req, res) => (res.end(), never())),
  ])
  expect({ feed, pausedRange }).toEqual({ feed: [], pausedRange: [] })
  expect(handler[0]).toContain('still in stop (waiting for GET /a)')
})

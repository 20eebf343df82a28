import { once } from 'node:events'
import { get } from 'node:http'
import { rejection } from '@lc/testkit'
import { expect, test } from 'vitest'
import { serving } from './helpers.ts'

const SIZE = 64_000_000

/** A response that is too large for the kernel's buffers, and that its client does not read. */
async function unread(status: number, options: object) {
  const handler = (_req: any, res: any) => res.writeHead(status).end(Buffer.alloc(SIZE))
  const made = await serving({ handler, streamGrace: 0, idleGrace: 0, ...options })
  const [res] = await once(get({ host: '127.0.0.1', port: made.port, path: '/video' }), 'response')
  res.on('error', () => {})
  return made
}

test('a range whose client has paused is ended, with no warning', async () => {
  const { lc, logger } = await unread(206, { limits: { shutdownTimeout: Infinity } })
  await lc.stop()
  expect(logger.lines.info).toContainEqual(expect.stringContaining('Ended GET /video'))
  expect(logger.lines.warn).toEqual([])
})

test.each([
  ['a whole file', 200, {}],
  ['a range that `endless` says to wait for', 206, { endless: () => false }],
])('%s is waited for to the end of the budget', async (_, status, options) => {
  const { lc } = await unread(status, { ...options, limits: { shutdownTimeout: 3000 } })
  expect((await rejection(lc.stop())).message).toContain('GET /video')
})

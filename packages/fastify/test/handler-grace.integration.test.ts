import { setTimeout as sleep } from 'node:timers/promises'
import { fastify } from 'fastify'
import { expect, test, vi } from 'vitest'
import { setup } from './helpers.ts'

test('without a handlerGrace, an onResponse hook gets an idleGrace that is above 5 s', async () => {
  const audited = vi.fn()
  const app = fastify().addHook('onResponse', () => sleep(6000).then(audited))
  const { lc, logger } = setup(app, { idleGrace: 15_000 })
  await lc.start()
  await fetch(app.listeningOrigin, { method: 'HEAD', headers: { connection: 'close' } })
  await lc.destroy()
  expect(audited).toHaveBeenCalledOnce()
  expect(logger.lines.warn).toEqual([])
}, 30_000)

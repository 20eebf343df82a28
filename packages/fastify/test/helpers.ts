import { lifecycle } from '@lc/core'
import { serveFastify } from '@lc/fastify'
import { memoryLogger, portOf, RawClient } from '@lc/testkit'
import { onTestFinished } from 'vitest'

export function setup(app: any, options: object = {}, limits: object = {}) {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger, ...limits })
  lc.register(serveFastify(app, { port: 0, host: '127.0.0.1', idleGrace: 50, ...options }))
  onTestFinished(() => lc.shutdown({ force: true }))
  const ask = async (path: string) => (await RawClient.connect(portOf(app.server))).get(path)
  return { lc, logger, ask }
}

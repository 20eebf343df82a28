import { nats, postgres, rabbitmq, redis, type Server } from '@lc/testkit/servers'
import { onTestFinished } from 'vitest'

const untilTheTestEnds = (start: () => Promise<Server>) => async (): Promise<Server> => {
  const server = await start()
  onTestFinished(() => server.close())
  return server
}

export const redisServer = untilTheTestEnds(redis)
export const postgresServer = untilTheTestEnds(postgres)
export const natsServer = untilTheTestEnds(nats)
export const rabbitServer = untilTheTestEnds(rabbitmq)

/** Gives the port of a Redis that stays up. */
export const startRedis = async (): Promise<number> => (await redisServer()).port

/** Gives the port of a PostgreSQL that stays up. */
export const startPostgres = async (): Promise<number> => (await postgresServer()).port

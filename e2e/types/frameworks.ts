import type { Server } from 'node:http'
import type { Http2Server } from 'node:http2'
import { lifecycle } from '@lc/core'
import { serveFastify } from '@lc/fastify'
import { serveNest } from '@lc/nest'
import type { INestApplicationContext, NestApplicationOptions } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify'
import { fastify } from 'fastify'
import { exactly, Pool } from './same.js'

const plain = lifecycle()
  .register({ name: 'port', init: () => 80 })
  .register(serveFastify(fastify({ logger: true }), { port: ({ port }) => port }))
  .register(serveFastify(fastify({ http2: true }), { name: 'h2' }))
plain.get('http') satisfies Server
plain.get('h2') satisfies Http2Server
// @ts-expect-error It serves the app's own server.
serveFastify(fastify(), { server: fastify().server })

const web = lifecycle()
  .register({ name: 'port', init: () => 80 })
  .register(
    serveNest(
      (options) => NestFactory.create<NestFastifyApplication>(Pool, new FastifyAdapter(), options),
      { port: ({ port }: { port: number }) => port },
    ),
  )
exactly<NestFastifyApplication>()(web.get('nest'))
exactly<Server>()(web.get('http'))

const worker = lifecycle().register(
  serveNest((options) => NestFactory.createApplicationContext(Pool, options)),
)
exactly<INestApplicationContext>()(worker.get('nest'))
exactly<undefined>()(worker.get('http'))
serveNest((options) => NestFactory.createMicroservice(Pool, options))
const createApp = (options: NestApplicationOptions) => NestFactory.create(Pool, options)
serveNest(createApp)
// @ts-expect-error It takes a function, so that creation is inside the boot.
serveNest(NestFactory.create(Pool))

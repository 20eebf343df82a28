import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { serve, web } from '@lc/express'
import { k8s } from '@lc/k8s'
import express from 'express'

const local = { port: 0, host: '127.0.0.1' }
const lc = lifecycle({ linger: 0 })
  .use(env({ files: [`${import.meta.dirname}/boot.env`] }))
  .use(k8s(local))
  .use(web(express().get('/', (_req, res) => res.end('ok'))))
  .register({
    name: 'db',
    env: [
      { name: 'DATABASE_URL', type: 'url' },
      { name: 'POOL_SIZE', type: 'integer' },
    ],
    init: ({ env }) => ({ url: env.DATABASE_URL }),
    check: () => true,
    destroy() {},
  })
  .register(serve(local))
await lc.start()
const { port } = lc.get('http').address()
console.log(JSON.stringify({ port, bytes: process.memoryUsage.rss() }))

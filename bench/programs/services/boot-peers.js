import { createTerminus } from '@godaddy/terminus'
import { config } from 'dotenv'
import { cleanEnv, num, url } from 'envalid'
import express from 'express'

config({ path: `${import.meta.dirname}/boot.env`, quiet: true })
const { DATABASE_URL } = cleanEnv(process.env, { DATABASE_URL: url(), POOL_SIZE: num() })

const server = express()
  .get('/', (_req, res) => res.end('ok'))
  .listen(0, '127.0.0.1', () => {
    console.log(JSON.stringify({ port: server.address().port, bytes: process.memoryUsage.rss() }))
  })
createTerminus(server, { healthChecks: { '/ready': async () => DATABASE_URL !== '' } })

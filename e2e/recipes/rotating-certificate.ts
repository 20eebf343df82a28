import { createServer } from 'node:https'
import { lifecycle } from '@lc/core'
import { env, readEnv } from '@lc/env'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'

const app = express().get('/', (_req, res) => void res.send('Hello'))
const server = createServer(app)
const config = env()
const { TLS_REFRESH } = readEnv([{ name: 'TLS_REFRESH', type: 'duration', default: '1m' }])

let current = ''

async function loadCertificate() {
  const key = await config.read('TLS_KEY')
  const cert = await config.read('TLS_CERT')
  if (cert === current) return
  server.setSecureContext({ key, cert })
  current = cert
}

await lifecycle({ logger: console })
  .use(signals())
  .use(config)
  .register({
    name: 'tls',
    env: [{ name: 'TLS_KEY' }, { name: 'TLS_CERT' }],
    init: loadCertificate,
  })
  .register(serve({ server }))
  .loop(loadCertificate, {
    interval: TLS_REFRESH,
    onError: (error) => console.warn(`Kept the old certificate: ${String(error)}`),
  })
  .start()

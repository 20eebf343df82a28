import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import * as Sentry from '@sentry/node'
import express from 'express'

Sentry.init() // reads SENTRY_DSN

const app = express().get('/', (_req, res) => void res.send('Hello'))

await lifecycle({ logger: console })
  .use(signals())
  .use(web(app))
  .register(serve())
  .on('exit', async ({ errors }) => {
    for (const error of errors) Sentry.captureException(error)
    await Sentry.close(2000)
  })
  .start()

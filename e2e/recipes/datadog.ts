import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
require('dd-trace').init({ flushInterval: 500 }) // before what it traces is loaded
const express: typeof import('express') = require('express')

const app = express().get('/orders/:id', (_req, res) => void res.send('Hello'))

await lifecycle({ logger: console }).use(signals()).use(web(app)).register(serve()).start()

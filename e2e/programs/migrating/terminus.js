import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { k8s } from '@lc/k8s'
import express from 'express'
import { Pool } from './pool.js'

const app = express()
const probes = k8s({ port: false, paths: { ready: '/healthcheck' } })
app.use(probes.endpoints())

await lifecycle()
  .use(probes) // in a pod, keeps serving for at least 5 s after SIGTERM
  .use(web(app))
  .register({
    name: 'db',
    init: () => new Pool(),
    check: (_, db) => db.query('select 1'),
    destroy: (_, db) => db.end(),
  })
  .register(serve()) // on PORT or 3000
  .start()

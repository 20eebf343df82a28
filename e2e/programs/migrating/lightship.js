import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { k8s } from '@lc/k8s'
import express from 'express'
import { Pool } from './pool.js'

await lifecycle()
  .use(k8s())
  .use(web(express()))
  .register({ name: 'db', init: () => new Pool(), destroy: (_, db) => db.end() })
  .register(serve())
  .start()

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'

const app = express()

await lifecycle({ logger: console })
  .use(signals())
  .use(web(app))
  .register({
    name: 'archive',
    async init({ defer, logger, shutdown, signal }) {
      const child = spawn('gzip', { detached: true, stdio: ['pipe', 'pipe', 'inherit'] })
      defer(() => child.kill('SIGKILL')) // runs last, in case it is stuck
      await once(child, 'spawn')
      child.stdin.on('error', () => {}) // the write fails
      logger.info(`gzip is process ${child.pid}`)
      child.on('exit', (code, killedBy) => {
        const wasAsked = signal.aborted && code === 0
        if (!wasAsked) shutdown({ error: new Error(`gzip ended with ${killedBy ?? code}`) })
      })

      const file = createWriteStream('orders.gz', { flags: 'a' })
      const finished = Promise.all([once(child, 'exit'), pipeline(child.stdout, file)])
      defer(async () => {
        child.stdin.end() // gzip then finishes; most other programs need child.kill()
        await finished
      })
      return child.stdin
    },
  })
  .register({
    name: 'api',
    imports: ['archive'],
    init({ archive }) {
      app.post('/orders/:item', async (req, res) => {
        await sleep(200)
        await new Promise((resolve, reject) => {
          archive.write(`${req.params.item}\n`, (error) => (error ? reject(error) : resolve(null)))
        })
        res.sendStatus(202)
      })
    },
  })
  .register(serve())
  .start()

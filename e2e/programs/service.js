// A service for launchers to run. It needs 400 ms to clean up, and notes each event in a file.
import { appendFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'

const note = (event) => appendFileSync(process.env.EVENTS, `${event}\n`)
const server = createServer((_req, res) => setTimeout(() => res.end(String(process.pid)), 2))

await lifecycle()
  .use(signals())
  .register({
    name: 'db',
    init: () => sleep(300),
    destroy: () => sleep(400).then(() => note('cleaned')),
  })
  .register(serve({ server, host: '127.0.0.1' }))
  .on('ready', () => note('ready'))
  .on('exit', ({ code, signal }) => note(`exit ${code} ${signal}`))
  .start()

import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import { WebSocketServer } from 'ws'

const server = createServer()
const sockets = new WebSocketServer({ server })
sockets.on('connection', (socket) => socket.on('message', (data) => socket.send(data)))

await lifecycle({ logger: console })
  .use(signals())
  .register(serve({ server }))
  .on('drain', () => sockets.clients.forEach((socket) => socket.close(1012, 'Restarting')))
  .start()

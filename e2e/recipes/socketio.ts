import { open } from 'node:fs/promises'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import { Server } from 'socket.io'

const server = createServer() // or createServer(app)
const io = new Server(server)

await lifecycle({ logger: console })
  .use(signals())
  .register({ name: 'db', init: () => open('chat.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'chat',
    imports: ['db'],
    init({ db, logger, waitUntil }) {
      async function save(line: string) {
        await sleep(200)
        await db.write(`${line}\n`)
      }
      io.on('connection', (socket) => {
        socket.on('say', (text: string, acknowledge?: () => void) => {
          io.emit('said', text)
          waitUntil(save(text)).then(acknowledge).catch(logger.error)
        })
        socket.on('disconnect', () =>
          waitUntil(db.write(`${socket.id} left\n`)).catch(logger.error),
        )
      })
    },
    destroy: () => io.close(),
  })
  .register(serve({ server, streamGrace: 0 }))
  .start()

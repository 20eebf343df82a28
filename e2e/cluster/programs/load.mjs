// Sends RATE requests a second to URL for at most an hour, and never retries. Every other one may
// reuse a connection. Prints each loss, and a count every two seconds.
import { Agent, get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

const { URL, RATE } = process.env
const keeping = new Agent({ keepAlive: true })
const print = (fields) => console.log(JSON.stringify({ ...fields, now: Date.now() }))

/** Resolves to what went wrong, if anything did. */
function send(agent) {
  return new Promise((resolve) => {
    const sentAt = Date.now()
    let hadConnected = false
    const lose = (error) => resolve({ error, sentAt, hadConnected, wasKept: request.reusedSocket })
    const request = get(URL, { agent, signal: AbortSignal.timeout(10_000) }, (response) => {
      response.on('error', (error) => lose(error.code)).resume()
      response.on('end', () =>
        response.statusCode === 200 ? resolve() : lose(response.statusCode),
      )
    })
    request.on('error', (error) => lose(error.code === 'ABORT_ERR' ? 'timeout' : error.code))
    request.on('socket', (socket) => {
      if (socket.connecting) socket.once('connect', () => (hadConnected = true))
      else hadConnected = true
    })
  })
}

// The Service takes a moment to be routed.
while (await send(false)) await sleep(1000)

let [sent, answered] = [0, 1]
setInterval(() => print({ answered }), 2000)
setInterval(
  () => {
    void send(sent++ % 2 ? keeping : false).then((loss) => (loss ? print(loss) : answered++))
  },
  1000 / Number(RATE),
)
setTimeout(() => process.exit(), 3_600_000)

// A consumer as @uphold/process-manager users have it.
const { EventEmitter } = require('node:events')
const { setTimeout: sleep } = require('node:timers/promises')
const { lifecycle } = require('@lc/core')
const { signals } = require('@lc/signals')

const mode = process.argv[2]
const messages = new EventEmitter()
const lc = lifecycle()
  .use(signals())
  .on('drain', () => console.log('drain'), { name: 'consumer' })
  .on('terminate', () => console.log('disconnect'), { name: 'database' })
  .on('exit', ({ errors }) => console.log(`exit: ${errors.map(({ message }) => message).join()}`), {
    name: 'reporter',
  })

messages.on(
  'message',
  // A tracked call never becomes an unhandled rejection.
  // oxlint-disable-next-line typescript/no-misused-promises
  lc.track(async (text) => {
    await sleep(mode === 'force' ? 600_000 : 50)
    console.log(`handled ${text}`)
  }),
)

let polls = 0
function poll() {
  console.log(`poll ${++polls}`)
  if (polls < 2) return { interval: 1 }
  messages.emit('message', 'hello')
  void lc.shutdown({ error: new Error('first') })
  void lc.shutdown({ error: new Error('second'), force: mode === 'force' })
  return undefined
}

if (mode === 'once') lc.once(async () => console.log('migrated'))
else lc.loop(poll, { interval: 600_000 })
void lc.start()

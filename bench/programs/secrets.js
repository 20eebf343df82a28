// node secrets.js <line> <tokens>
// Prints what one line through ctx.logger and pino costs, with secrets and with none.
import { generateKeyPairSync, randomBytes } from 'node:crypto'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { pino } from 'pino'

const [kind, tokens] = process.argv.slice(2)
const TURNS = 21
const MICROSECONDS_A_TURN = 20_000

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
const source = { JWT_PRIVATE_KEY: privateKey.export({ type: 'pkcs8', format: 'pem' }) }
for (let n = 0; n < Number(tokens); n++)
  source[`SERVICE_${n}_TOKEN`] = randomBytes(24).toString('base64')

const record = {
  id: 'r-1',
  method: 'GET',
  url: '/orders/1',
  status: 200,
  user: { id: 'u1', roles: ['a', 'b'] },
  items: [
    { sku: 'x', n: 1 },
    { sku: 'y', n: 2 },
  ],
}
const row = (_, id) => ({ id, sku: `sku${id}`, name: `name${id}`, city: 'Oslo' })
const textOf = (piece) => piece.repeat(Math.ceil(90_000 / piece.length))
const LINES = {
  record: ['info', record, 'Done'],
  off: ['debug', record, 'Done'],
  rows: ['info', { rows: Array.from({ length: 1000 }, row) }, 'Done'],
  text: ['info', textOf('She says "yes", and order 1234 is on its way to Oslo. ')],
  cuts: ['info', textOf('she says "…yes" ')],
  beginnings: ['info', textOf('-----BEGIN PRIVATE ')],
}
const [level, ...args] = LINES[kind]

async function loggerWith(names) {
  // As a real destination does, it turns the line into bytes.
  const logger = pino({}, { write: (line) => Buffer.from(line) })
  const lc = lifecycle({ logger })
    .use(env({ source }))
    .register({ name: 'api', env: names.map((name) => ({ name })), init: (ctx) => ctx.logger })
  await lc.init()
  return lc.get('api')
}

/** CPU time, in microseconds. */
function costOfALine(logger, count) {
  const before = process.cpuUsage()
  for (let n = 0; n < count; n++) logger[level](...args)
  const { user, system } = process.cpuUsage(before)
  return (user + system) / count
}

function linesInATurn(logger) {
  let count = 1
  while (costOfALine(logger, count) * count < MICROSECONDS_A_TURN) count *= 2
  return count
}

const loggers = [await loggerWith([]), await loggerWith(Object.keys(source))]
// The first few turns only warm up.
for (let turn = 0; turn < 5; turn++) loggers.forEach(linesInATurn)
const counts = loggers.map(linesInATurn)
const turn = () => loggers.map((logger, index) => costOfALine(logger, counts[index]))
console.log(JSON.stringify(Array.from({ length: TURNS }, turn)))

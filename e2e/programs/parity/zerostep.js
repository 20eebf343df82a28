// Modules as zerostep users write them, unchanged.
const { lifecycle } = require('@lc/core')
const { env } = require('@lc/env')
const { signals } = require('@lc/signals')

const modules = [
  {
    name: 'store',
    export: 'db',
    env: [
      { name: 'size', default: 10, hint: 'How many', valid: (size) => size > 0 },
      { name: 'login', showValue: false },
    ],
    init(ctx) {
      ctx.note = 'kept on ctx'
      return { size: ctx.env.size }
    },
    destroy: (ctx, db) => ctx.logger.info(`closing ${db.size}, ${ctx.note}`),
  },
  {
    name: 'server',
    imports: ['db'],
    init(ctx) {
      if (process.argv[2] === 'fail') throw new Error('no start')
      ctx.logger.info(`serving ${ctx.db.size}`)
      return setInterval(() => {}, 1000)
    },
    destroy: () => Promise.reject(new Error('no stop')),
  },
]

const logger = (name) => ({
  info: (message) => console.log(`${name}: ${message}`),
  error: (message) => console.error(`${name}: ${message}`),
})

void lifecycle({ name: 'shop', logger })
  .use(env({ source: { login: 'hunter2' } }))
  .use(signals())
  .register(modules[0])
  .register(modules[1])
  .start()

import { defineStep, lifecycle } from '@lc/core'
import { env, readEnv, type Variable } from '@lc/env'
import { z } from 'zod'
import { exactly, Pool } from './same.js'

const lc = lifecycle()
  .use(env())
  .register({
    name: 'all',
    env: [
      { name: 'TEXT', hint: 'Any text', valid: (text) => exactly<string>()(text) },
      { name: 'PORT', type: 'port', valid: (port) => exactly<number>()(port) },
      { name: 'URL', type: 'url', showValue: false },
      { name: 'FLAG', default: false },
      { name: 'SIZE', default: 5, valid: (size) => size > 0 },
      { name: 'WAIT', type: 'duration', default: '30s' },
      { name: 'HOSTS', type: 'list', optional: true },
      { name: 'EXTRA', type: 'json' },
      { name: 'LEVEL', choices: ['info', 'debug'], default: 'info' },
      { name: 'SINCE', schema: z.coerce.date() },
    ],
    init({ env }) {
      exactly<string>()(env.TEXT)
      exactly<number>()(env.PORT)
      exactly<string>()(env.URL)
      exactly<boolean>()(env.FLAG)
      exactly<number>()(env.SIZE)
      exactly<number>()(env.WAIT)
      exactly<string[] | undefined>()(env.HOSTS)
      exactly<unknown>()(env.EXTRA)
      exactly<'info' | 'debug'>()(env.LEVEL)
      exactly<Date>()(env.SINCE)
      // @ts-expect-error It was not declared.
      console.log(env.HOME)
      return new Pool()
    },
    destroy: ({ env }, pool) => [exactly<number>()(env.PORT), exactly<Pool>()(pool)],
  })

// @ts-expect-error Another step declared it.
lc.register({ name: 'other', init: ({ env }) => env.PORT })
// @ts-expect-error There is no such type.
lc.register({ name: 'wrong', env: [{ name: 'A', type: 'prot' }], init() {} })
// @ts-expect-error There is no such field.
lc.register({ name: 'wrong', env: [{ name: 'A', defualt: 1 }], init() {} })
// @ts-expect-error No name.
lc.register({ name: 'wrong', env: [{ type: 'port' }], init() {} })

const mailer = defineStep<{ all: Pool }>()({
  name: 'mailer',
  imports: ['all'],
  env: [{ name: 'RETRIES', type: 'integer', valid: (count) => count < 10 }],
  init: ({ env, all }) => (exactly<Pool>()(all), env.RETRIES),
})
exactly<number>()(lc.register(mailer).get('mailer'))
exactly<number>()(lc.register([mailer]).get('mailer'))

const shared = [{ name: 'REGION', choices: ['eu', 'us'] }] as const satisfies Variable[]
lc.register({ name: 'shared', env: shared, init: ({ env }) => exactly<'eu' | 'us'>()(env.REGION) })

const now = readEnv(
  [
    { name: 'PORT', type: 'port', valid: (port) => exactly<number>()(port) },
    { name: 'LEVEL', choices: ['info', 'debug'], optional: true },
    { name: 'SINCE', schema: z.coerce.date() },
  ],
  { files: ['.env'], expand: true },
)
exactly<number>()(now.PORT)
exactly<'info' | 'debug' | undefined>()(now.LEVEL)
exactly<Date>()(now.SINCE)
exactly<'eu' | 'us'>()(readEnv(shared).REGION)
// @ts-expect-error It was not declared.
console.log(now.HOME)
// @ts-expect-error There is no such field.
readEnv([{ name: 'A', defualt: 1 }])
// @ts-expect-error It cannot wait for a source.
readEnv([], { source: async () => ({}) })

const config = env({
  source: async ({ signal }) => ({ ...process.env, ABORTED: signal.aborted }),
})
const password = config.read('DB_PASSWORD')
exactly<Promise<string>>()(password)
exactly<Promise<number>>()(config.read<number>('PORT'))
const region = config.read(shared[0])
exactly<Promise<'eu' | 'us'>>()(region)
// @ts-expect-error A source gives an object.
env({ source: async () => 'A=1' })

const settings = z.object({ REGION: z.enum(['eu', 'us']), NOTE: z.string().optional() })
const regional = defineStep({ name: 'regional', env: settings.shape, init: ({ env }) => env.NOTE })
exactly<string | undefined>()(lc.register(regional).get('regional'))
exactly<string | undefined>()(lc.register([regional]).get('regional'))
lc.register({
  name: 'record',
  env: { ...settings.shape, PORT: z.coerce.number().default(80) },
  init({ env }) {
    exactly<number>()(env.PORT)
    exactly<'eu' | 'us'>()(env.REGION)
    // @ts-expect-error It was not declared.
    console.log(env.HOME)
  },
})
exactly<number>()(readEnv({ PORT: z.coerce.number() }).PORT)
// @ts-expect-error That is no schema.
lc.register({ name: 'wrong', env: { PORT: 8080 }, init() {} })
// @ts-expect-error It takes the shape.
lc.register({ name: 'wrong', env: settings, init() {} })
// @ts-expect-error It is not a list.
lc.register({ name: 'wrong', env: { name: 'PORT' }, init() {} })
// @ts-expect-error Nor is this.
lc.register({ name: 'wrong', env: 'PORT', init() {} })

env({ source: undefined, files: undefined, expand: undefined })
lc.register({ name: 'none', env: undefined, init() {} })
const unset = readEnv(
  [
    { name: 'A', hint: undefined, type: undefined, choices: undefined, valid: undefined },
    { name: 'B', schema: undefined, optional: undefined, showValue: undefined },
  ],
  { source: undefined, logger: undefined },
)
exactly<string>()(unset.A)
exactly<string>()(unset.B)

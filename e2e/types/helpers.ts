// Functions that users write apart from the call that takes them, or that they pass on to.
import {
  lifecycle,
  logWarning,
  type Cause,
  type HandlerOptions,
  type Logger,
  type LoggerOption,
  type LoopOptions,
  type Loss,
  type LossCode,
  type LossReport,
  type OnceOptions,
  type Plugin,
  type ShutdownReason,
  type ShutdownStart,
  type TrackOptions,
  type WarningCode,
} from '@lc/core'
import { env, readEnv, type EnvOf } from '@lc/env'
import { k8s, type ManifestOptions } from '@lc/k8s'
import { worker } from '@lc/worker'
import { pgBoss, type PgBossJob } from '@lc/worker/pg-boss'
import { exactly, Pool } from './same.js'

const createApp = (logger: LoggerOption) =>
  lifecycle({ logger })
    .use(env())
    .register({ name: 'db', init: () => new Pool() })
const lc = createApp(console)
createApp(() => console)
// @ts-expect-error A logger needs `error`.
createApp({ info() {} })

// Options
const every = (interval: number): LoopOptions<never> => ({ interval })
const withDb = (timeout: number): OnceOptions<'db'> => ({ imports: ['db'], timeout })
const logged = (name: string): TrackOptions => ({ name, onError: console.error })
const within = (timeout: number): HandlerOptions => ({ timeout })
const probesOn = (options: ManifestOptions) => k8s().manifest(options)
lc.loop(() => {}, every(1000))
lc.once(({ db }) => exactly<Pool>()(db), withDb(1000))
lc.track(() => {}, logged('message'))
lc.on('ready', () => {}, within(1000))
probesOn({ port: 'http' })
// @ts-expect-error `once` is no event listener.
lc.once('ready', () => {})

// Going down
const quit = (reason: ShutdownReason) => lc.shutdown({ reason })
const onDrain = ({ reason }: Cause) => exactly<ShutdownReason>()(reason)
lc.on('drain', onDrain)
// @ts-expect-error There is no such reason.
void quit('bored')

class Countdown implements Plugin {
  readonly name = 'countdown'
  beforeShutdown(shutdown: ShutdownStart) {
    exactly<number>()(shutdown.timeLeft())
  }
}
lc.use(new Countdown())

// Variables
const variables = [{ name: 'PORT', type: 'port' }] as const
const portOf = (env: EnvOf<typeof variables>) => exactly<number>()(env.PORT)
lc.register({ name: 'client', env: variables, init: ({ env }) => portOf(env) })
portOf(readEnv(variables))

// Jobs
const pack = ({ data }: PgBossJob<{ item: string }>) => exactly<string>()(data.item)
const from = pgBoss<{ item: string }>(({ boss }) => boss, 'orders')
lc.register(worker({ name: 'orders', from, run: pack }))

// Codes. An editor offers the literals of a union, and those are what `Extract` finds.
declare function offered<Code, Known>(): Extract<Code, Known>
exactly<'LC_REQUESTS_CUT'>()(offered<Loss['code'], 'LC_REQUESTS_CUT' | 'LC_SLOW'>())
exactly<'LC_JOBS_GIVEN_UP'>()(offered<LossReport['code'], 'LC_JOBS_GIVEN_UP'>())
exactly<'LC_SLOW'>()(offered<Parameters<typeof logWarning>[1], 'LC_SLOW' | 'MINE'>())
exactly<'LC_LISTEN_FAILED'>()(offered<WarningCode, 'LC_LISTEN_FAILED'>())

// Any other string still fits.
declare const own: string
declare const logger: Logger
const unsent = (names: string[]): LossReport => ({ step: 'mail', code: 'MAIL_UNSENT', names })
lc.reportLoss(unsent(['welcome']))
lc.reportLoss({ step: 'mail', code: own })
logWarning(logger, own, 'The cache is empty.')
export const alerts: LossCode[] = ['LC_REQUESTS_CUT', 'MAIL_UNSENT', own]
export const isUnsent = ({ code }: Loss) => code === 'MAIL_UNSENT' || code.startsWith('MAIL_')
export const counts = (all: Record<string, number>, { code }: Loss) => all[code]
export interface OwnLoss extends Loss {
  readonly code: string
}
// @ts-expect-error A code is text.
logWarning(logger, 404, 'Not found.')

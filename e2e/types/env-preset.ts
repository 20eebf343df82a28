// `WithEnv` marks a lifecycle, and must not change what fits where.
import { lifecycle, type Context, type Lifecycle, type Plugin } from '@lc/core'
import { env, type EnvPlugin, type WithEnv } from '@lc/env'
import { exactly, Pool } from './same.js'

declare function extraOf<Extra>(app: Lifecycle<unknown, Extra>): Extra
const config: EnvPlugin = env()
exactly<WithEnv>()(extraOf(lifecycle().use(config)))

declare const plain: Plugin
export const mock: ReturnType<typeof env> = {
  ...plain,
  example: () => '',
  markdown: () => '',
  read: config.read,
}
export const withContext: EnvPlugin = { ...config, context: ({ name }) => ({ env: { name } }) }
export const withNothing: EnvPlugin = { ...config, context() {} }
export const plugins: Plugin[] = [config, plain]

const db = { name: 'db', init: () => new Pool() } as const
const marked = lifecycle().use(env()).register(db)
const unmarked = lifecycle().register(db)
export const asUnmarked: typeof unmarked = marked
export const asMarked: typeof marked = unmarked
export const byHand: Lifecycle<{ db: Pool }> = marked
export const markedByHand: Lifecycle<{ db: Pool }, WithEnv> = marked
export const either = (Math.random() > 0.5 ? marked : unmarked).register({
  name: 'orders',
  imports: ['db'],
  init: (ctx) => exactly<Pool>()(ctx.db),
})

export let reassigned = lifecycle()
reassigned = reassigned.use(env())
marked.register((ctx: Context) => ctx.name)
marked.register({ name: 'typed', init: (ctx: Context) => ctx.name })

import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { memoryLogger } from '@lc/testkit'

/** Boots one step that declares `variables`. Gives its `ctx.env`, or the error. */
export async function read(variables: unknown[], source: object = {}, files?: unknown[]) {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger }).use(env({ source, files } as any))
  lc.register({ name: 'step', env: variables, init: (ctx: any) => ctx.env })
  const error = await lc.init().catch((caught: unknown) => caught)
  return { values: error ? undefined : lc.get('step'), error, message: error?.message, logger }
}

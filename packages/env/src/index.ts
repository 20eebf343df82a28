import type { EnvOf, Inferred, Schemas } from './declare/inference.js'

export type { Variable } from './declare/declaration.js'
export type { EnvOf } from './declare/inference.js'
export { env, type EnvPlugin, type WithEnv } from './env.js'
export type { EnvOptions } from './read/options.js'
export { readEnv, type ReadEnvOptions } from './read-env.js'

declare module '@lc/core' {
  interface StepFields<Fields> {
    /** The environment variables that the step reads from `ctx.env`: a list, or schemas by name. */
    env?: Inferred<Fields> | Schemas<Fields> | undefined
  }
  interface ContextFields<Fields> {
    /** The variables that this step declares, parsed. Needs the `env()` plugin. */
    readonly env: EnvOf<Fields>
  }
  interface ErrorCodes {
    /** Variables are missing or wrong, or a `.env` file cannot be read. */
    LC_INVALID_ENV: true
  }
}

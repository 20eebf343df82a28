import type { EnvOf, Inferred } from './declare/inference.js'

export type { Variable } from './declare/declaration.js'
export { env, type EnvPlugin } from './env.js'
export type { EnvOptions } from './read/options.js'
export { readEnv, type ReadEnvOptions } from './read-env.js'

declare module '@lc/core' {
  interface StepFields<Fields> {
    /** The environment variables that the step reads from `ctx.env`. */
    env?: Inferred<Fields>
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

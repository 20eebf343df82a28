import {
  LifecycleError,
  logWarning,
  type LifecycleHandle,
  type Limit,
  type Logger,
  type Plugin,
  type StepRef,
} from '@lc/core'
import {
  declarationsOf,
  declareForStep,
  type Declaration,
  type Variable,
} from './declare/declaration.js'
import { createEnvObject } from './read/env-object.js'
import { example } from './documents/example.js'
import { groupBy, type Groups } from './declare/group-by.js'
import type { ValueOf } from './declare/inference.js'
import { KnownSecrets } from './read/known-secrets.js'
import { markdown } from './documents/markdown.js'
import { Names } from './declare/names.js'
import { readerOf, setReader } from './read/nested.js'
import { checkEnvOptions, type EnvOptions } from './read/options.js'
import { readAll } from './read/reading.js'
import { requireValid, reportLines, type Reading } from './read/report.js'
import { Reloader, type InitialRead } from './read/reloader.js'
import { secretByName } from './secrets/secrets-in.js'
import { kindOf } from './secrets/show.js'

/**
 * Marks a lifecycle that uses `env()`. It adds nothing to `ctx`. But a package that exports such a
 * lifecycle names it in its declarations, and so its users get the types of `env` without importing
 * `@lc/env`. Name it where you write the lifecycle's type by hand.
 *
 * @example
 * ```ts
 * export const service = (): Lifecycle<unknown, WithEnv> => lifecycle().use(env())
 * ```
 */
export interface WithEnv {}

/**
 * The plugin that `env()` makes. Pass it to `use()` before you call its methods.
 *
 * @example
 * ```ts
 * const config: EnvPlugin = env()
 * lc.use(config).register({ name: 'db', env: [{ name: 'DATABASE_URL', type: 'url' }], init() {} })
 * writeFileSync('.env.example', config.example())
 * ```
 */
export interface EnvPlugin extends Plugin {
  // `use()` infers what a plugin adds from the last of these two, and so finds `WithEnv`. Extending
  // `Plugin<WithEnv>` would do that too, but then a plain `Plugin`, whose `context` gives `unknown`,
  // could not be spread into a mock. When the compiler compares overloads, it reads a type
  // parameter as `any`, so that such a `context` fits both. The first has the same type parameter
  // only so that the `step` of a mock's own `context` is still inferred.
  context?<_ extends WithEnv>(step: StepRef): unknown
  context?<Added extends WithEnv>(step: StepRef): Added
  /** The text of a `.env.example`. It needs no boot. */
  example(): string
  /** A Markdown table of the variables. It needs no boot. */
  markdown(): string
  /**
   * Reads and validates a declared variable again, once the boot has begun. If that fails, it warns
   * and gives the last good value. `ctx.env` does not change.
   */
  read<Value = string>(name: string): Promise<Value>
  /** The same for an entry of a step's `env`, which gives the value its type. */
  read<const Each extends Variable>(variable: Each): Promise<ValueOf<Each>>
}

/** Makes each step's `ctx.env` from what a boot read. */
function envObjectsOf(
  { resolved, sources }: Reading,
  secrets: KnownSecrets,
): (definition: object) => object {
  const byOwner = groupBy(resolved, ({ declaration }) => declaration.owner)
  const byName = groupBy(resolved, ({ declaration }) => declaration.name)
  function readOther(name: string): unknown {
    const declared = byName.get(name)
    if (declared) return declared[0].value
    const text = sources.plain(name)
    secrets.add([text], name, secretByName(name))
    return text
  }
  return (definition) => createEnvObject(byOwner.get(definition) ?? [], readOther)
}

function findDeclaration(declared: Groups<string, Declaration>, wanted: unknown): Declaration {
  const name = typeof wanted === 'string' ? wanted : (wanted as Variable | undefined)?.name
  if (typeof name !== 'string') {
    const message = `read() needs the name of a variable, but got ${kindOf(wanted)}.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  const all = declared.get(name)
  const match = all?.find(({ variable }) => wanted === name || variable === wanted)
  if (match) return match
  if (all) {
    const message = `read() got an object for "${name}" that is in no step's "env". Pass the same object, or the name.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  const near = new Names([...declared.values()].flat()).near(name)
  const advice = near ? `Did you mean "${near}"?` : `Add it to a step's "env".`
  const message = `read() was asked for "${name}", which no step declares. ${advice}`
  throw new LifecycleError('LC_UNKNOWN_NAME', message)
}

/**
 * Reads what steps declare in `env`, and gives it to them as `ctx.env`. All steps are checked at
 * boot, before any runs, and one `LC_INVALID_ENV` error lists every problem.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { env } from '@lc/env'
 *
 * await lifecycle()
 *   .use(env({ files: ['.env'] }))
 *   .register({
 *     name: 'cache',
 *     env: [{ name: 'CACHE_TIME', type: 'duration', default: '30s' }],
 *     init: ({ env }) => ({ seconds: env.CACHE_TIME / 1000 }),
 *   })
 *   .start()
 * ```
 */
export function env(options: EnvOptions = {}): EnvPlugin {
  checkEnvOptions('env()', options)
  const secrets = new KnownSecrets()
  /** What each step's `env` was when it was registered. The step may use that field for itself later. */
  const registered = new WeakMap<object, Declaration[]>()
  let host: { readonly lifecycle: LifecycleHandle; readonly logger: Logger } | undefined
  let envObjectOf: ((definition: object) => object) | undefined
  /** Kept from the first `read()`, since no step can be added after a boot. */
  let declared: Groups<string, Declaration> | undefined

  function used(): NonNullable<typeof host> {
    if (host) return host
    const message = 'This env() plugin knows no steps yet. Pass it to use() first.'
    throw new LifecycleError('LC_INVALID_STATE', message)
  }

  const declarations = (): Declaration[] => declarationsOf(used().lifecycle.steps, registered)

  /** Reads and validates every variable, for a boot or for `validate()`. It changes no `ctx.env`. */
  async function check(limit: Limit): Promise<InitialRead> {
    const { logger } = used()
    const timeout = limit.timeLeft()
    const all = declarations()
    const names = new Names(all)
    const reading = await readAll(all, { names, options, secrets }, limit).catch(
      (error: unknown) => {
        // Only here is the error of a `source` logged with its causes and fields.
        secrets.addFailure((error as Error | undefined)?.cause)
        throw error
      },
    )
    requireValid(reading, (warning) => logWarning(logger, 'LC_DOUBTFUL_ENV', warning))
    return { reading, names, options, secrets, logger, timeout }
  }

  async function read(wanted: unknown): Promise<unknown> {
    const { lifecycle } = used()
    const reader = readerOf(lifecycle)
    if (!reader) {
      const message = `read() came before a boot of "${lifecycle.name}" had read its variables. Call it in a step or later, or use readEnv().`
      throw new LifecycleError('LC_INVALID_STATE', message)
    }
    declared ??= groupBy(declarations(), ({ name }) => name)
    return reader.read(findDeclaration(declared, wanted))
  }

  return {
    name: 'env',
    fields: {
      env(given, { name, definition }) {
        registered.set(definition, declareForStep(given, name, definition))
      },
    },
    '~secretValues': () => secrets.values(),
    setup(lifecycle, logger) {
      host = { lifecycle, logger }
      declared = undefined
    },
    on: {
      async validate(_, limit) {
        const { reading } = await check(limit)
        return { env: envObjectsOf(reading, secrets)({}) }
      },
    },
    async beforeBoot({ phases }, limit) {
      if (!phases.includes('init')) return
      const boot = await check(limit)
      for (const line of reportLines(boot.reading)) boot.logger.info(line)
      envObjectOf = envObjectsOf(boot.reading, secrets)
      setReader(used().lifecycle, new Reloader(boot))
    },
    context: ({ definition }: StepRef) => ({ env: envObjectOf?.(definition) }),
    dispose: () => readerOf(used().lifecycle)?.dispose(),
    example: () => example(declarations()),
    markdown: () => markdown(declarations()),
    read: read as EnvPlugin['read'],
  }
}

import {
  checkOptions,
  LifecycleError,
  type LifecycleHandle,
  type Logger,
  type Plugin,
} from '@lc/core'
import { declarationsOf, declare, type Declaration } from './declaration.js'
import { example, markdown } from './documents.js'
import { createEnvObject } from './env-object.js'
import { resolve, type Resolved } from './resolve.js'
import { Sources, type Source } from './sources.js'

/** What `env()` takes. */
export interface EnvOptions {
  /** Where variables are read from, at boot. Never written to. Defaults to `process.env`. */
  source?: Source
  /** `.env` files. The source wins over them, and a later file over an earlier. Missing ones are skipped. */
  files?: readonly (string | URL)[]
}

/** The plugin that `env()` makes. Its methods need `use()`, but no boot. */
export interface EnvPlugin extends Plugin {
  /** The text of a `.env.example`. */
  example(): string
  /** A Markdown table of the variables. */
  markdown(): string
}

function invalidEnv(fileProblems: string[], resolved: Resolved[]): LifecycleError | undefined {
  const lines = [...fileProblems]
  for (const { declaration, problem } of resolved) {
    const { name, step, hint } = declaration
    if (problem) lines.push(`${name} (step "${step}") ${problem}.${hint ? `\n    ${hint}` : ''}`)
  }
  if (lines.length === 0) return undefined
  const count = lines.length > 1 ? `${lines.length} problems. Fix them` : 'a problem. Fix it'
  const message = [`The environment has ${count} and start again:`, ...lines].join('\n  - ')
  return new LifecycleError('LC_INVALID_ENV', message)
}

function report(resolved: Resolved[], logger: Logger): void {
  const lines = resolved.map(
    ({ declaration, shown, origin }) =>
      `${declaration.name} = ${shown}${origin ? ` (${origin})` : ''}`,
  )
  for (const line of new Set(lines)) logger.info(line)
}

/**
 * Reads what steps declare in `env`, and gives it to them as `ctx.env`. All steps are checked at
 * boot, before any runs, and one `LC_INVALID_ENV` error lists every problem.
 */
export function env(options: EnvOptions = {}): EnvPlugin {
  checkOptions('env()', options, {
    source: 'object',
    files: [
      'a list of paths, such as [".env"]',
      (files) =>
        Array.isArray(files) &&
        files.every((file) => typeof file === 'string' || file instanceof URL),
    ],
  })
  let lc: LifecycleHandle | undefined
  let logger: Logger
  let sources: Sources
  let resolved: Resolved[] = []

  function declarations(): Declaration[] {
    if (lc) return declarationsOf(lc.steps)
    throw new LifecycleError(
      'LC_INVALID_STATE',
      'This env() plugin knows no steps yet. Pass it to use() first.',
    )
  }

  function readOther(name: string): unknown {
    const declared = resolved.find(({ declaration }) => declaration.name === name)
    return declared ? declared.value : sources.plain(name)
  }

  return {
    name: 'env',
    fields: { env: (list, { name, definition }) => void declare(list, name, definition) },
    setup(lifecycle, log) {
      lc = lifecycle
      logger = log
    },
    async beforeBoot({ phases }) {
      if (!phases.includes('init')) return
      sources = new Sources(options.source ?? process.env, logger)
      for (const file of options.files ?? []) await sources.addFile(file)
      const all = declarations()
      const names = new Set(all.map(({ name }) => name))
      resolved = await Promise.all(all.map((declaration) => resolve(declaration, sources, names)))
      const error = invalidEnv(sources.problems, resolved)
      if (error) throw error
      report(resolved, logger)
    },
    context({ definition }) {
      const own = definition.env
        ? resolved.filter(({ declaration }) => declaration.owner === definition)
        : []
      return { env: createEnvObject(own, readOther) }
    },
    example: () => example(declarations()),
    markdown: () => markdown(declarations()),
  }
}

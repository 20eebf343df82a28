import type { Plugin } from '../api/plugin.js'
import { throwAny } from '../base/error-log.js'
import { LifecycleError } from '../base/errors.js'
import { Call, type CallResult } from '../calls/call.js'
import { pluginHandler, type Handler } from '../registry/handlers.js'
import type { Scope } from '../registry/scope.js'
import { warnOfUnaskedWorkers } from '../registry/selection.js'
import { aroundCall } from '../running/around-call.js'
import type { EngineParts } from './assemble.js'

/** Without this, a forgotten plugin would leave variables silently unchecked. */
export function findUnreadEnv(scopes: readonly Scope[]): LifecycleError | undefined {
  const step = scopes
    .filter((scope) => !scope.activePlugins.some(({ fields }) => fields?.env))
    .map(({ steps }) => steps.find(({ declaresEnv, replacement }) => declaresEnv && !replacement))
    .find(Boolean)
  if (!step) return undefined
  const message = `Step "${step.path}" declares "env", but no plugin reads it. Install @lc/env and add .use(env()).`
  return new LifecycleError('LC_MISSING_PLUGIN', message, { step: step.path })
}

/** `validate()` rejects with these errors, so they are not added to `lc.errors`. */
const HOOK_OPTIONS = { stage: 'check', onError() {} } as const

/** What each plugin's handler returned. */
type Validated = Map<Plugin, unknown>

function askHandlers(
  scope: Scope,
  { hooks }: EngineParts,
  validated: Validated,
): Promise<CallResult>[] {
  const ask = (handler: Handler): Promise<CallResult> =>
    hooks.runHandler(handler, scope, 'validate', {}, HOOK_OPTIONS)
  const ofPlugins = scope.ownPlugins().flatMap((plugin) => {
    if (!plugin.on?.validate) return []
    return ask(pluginHandler(plugin, plugin.on.validate)).then((result) => {
      validated.set(plugin, result.value)
      return result
    })
  })
  return [...ofPlugins, ...scope.handlers.of('validate').map(ask)]
}

function askSteps(
  scope: Scope,
  { caller, logger }: EngineParts,
  validated: Validated,
): Promise<CallResult>[] {
  const setup = {
    lifecycle: scope.lifecycle,
    plugins: scope.activePlugins.map(({ name }) => name),
    validated: Object.fromEntries(
      scope.activePlugins.map((each) => [each.name, validated.get(each)]),
    ),
  }
  return scope.steps
    .filter(
      ({ replacement, definition }) =>
        !replacement && typeof definition.validateSetup === 'function',
    )
    .map((step) => {
      const call = new Call({
        step: step.path,
        phase: 'validate',
        stage: 'check',
        timeout: step.timeout('init'),
      })
      const info = { kind: 'check', name: step.path, phase: 'validate' } as const
      const work = (): unknown => step.definition.validateSetup?.(setup)
      return caller.run(call, aroundCall(scope.activePlugins, info, work, logger))
    })
}

/** Asks plugins, handlers and steps what a boot would refuse. It seals nothing. */
export async function validate(root: Scope, parts: EngineParts): Promise<void> {
  const scopes = root.allScopes()
  warnOfUnaskedWorkers(root, parts.logger)
  const validated: Validated = new Map()
  const results = await Promise.all(scopes.flatMap((scope) => askHandlers(scope, parts, validated)))
  // A call with neither a result nor an error was given up on.
  if (results.every(({ ok, error }) => ok || error)) {
    results.push(
      ...(await Promise.all(scopes.flatMap((scope) => askSteps(scope, parts, validated)))),
    )
  }
  const errors = [findUnreadEnv(scopes), ...results.map(({ error }) => error)]
  throwAny(errors.filter((error) => error !== undefined))
  // Going down gives up on these calls, and a missing answer must not count as a pass.
  if (results.every(({ ok }) => ok)) return
  throw new LifecycleError(
    'LC_ABORTED',
    'validate() has no answer, because the lifecycle went down meanwhile.',
  )
}

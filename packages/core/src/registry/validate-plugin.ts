import { show } from '@lc/internal/show'
import type { Plugin } from '../api/plugin.js'
import type { StepRef } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import { isObject } from '../base/options.js'
import { findTypo, keysOf } from './spelling.js'

const HOOKS = ['setup', 'beforeBoot', 'context', 'wrap', 'afterInit', 'dispose', 'last']

const MEMBERS = {
  functions: [...HOOKS, 'aroundCall', 'beforeShutdown'],
  values: ['name', 'brings', 'fields', 'on', 'handlesEmptyLoop'],
}

/** Finds a hook that core will never call. It gets only a warning, as the plugin may call it. */
export function findPluginWarning(plugin: Plugin): string | undefined {
  const members = plugin as unknown as Record<string, unknown>
  if (typeof members.beforeDrain === 'function' && !plugin.on?.beforeDrain) {
    return 'has "beforeDrain", which nothing reads. The handler of an event goes in "on".'
  }
  return findTypo(members, keysOf(members), MEMBERS)
}

function findPluginProblem(input: unknown): string | undefined {
  if (typeof input === 'function') return `a function. Call it: use(${input.name || 'plugin'}()).`
  if (!isObject(input) || typeof input.name !== 'string' || !input.name) {
    return `${show(input)}. A plugin is an object with a "name".`
  }
  if (['init', 'start', 'stop', 'destroy'].some((phase) => phase in input)) {
    return `"${input.name}", which is a step. Pass it to register().`
  }
  const members = [
    ...HOOKS.map((hook) => [hook, input[hook]] as const),
    ...Object.entries(input.on ?? {}),
    ...Object.entries(input.fields ?? {}),
  ]
  const wrong = members.find(([, value]) => value !== undefined && typeof value !== 'function')
  return wrong && `"${input.name}", whose "${wrong[0]}" must be a function.`
}

export function validatePlugin(input: unknown): asserts input is Plugin {
  const problem = findPluginProblem(input)
  if (problem) throw new LifecycleError('LC_INVALID_PLUGIN', `use() got ${problem}`)
}

/** Lets each plugin refuse the fields that it claims. */
export function validateFields(plugins: readonly Plugin[], step: StepRef): void {
  for (const { fields } of plugins) {
    for (const field in fields) {
      const value = (step.definition as unknown as Record<string, unknown>)[field]
      if (value !== undefined) fields[field]?.(value, step)
    }
  }
}

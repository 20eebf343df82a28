// The calls that add to a lifecycle. Each throws, and changes nothing, if it is given bad input.
import type { Plugin } from '../api/plugin.js'
import type { Step } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import { Log } from '../base/log.js'
import { logWarning } from '../base/logger.js'
import { checkEvent } from './handlers.js'
import type { RoutineSettings } from './routine-settings.js'
import { OTHER_VERSION, SCOPE, StepEntry, type RoutineEntry, type Scope } from './scope.js'
import { findPluginWarning, validateFields, validatePlugin } from './validate-plugin.js'
import { validateStep } from './validate-step.js'

/** Lets each plugin refuse the fields that it claims, in every step of `scope`. */
function validateAllFields(scope: Scope, plugins: readonly Plugin[]): void {
  for (const { path, definition, replacement } of scope.allSteps()) {
    if (!replacement) validateFields(plugins, { name: path, definition })
  }
}

function addStep(scope: Scope, definition: Step, plugins: readonly Plugin[]): StepEntry {
  const { name, imports = [] } = definition
  validateFields(plugins, { name: scope.prefix + name, definition })
  const imported = imports.map((each) =>
    scope.names.resolveImport(each, `Step "${name}" imports`, name),
  )
  const step = new StepEntry(scope, definition, imported)
  scope.names.add(step)
  scope.steps.push(step)
  return step
}

function addNested(scope: Scope, inner: Scope, plugins: readonly Plugin[]): void {
  const refusal = inner.version === scope.version ? inner.refusalToNest(scope) : OTHER_VERSION
  if (refusal) throw new LifecycleError('LC_INVALID_STEP', `Lifecycle "${inner.name}" ${refusal}`)
  addStep(scope, { name: inner.name }, []).nested = inner
  inner.parent = scope
  validateAllFields(inner, plugins)
}

function addItem(scope: Scope, item: unknown, plugins: readonly Plugin[]): void {
  const inner = (item as { [SCOPE]?: Scope } | undefined)?.[SCOPE]
  if (inner) addNested(scope, inner, plugins)
  else if (Array.isArray(item)) for (const each of item) addItem(scope, each, plugins)
  else {
    const warn = (problem: string, name: string): void =>
      new Log(scope, scope.name).warn('LC_MISSPELT', problem, { step: scope.prefix + name })
    addStep(scope, validateStep(item, plugins, warn), plugins)
  }
}

/** Makes a nested lifecycle its own again. */
export function detachNested(step: StepEntry): void {
  if (step.nested) step.nested.parent = undefined
  step.nested = undefined
}

/** Adds all of `items`, or none. */
export function registerSteps(scope: Scope, items: readonly unknown[]): void {
  scope.refuseOnceSealed('register')
  const countBefore = scope.steps.length
  try {
    addItem(scope, items.length > 0 ? items : undefined, scope.activePlugins)
  } catch (error) {
    for (const step of scope.steps.splice(countBefore)) detachNested(step)
    scope.names.keepOnly(scope.steps)
    throw error
  }
}

export function registerPlugin(scope: Scope, plugin: unknown, brought = false): void {
  scope.refuseOnceSealed('use')
  validatePlugin(plugin)
  if (!scope.plugins.admits(plugin, brought)) return
  for (const event of Object.keys(plugin.on ?? {})) checkEvent(event)
  validateAllFields(scope, [plugin])
  const logger = new Log(scope, plugin.name).forPlugin()
  const warning = findPluginWarning(plugin)
  if (warning) logWarning(logger, 'LC_MISSPELT', `Plugin "${plugin.name}" ${warning}`)
  plugin.setup?.(scope.lifecycle, logger)
  for (const companion of plugin.brings ?? []) registerPlugin(scope, companion, true)
  scope.plugins.add(plugin, brought)
}

export function registerRoutine(scope: Scope, settings: RoutineSettings): RoutineEntry {
  const asker = `The ${settings.kind} routine "${scope.prefix}${settings.name}" imports`
  const imports = settings.importRefs.map((each) => scope.names.resolveImport(each, asker))
  const routine = { ...settings, scope, imports }
  scope.routines.push(routine)
  return routine
}

export function replaceStep(scope: Scope, name: string, value: unknown): void {
  scope.refuseOnceSealed('replace')
  const step = scope.names.resolve(name, 'replace() was asked for')
  if (step.isExported && value == null) {
    const message = `replace() got ${value} for the export "${name}". Give it a value.`
    throw new LifecycleError('LC_EMPTY_EXPORT', message, { step: step.path })
  }
  detachNested(step)
  step.replacement = { value }
}

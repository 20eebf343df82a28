// only() and without(): what they leave out is taken off the lifecycle before it boots.
import { show } from '@lc/internal/show'
import { listNames } from '../base/describe.js'
import { LifecycleError } from '../base/errors.js'
import type { Log } from '../base/log.js'
import { nearest } from '../base/nearest.js'
import { LEFT_OUT } from './names.js'
import { detachNested } from './register.js'
import type { RoutineEntry, Scope, StepEntry } from './scope.js'

type Entry = StepEntry | RoutineEntry
type Selecting = 'only' | 'without'

const isStep = (entry: Entry): entry is StepEntry => 'definition' in entry
const labelOf = (entry: Entry): string =>
  isStep(entry)
    ? `step "${entry.path}"`
    : `${entry.kind} routine "${entry.scope.prefix}${entry.name}"`

/** A replaced step runs nothing, so it needs nothing. */
const importsOf = (entry: Entry): readonly StepEntry[] =>
  isStep(entry) && entry.replacement ? [] : entry.imports

/** The steps and routines of `scope`, and of the lifecycles nested in it. */
function entriesIn(scope: Scope): Entry[] {
  return scope.allScopes().flatMap(({ steps, routines }) => [...steps, ...routines])
}

/** Everything that goes by one of `names`. Inside a nested lifecycle, that is `outer/inner`. */
function findNamed(scope: Scope, method: Selecting, names: readonly unknown[]): Entry[] {
  const byName = new Map<string, Entry[]>()
  for (const entry of entriesIn(scope)) {
    const prefix = entry.scope.prefix.slice(scope.prefix.length)
    for (const name of new Set([entry.name, isStep(entry) ? entry.key : entry.name])) {
      const sameName = byName.get(prefix + name) ?? []
      sameName.push(entry)
      byName.set(prefix + name, sameName)
    }
  }
  return names.flatMap((name) => {
    if (typeof name !== 'string') {
      const message = `${method}() takes names, each as an argument of its own, but got ${show(name)}.`
      throw new LifecycleError('LC_INVALID_OPTION', message)
    }
    const isLeftOut = scope.names.isLeftOut(name)
    const found = byName.get(name) ?? (isLeftOut && method === 'without' ? [] : undefined)
    if (found) return found
    const near = nearest(name, byName.keys())
    const advice = near
      ? `Did you mean "${near}"?`
      : `So far there are: ${listNames(byName.keys())}. A routine goes by its "name" option, or else its function's name.`
    const problem = isLeftOut ? LEFT_OUT : `no step or routine goes by that name. ${advice}`
    throw new LifecycleError(
      'LC_UNKNOWN_NAME',
      `${method}() was asked for ${show(name)}, but ${problem}`,
    )
  })
}

/** `named`, and all that they need. */
function withNeeds(named: readonly Entry[]): Set<Entry> {
  const kept = new Set(named)
  // A set also visits what is added to it on the way.
  for (const entry of kept) {
    for (const imported of importsOf(entry)) kept.add(imported)
    if (!isStep(entry) || entry.replacement) continue
    const { nested, scope, index } = entry
    for (const inner of nested ? [...nested.steps, ...nested.routines] : []) kept.add(inner)
    if (entry.needsAllEarlier) for (const earlier of scope.steps.slice(0, index)) kept.add(earlier)
  }
  return kept
}

/** To name or import a nested lifecycle is to ask for all of it. */
function withInnerSteps(entries: readonly Entry[]): Set<Entry> {
  return new Set(
    entries.flatMap((entry) => [entry, ...((isStep(entry) && entry.nested?.allSteps()) || [])]),
  )
}

/** Removes from `scope` each entry for which `keeps` is false. The rest keep their order. */
function prune(scope: Scope, keeps: (entry: Entry) => boolean): void {
  const steps = scope.steps
  const leftOut = [...steps, ...scope.routines].filter((entry) => !keeps(entry))
  scope.routines = scope.routines.filter(keeps)
  scope.steps = []
  let afterOrdinary = false
  for (const step of steps) {
    if (!keeps(step)) {
      afterOrdinary ||= !step.parallel || step.followsLeftOutStep
      detachNested(step)
      continue
    }
    step.followsLeftOutStep ||= afterOrdinary
    afterOrdinary = false
    step.imports = step.imports.filter(keeps)
    step.index = scope.steps.length
    scope.steps.push(step)
  }
  scope.names.keepOnly(
    scope.steps,
    leftOut.flatMap((entry) => (isStep(entry) ? [entry.name, entry.key] : entry.name)),
  )
}

export function keepOnly(scope: Scope, ...names: unknown[]): void {
  scope.refuseOnceSealed('only')
  if (names.length === 0) {
    throw new LifecycleError(
      'LC_INVALID_OPTION',
      'only() needs the name of at least one step or routine.',
    )
  }
  const named = findNamed(scope, 'only', names)
  const kept = withNeeds(named)
  const scopes = scope.allScopes()
  const isUsed = ({ steps, routines }: Scope): boolean =>
    [...steps, ...routines].some((entry) => kept.has(entry))
  // A nested lifecycle is kept if anything in it is. `allSteps` lists inner ones first.
  for (const step of scope.allSteps()) {
    if (step.nested && isUsed(step.nested)) kept.add(step)
  }
  for (const each of scopes.filter(isUsed)) prune(each, (entry) => kept.has(entry))
  const asked = withInnerSteps(named)
  for (const step of scope.allSteps()) step.isKeptUnnamed = !asked.has(step)
}

/**
 * A server keeps every earlier step, and so a worker that its role was not meant to have. This is
 * asked at the boot, since `without()` or `replace()` may yet follow `only()`.
 */
export function warnOfUnaskedWorkers(root: Scope, logger: Log): void {
  const workers = root
    .allSteps()
    .filter(
      (step) => step.isKeptUnnamed && step.stopsEarly && !step.isFromAdapter && !step.replacement,
    )
  if (workers.length === 0) return
  const imported = withInnerSteps(entriesIn(root).flatMap(importsOf))
  for (const { path } of workers.filter((step) => !imported.has(step))) {
    const message = `only() has kept the worker "${path}", because a later step, such as serve(), keeps all that is before it. To leave it out, add .without('${path}'). To run it, name it in only().`
    logger.warn('LC_DOUBTFUL_SETUP', message, { step: path })
  }
}

export function leaveOut(scope: Scope, ...names: unknown[]): void {
  scope.refuseOnceSealed('without')
  const named = findNamed(scope, 'without', names)
  const dropped = new Set(named)
  const insideDropped = new Set(
    named.flatMap((entry) => (isStep(entry) && entry.nested?.allScopes()) || []),
  )
  for (const entry of entriesIn(scope)) {
    if (dropped.has(entry) || insideDropped.has(entry.scope)) continue
    const needed = importsOf(entry).find((imported) => dropped.has(imported))
    if (!needed) continue
    const message = `without() cannot leave out "${needed.path}", because ${labelOf(entry)} imports it. Leave that out too, or use replace().`
    throw new LifecycleError('LC_INVALID_OPTION', message, { step: needed.path })
  }
  for (const each of scope.allScopes()) {
    if (!insideDropped.has(each)) prune(each, (entry) => !dropped.has(entry))
  }
}

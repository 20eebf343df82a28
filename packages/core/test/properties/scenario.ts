// Random applications and random things to do to them.
import * as fc from 'fast-check'

export const TIMEOUT = 300
export const BUDGET = 2000

const behaviour = fc.record({
  kind: fc.oneof(
    { weight: 14, arbitrary: fc.constant('ok' as const) },
    { weight: 4, arbitrary: fc.constantFrom('throw', 'non-error', 'hang', 'late') },
  ),
  // -1 is a synchronous call.
  ms: fc.constantFrom(-1, 0, 1, 20, 150),
  heedsSignal: fc.boolean(),
})

/** What the first, second and later calls of a phase do. With none, the step lacks that phase. */
const calls = (minLength = 0) => fc.array(behaviour, { minLength, maxLength: 3 })

const leaf = fc.record({
  parallel: fc.boolean(),
  imports: fc.array(fc.nat(5), { maxLength: 2 }),
  attempts: fc.constantFrom(1, 1, 1, 3),
  defers: fc.boolean(),
  job: fc.constantFrom(undefined, undefined, 100, 5000),
  init: calls(1),
  start: calls(),
  stop: calls(),
  destroy: calls(1),
})

const group = <Item>(item: fc.Arbitrary<Item>) =>
  fc.record({ parallel: fc.boolean(), items: fc.array(item, { maxLength: 4 }) })
const leafOr = <Item>(other: fc.Arbitrary<Item>) => fc.oneof({ weight: 4, arbitrary: leaf }, other)

export const scenario = fc.record({
  app: group(leafOr(group(leafOr(group(leaf))))),
  hooks: fc.record({
    ready: calls(),
    beforeDrain: calls(),
    drain: calls(),
    terminate: calls(),
    exit: calls(1),
  }),
  commands: fc.array(
    fc.record({
      call: fc.constantFrom(
        'start',
        'start',
        'start',
        'start',
        'init',
        'stop',
        'stop',
        'destroy',
        'shutdown',
        'force',
      ),
      // The wait after it: below 0, that many microtasks; else milliseconds.
      wait: fc.constantFrom(-1, -2, -7, -30, 0, 1, 20, 160, 400, 1000, 5000),
    }),
    { minLength: 1, maxLength: 7 },
  ),
})

type ValueOf<Source> = Source extends fc.Arbitrary<infer Value> ? Value : never
export type Behaviour = ValueOf<typeof behaviour>
export type Leaf = ValueOf<typeof leaf>
export type Group = { parallel: boolean; items: readonly (Leaf | Group)[] }
export type Scenario = ValueOf<typeof scenario>

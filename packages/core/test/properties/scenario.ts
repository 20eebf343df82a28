// Random applications and random things to do to them.
import * as fc from 'fast-check'
import { ODD_VALUES } from '../odd-values.ts'

export const TIMEOUT = 300
export const BUDGET = 2000
export const RETRY_DELAY = 30

/** What one call of user code does. */
export interface Behaviour {
  /** `late` succeeds, but after its timeout. `false` is a fault only in a check. */
  kind: 'ok' | 'false' | 'throw' | 'odd' | 'hang' | 'late'
  /** -1 is a synchronous call. */
  ms: number
  /** What it does in place of that, if its signal has aborted by the time that it ends. */
  onAbort: 'nothing' | 'throws the reason' | 'wraps the reason' | 'fails' | 'meets another timeout'
}

/** What the first, second and later calls do, in a cycle. With none, there is no such function. */
export type Script = readonly Behaviour[]
export type OnError = 'takes' | 'throws' | undefined

/** A link of a chain, which sets off the next as it ends. */
export interface Job {
  via: 'track' | 'waitUntil'
  behaviour: Behaviour
  onError: OnError
}

/** An earlier step of the same lifecycle. One that is not earlier is ignored. */
export interface Import {
  index: number
  by: 'name' | 'step'
}

/** What a step adds with `ctx.loop`, each time that the phase is called. */
export interface StepLoop {
  from: 'init' | 'start'
  runs: Script
  interval: number
  timeout: number | undefined
}

export interface Leaf extends Record<'init' | 'start' | 'stop' | 'destroy' | 'check', Script> {
  parallel: boolean
  imports: readonly Import[]
  attempts: number
  defers: boolean
  critical: boolean
  stopTakesStarted: boolean
  stopEarly: boolean
  /** Set off by each `start`. */
  jobs: readonly Job[]
  loops: readonly StepLoop[]
}

export interface Routine {
  kind: 'loop' | 'once'
  /** A run that succeeds returns `{ done: true }`. */
  saysDone: boolean
  runs: Script
  imports: readonly Import[]
  interval: number
  attempts: number
  onError: OnError
}

export interface Group {
  parallel: boolean
  onError: OnError
  items: readonly (Leaf | Group)[]
  routines: readonly Routine[]
}

const MANNERS = ['behaves', 'throws first', 'throws after', 'skips', 'calls twice'] as const
/** How a `wrap` or an `aroundCall` treats the function that it is given. */
export type Manner = (typeof MANNERS)[number]

export interface PluginPlan extends Record<
  'beforeBoot' | 'afterInit' | 'dispose' | 'last',
  Script
> {
  /** The last two hold up `stop` and `destroy`: for a moment, or for longer than the budget. */
  wrap: Manner | 'dawdles' | 'hangs' | undefined
  aroundCall: Manner | undefined
}

export interface Command {
  call: 'init' | 'start' | 'stop' | 'destroy' | 'shutdown' | 'force' | 'check' | 'jobs'
  /** The wait after it: below 0, that many microtasks; else milliseconds. */
  wait: number
  jobs?: readonly Job[]
  /** Picks the step whose `ctx` the jobs go through. With none, they go through the lifecycle. */
  through?: number | undefined
}

export interface Scenario {
  app: Group
  hooks: Record<'ready' | 'beforeDrain' | 'drain' | 'terminate' | 'exit', Script>
  plugins: readonly PluginPlan[]
  commands: readonly Command[]
  observersThrow: boolean
  /** The name of the odd value that is thrown. */
  odd: string
  /** What `Math.random()` gives, for the jitter of pauses. */
  random: number
}

function behavioursOf(...kinds: Behaviour['kind'][]): fc.Arbitrary<Behaviour> {
  const reactions = [
    'nothing',
    'throws the reason',
    'wraps the reason',
    'fails',
    'meets another timeout',
  ] as const
  return fc.constantFrom(
    ...kinds.flatMap((kind) =>
      [-1, 0, 1, 20, 150].flatMap((ms) => reactions.map((onAbort) => ({ kind, ms, onAbort }))),
    ),
  )
}

const good = behavioursOf('ok')
const bad = behavioursOf('throw', 'odd', 'hang', 'late')

function mostly<Value>(usual: fc.Arbitrary<Value>, percent: number, other: fc.Arbitrary<Value>) {
  return fc.oneof(
    { weight: 100 - percent, arbitrary: usual },
    { weight: percent, arbitrary: other },
  )
}

const script = (behaviour: fc.Arbitrary<Behaviour>, minLength = 0) =>
  fc.array(behaviour, { minLength, maxLength: 3 })
const seldom = <Item>(percent: number, list: fc.Arbitrary<Item[]>) =>
  mostly(fc.constant<Item[]>([]), percent, list)

const onError = fc.constantFrom<OnError>(undefined, undefined, 'takes', 'takes', 'throws')
const imports = fc.array(fc.record({ index: fc.nat(2), by: fc.constantFrom('name', 'step') }), {
  maxLength: 2,
})
const jobs = fc.array(
  fc.record({
    via: fc.constantFrom('track', 'track', 'waitUntil'),
    behaviour: mostly(good, 30, bad),
    onError,
  }),
  { minLength: 1, maxLength: 4 },
)
const routine = fc.record({
  kind: fc.constantFrom('loop', 'loop', 'once'),
  saysDone: fc.constantFrom(true, true, false),
  runs: fc.array(mostly(good, 55, fc.oneof(bad, behavioursOf('throw'))), {
    minLength: 1,
    maxLength: 4,
  }),
  imports,
  interval: fc.constantFrom(100, 700),
  attempts: fc.constantFrom(1, 2, 3),
  onError,
})
const stepLoop = fc.record({
  from: fc.constantFrom('init', 'start'),
  runs: script(mostly(good, 40, bad), 1),
  interval: fc.constantFrom(100, 700),
  timeout: fc.constantFrom(undefined, 100, 400),
})

const wait = fc.constantFrom(-1, -2, -7, -30, 0, 1, 20, 160, 400, 1000, 3000)
const call = (...calls: Command['call'][]) => fc.record({ call: fc.constantFrom(...calls), wait })
const command: fc.Arbitrary<Command> = fc.oneof(
  { weight: 4, arbitrary: call('start', 'start', 'start', 'start', 'init') },
  { weight: 4, arbitrary: call('stop', 'stop', 'stop', 'destroy', 'shutdown', 'force') },
  { weight: 4, arbitrary: call('check') },
  {
    weight: 2,
    arbitrary: fc.record({
      call: fc.constant('jobs' as const),
      wait,
      jobs,
      through: fc.constantFrom(undefined, undefined, 0, 1, 2),
    }),
  },
)

/** `bootFaults` is the share of the calls of a boot that go wrong, in percent. */
function scenarioWith(bootFaults: number, opening: readonly Command[]): fc.Arbitrary<Scenario> {
  const up = mostly(good, bootFaults, bad)
  const down = mostly(good, 20, bad)
  const leaf: fc.Arbitrary<Leaf> = fc.record({
    parallel: fc.boolean(),
    imports,
    attempts: fc.constantFrom(1, 1, 3),
    defers: fc.boolean(),
    critical: fc.boolean(),
    stopTakesStarted: fc.boolean(),
    stopEarly: mostly(fc.constant(false), 25, fc.constant(true)),
    jobs: seldom(25, jobs),
    loops: seldom(15, fc.array(stepLoop, { minLength: 1, maxLength: 2 })),
    init: script(up, 1),
    start: script(up),
    stop: script(down),
    destroy: script(down, 1),
    check: script(mostly(good, 50, behavioursOf('false', 'throw', 'odd', 'hang', 'late'))),
  })
  const group = (item: fc.Arbitrary<Leaf | Group>): fc.Arbitrary<Group> =>
    fc.record({
      parallel: fc.boolean(),
      onError,
      items: fc.array(item, { maxLength: 4 }),
      routines: seldom(40, fc.array(routine, { minLength: 1, maxLength: 2 })),
    })
  const leafOr = (other: fc.Arbitrary<Group>) => mostly<Leaf | Group>(leaf, 20, other)
  const plugin = fc.record({
    beforeBoot: script(up),
    afterInit: script(up),
    dispose: script(down),
    last: script(down),
    wrap: fc.constantFrom(undefined, ...MANNERS, 'dawdles', 'hangs'),
    aroundCall: fc.constantFrom(undefined, ...MANNERS),
  })
  return fc.record({
    app: group(leafOr(group(leafOr(group(leaf))))),
    hooks: fc.record({
      ready: script(up),
      beforeDrain: script(down),
      drain: script(down),
      terminate: script(down),
      exit: script(down, 1),
    }),
    plugins: seldom(50, fc.array(plugin, { minLength: 1, maxLength: 2 })),
    commands: fc
      .array(command, { minLength: 1, maxLength: 9 })
      .map((commands) => [...opening, ...commands]),
    observersThrow: mostly(fc.constant(false), 10, fc.constant(true)),
    odd: fc.constantFrom(...Object.keys(ODD_VALUES)),
    random: fc.constantFrom(0, 0.5, 0.999),
  })
}

const EASY_START: Command = { call: 'start', wait: 1000 }

/** Boots that fail or are cut short seldom get to serve, so half are given an easy start. */
export const scenario: fc.Arbitrary<Scenario> = fc.oneof(
  { weight: 10, arbitrary: scenarioWith(20, []) },
  { weight: 9, arbitrary: scenarioWith(2, [EASY_START]) },
  // Force seldom meets a drain by chance.
  {
    weight: 1,
    arbitrary: scenarioWith(2, [
      EASY_START,
      { call: 'stop', wait: 1 },
      { call: 'force', wait: 20 },
    ]),
  },
)

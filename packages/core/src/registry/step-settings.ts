import type { Phase } from '../api/events.js'
import type { Step } from '../api/step.js'

/** The functions of a step that the engine calls. */
export type Method = Phase | 'check'

/**
 * What a step said of itself when it was registered. Its object is the user's, and may keep a
 * timer in `this.timeout` by the time it is stopped, so later it is read only for its methods.
 */
export class StepSettings {
  readonly definition: Step
  readonly name: string
  /** The name that it is imported by. */
  readonly key: string
  readonly isExported: boolean
  readonly parallel: boolean
  readonly critical: boolean
  readonly needsAllEarlier: boolean
  readonly stopsEarly: boolean
  readonly isServer: boolean
  readonly isFromAdapter: boolean
  readonly declaresEnv: boolean
  /** Its `stop` has a parameter for what `start` returned. */
  readonly stopTakesStarted: boolean
  readonly retry: Step['retry']
  readonly #timeout: Step['timeout']

  constructor(definition: Step, parallelByDefault: boolean) {
    const { name, timeout, retry } = definition
    this.definition = definition
    this.name = name
    this.key = definition.export ?? name
    this.isExported = definition.export !== undefined
    this.parallel = definition.parallel ?? parallelByDefault
    this.critical = definition.critical !== false
    this.needsAllEarlier = definition.needsAllEarlier === true
    this.stopsEarly = definition.stopEarly === true
    this.isServer = typeof definition['~requestActivity'] === 'function'
    this.isFromAdapter = definition['~fromAdapter'] === true
    this.declaresEnv = 'env' in definition && definition.env !== undefined
    this.stopTakesStarted = (definition.stop?.length ?? 0) > 2
    this.retry = retry && { ...retry }
    this.#timeout = typeof timeout === 'object' ? { ...timeout } : timeout
  }

  /** Only `timeout: { check }` counts. A plain number was most likely meant for `init`. */
  get hasCheckTimeout(): boolean {
    return typeof this.#timeout === 'object' && this.#timeout.check !== undefined
  }

  /** The limit that the step itself set, if any. */
  ownTimeout(method: Method): number | undefined {
    return typeof this.#timeout === 'object' ? this.#timeout[method] : this.#timeout
  }
}

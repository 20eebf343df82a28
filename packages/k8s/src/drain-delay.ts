import { setImmediate as nextTurn } from 'node:timers/promises'
import { logWarning, type LifecycleHandle, type Limit, type Logger } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { deferred, waitAtMost, type Deferred } from '@lc/internal/wait'
import type { Settings } from './options.js'
import { QUIET_TIME, Traffic } from './traffic.js'

/** If a connection comes this close to the end of a fixed delay, more are likely to follow. */
const LAST_MOMENT = 250
/** For an infinite `shutdownTimeout`: half of the default one, as the kubelet still has a limit. */
const LONGEST_WITHOUT_BUDGET = 12_500

/** Keeps a pod serving while the cluster learns that it is going. */
export class DrainDelay {
  readonly traffic: Traffic = new Traffic()
  /** Set while a pod that was ready is draining. It resolves when the delay is over. */
  #ending: Deferred | undefined
  readonly #settings: Settings

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** A forced shutdown skips `wait`, so a change of state ends the delay too. */
  onState({ state, previousState }: Pick<LifecycleHandle, 'state' | 'previousState'>): void {
    this.#ending?.resolve()
    this.#ending = state === 'draining' && previousState === 'ready' ? deferred() : undefined
  }

  /** Resolves at once, unless a delay is due or under way. */
  get over(): Promise<void> {
    return this.#ending?.promise ?? Promise.resolve()
  }

  async wait(reason: string, limit: Limit, lc: LifecycleHandle, logger: Logger): Promise<void> {
    const { drainDelay, followsTraffic } = this.#settings
    const end = this.#ending?.resolve
    if (!end) return
    if (drainDelay === 0 || (reason !== 'signal' && reason !== 'terminate')) return end()
    // The last tenth is for the requests under way.
    const available = justBefore(limit.timeLeft())
    const shortest = Math.min(drainDelay, available)
    const hasBudget = lc.shutdownTimeout < Infinity
    const limitOfGrowth = hasBudget ? lc.shutdownTimeout / 2 : LONGEST_WITHOUT_BUDGET
    const longest = Math.max(shortest, Math.min(limitOfGrowth, available))
    if (shortest < drainDelay) {
      logWarning(
        logger,
        'LC_DELAY_CUT',
        `The drainDelay of ${drainDelay} ms is cut to ${Math.round(shortest)} ms, to leave time for the steps. Raise "shutdownTimeout".`,
      )
    }

    limit.signal.addEventListener('abort', () => end())
    const began = performance.now()
    const stopWatching = this.traffic.watch()
    const isStillArriving =
      (await this.#pause(shortest)) &&
      (followsTraffic && longest > shortest
        ? await this.#outlastTraffic(began + longest)
        : this.traffic.latest.connection > began + shortest - LAST_MOMENT)
    stopWatching()
    end()
    if (!isStillArriving) return
    lc.reportLoss({ step: 'k8s', code: 'LC_TRAFFIC_AT_CLOSE' })
    logWarning(
      logger,
      'LC_TRAFFIC_AT_CLOSE',
      `Traffic was still arriving when the drain delay ended after ${Math.round(performance.now() - began)} ms, so requests may be refused. Raise "${followsTraffic && hasBudget ? 'shutdownTimeout' : 'drainDelay'}", or have the balancer notice sooner.`,
    )
  }

  /** Waits for a quiet time. True if `latestEnd` has come first. */
  async #outlastTraffic(latestEnd: number): Promise<boolean> {
    for (;;) {
      const now = performance.now()
      const quietAt = this.traffic.latest.request + QUIET_TIME
      if (now >= quietAt || now >= latestEnd) return now < quietAt
      if (!(await this.#pause(Math.min(quietAt, latestEnd) - now))) return false
    }
  }

  /** False if the delay was ended meanwhile. */
  async #pause(ms: number): Promise<boolean> {
    const due = performance.now() + ms
    if (!(await waitAtMost(ms, { until: this.over }))) return false
    // The event loop was busy, so a connection may be waiting to be accepted and then read.
    if (performance.now() - due > LAST_MOMENT) await nextTurn().then(nextTurn)
    return true
  }
}

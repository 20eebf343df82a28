// A random app, and a random way for it to end. The seed decides all of it.
import { createHash } from 'node:crypto'

export const REQUESTS = [
  'request',
  'callback',
  'download',
  'work after',
  'finish listener',
  'abandoned',
  'abandoned callback',
  'cancelled',
  'feed',
  'declared feed',
] as const
export const JOBS = ['track', 'waitUntil', "step's waitUntil", 'loop', 'once'] as const
export const CALLS = ['stop', 'destroy', 'terminate'] as const

export interface Piece {
  id: string
  kind: (typeof REQUESTS | typeof JOBS | typeof CALLS)[number]
  /** How long it works, from the beginning of the shutdown or from its own. */
  time: number
  method: 'GET' | 'POST'
  /** Whether a routine gives up when its signal aborts. */
  heeds: boolean
}

export type Scenario = ReturnType<typeof scenarioOf>

const FOR_EVER = 600_000

export function scenarioOf(seed: number) {
  let draws = 0
  const random = () =>
    createHash('sha1').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1))
  const pick = <Item>(items: readonly Item[]): Item => items[between(0, items.length - 1)]!

  const budget = random() < 0.15 ? between(200, 999) : between(1000, 3000)
  // In some scenarios all work is quick, so that there is room for a false alarm.
  const slowShare = pick([0, 0.2, 0.5])
  const slowTime = () => (random() < 0.3 ? between(100, budget) : FOR_EVER)
  const some = (kinds: readonly Piece['kind'][], most: number) =>
    Array.from({ length: between(0, most) }, () => pick(kinds))
  const pieces = [...some(REQUESTS, 8), ...some(JOBS, 4), ...some(CALLS, 2)].map(
    (kind, index): Piece => ({
      id: `piece${index}`,
      kind,
      time: random() < slowShare ? slowTime() : between(0, 100),
      method: kind.endsWith('feed') ? 'GET' : pick(['GET', 'POST']),
      heeds: random() < 0.5,
    }),
  )
  return {
    seed,
    framework: pick(['express4', 'express5', 'fastify', 'koa', 'hono']),
    budget,
    linger: pick([0, 200]),
    graces: { idleGrace: 100, streamGrace: 200, handlerGrace: pick([500, 1000, 5000]) },
    ending: pick([
      ...Array<string>(6).fill('signal'),
      'exception',
      'rejection',
      'force',
      'signal, then force',
    ]),
    forceAfter: between(20, 500),
    pieces,
  }
}

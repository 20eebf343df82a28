import { startService } from '../program.ts'
import { interleave, printTable } from '../report.ts'
import { median, medianInterval, percent } from '../statistics.ts'
import { connectClients } from './clients.ts'
import { onSeparateCores } from './cores.ts'

const PATHS = { sync: '/', async: '/async' }

/** Long enough for a process's first full collection, which costs as much as 2,000 requests. */
const WARM_UP = { rounds: 20, requests: 2000 }
const TURNS = { rounds: 90, requests: 250 }
const FEWEST_GENERATIONS = 6

/** Requests a second, by handler and then by server. */
type Rates = Record<string, Record<string, number>>

async function startWarm(name: string, launcher: string[]) {
  const service = await startService(name, { launcher })
  const clients = await connectClients(service.port)
  for (let round = 0; round < WARM_UP.rounds; round++) {
    for (const path of Object.values(PATHS)) await clients.time(path, WARM_UP.requests)
  }
  return { service, clients }
}

/** Starts every server afresh. Turns are so short that the machine's drift hits all alike. */
async function measureGeneration(servers: string[], launcher: string[]): Promise<Rates> {
  const running = Object.fromEntries(
    await Promise.all(
      servers.map(async (name) => [name, await startWarm(name, launcher)] as const),
    ),
  )
  const rates: Rates = {}
  for (const [handler, path] of Object.entries(PATHS)) {
    const turn = (name: string) => running[name]!.clients.time(path, TURNS.requests)
    // The first turn wakes a server that has waited for the others.
    await interleave(servers, 1, turn)
    const times = await interleave(servers, TURNS.rounds, turn)
    rates[handler] = Object.fromEntries(servers.map((name) => [name, rateOf(times[name]!)]))
  }
  for (const { clients } of Object.values(running)) clients.close()
  await Promise.all(Object.values(running).map(({ service }) => service.terminate()))
  return rates
}

/** From the sum of the turns, since a median would leave out the pauses of the collector. */
function rateOf(times: number[]): number {
  const seconds = times.reduce((sum, ms) => sum + ms, 0) / 1000
  return (times.length * TURNS.requests) / seconds
}

/**
 * `baselines` gives, for each server, the one that it is compared with. A process is a little fast
 * or slow for life, so it takes many generations to see 1%.
 */
async function compare(
  title: string,
  baselines: Record<string, string>,
  seconds: number,
): Promise<void> {
  const servers = ['bare', ...Object.keys(baselines)]
  const end = performance.now() + seconds * 1000
  const generations: Rates[] = []
  await onSeparateCores(async (launcher) => {
    while (generations.length < FEWEST_GENERATIONS || performance.now() < end)
      generations.push(await measureGeneration(servers, launcher))
  })

  const rows = Object.keys(PATHS).flatMap((handler) => {
    const rates = generations.map((generation) => generation[handler]!)
    const rateFor = (name: string): number => median(rates.map((rate) => rate[name]!))
    const compared = Object.entries(baselines).map(([name, baseline]) => {
      const shares = rates.map((rate) => rate[name]! / rate[baseline]!)
      const interval = medianInterval(shares).map(percent).join(' to ')
      return [handler, name, rateFor(name), `${percent(median(shares))} of ${baseline}`, interval]
    })
    return [[handler, 'bare', rateFor('bare'), '', ''], ...compared]
  })
  printTable(
    `${title}, over ${generations.length} generations`,
    ['Handler', 'Server', 'Per second', 'Share', '95% interval'],
    rows,
  )
}

export const throughput = (seconds: number): Promise<void> =>
  compare('Requests a second', { lc: 'bare', stalls: 'lc' }, seconds)

export const peers = (seconds: number): Promise<void> =>
  compare(
    'Requests a second of the peers',
    { terminus: 'bare', 'http-terminator': 'bare' },
    seconds,
  )

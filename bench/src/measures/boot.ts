import { startService } from '../program.ts'
import { interleave, printTable } from '../report.ts'
import { median, medianInterval } from '../statistics.ts'

async function bootOnce(name: string): Promise<{ ms: number; megabytes: number }> {
  const began = performance.now()
  const service = await startService(`boot-${name}`)
  const ms = performance.now() - began
  await service.terminate()
  return { ms, megabytes: (service.bytes ?? NaN) / 1e6 }
}

/** A whole service, from spawn to listening. Each is compared with bare Express in the same round. */
export async function boot(): Promise<void> {
  const results = await interleave(['bare', 'lc', 'peers'], 61, bootOnce)
  const bare = results.bare!
  const rows = Object.entries(results).map(([name, runs]) => {
    const ratios = runs.map(({ ms }, round) => ms / bare[round]!.ms)
    const added = runs.map(({ megabytes }, round) => megabytes - bare[round]!.megabytes)
    const interval = medianInterval(ratios).map((ratio) => ratio.toFixed(2))
    const time = median(runs.map(({ ms }) => ms))
    return [name, time, median(ratios), interval.join(' to '), median(added)]
  })
  printTable('Spawn to listening', ['Service', 'ms', 'To bare', '95% interval', 'More MB'], rows)
}

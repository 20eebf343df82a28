import { redis } from '@lc/testkit/servers'
import { run } from '../program.ts'
import { printTable } from '../report.ts'
import { median, medianInterval, percent } from '../statistics.ts'

const ROUNDS = 25
const JOBS_IN_A_TURN = 1000

/** A BullMQ worker behind the gate, beside a bare one. Each generation is a new process. */
export async function jobs(seconds: number): Promise<void> {
  const server = await redis()
  const rounds: { bare: number; gate: number }[] = []
  for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
    const args = [server.url, ROUNDS, JOBS_IN_A_TURN]
    const { bare, gate } = await run<Record<'bare' | 'gate', number[]>>('jobs', args)
    rounds.push(...bare.map((ms, round) => ({ bare: ms, gate: gate[round]! })))
  }
  await server.close()

  const rate = (name: 'bare' | 'gate'): number =>
    (JOBS_IN_A_TURN * 1000) / median(rounds.map((round) => round[name]))
  const shares = rounds.map(({ bare, gate }) => bare / gate)
  const interval = medianInterval(shares).map(percent).join(' to ')
  printTable(
    `BullMQ jobs a second, over ${rounds.length} rounds`,
    ['Bare', 'Behind the gate', 'Share', '95% interval'],
    [[rate('bare'), rate('gate'), percent(median(shares)), interval]],
  )
}

import { run } from '../program.ts'
import { printTable } from '../report.ts'

const COUNTS = { requests: 1e6, 'tracked calls': 1e6, 'loop runs': 1e6, jobs: 1e6, restarts: 1e4 }

export async function heap(): Promise<void> {
  const rows = []
  for (const [kind, count] of Object.entries(COUNTS)) {
    const { early, late } = await run<{ early: number; late: number }>(
      'heap',
      [kind, count],
      ['--expose-gc'],
    )
    rows.push([`${count.toLocaleString('en-US')} ${kind}`, early, late, late / early])
  }
  printTable('Live heap', ['After', 'A tenth, MB', 'All, MB', 'Ratio'], rows)
}

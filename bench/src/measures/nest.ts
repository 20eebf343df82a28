import { run } from '../program.ts'
import { interleave, printTable } from '../report.ts'
import { median } from '../statistics.ts'

const ROUNDS = 7

export async function nest(): Promise<void> {
  const rows = []
  for (const kind of ['sync', 'async']) {
    const results = await interleave(['plain', 'wrapped'], ROUNDS, async (contender) => {
      const { nanoseconds } = await run<{ nanoseconds: number }>('nest-calls', [kind, contender])
      return nanoseconds
    })
    const [plain, wrapped] = [median(results.plain!), median(results.wrapped!)]
    rows.push([kind, plain, wrapped, wrapped - plain, wrapped / plain])
  }
  printTable(
    'A call that @lc/nest watches',
    ['Method', 'Plain, ns', 'Wrapped, ns', 'More', 'Ratio'],
    rows,
  )
}

// pnpm bench [measure...]
import { cold, many, parallel, scale } from './measures/engine.ts'
import { heap } from './measures/heap.ts'
import { exit, throughput } from './measures/http.ts'
import { printMachine } from './report.ts'

const MEASURES: Record<string, () => Promise<void>> = {
  cold,
  many,
  scale,
  parallel,
  throughput,
  exit,
  heap,
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES)
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown) {
  console.error(
    `There is no measure "${unknown}". Use any of: ${Object.keys(MEASURES).join(', ')}.`,
  )
  process.exit(2)
}

printMachine()
for (const name of names) await MEASURES[name]!()

// pnpm bench [measure...] [--seconds 200]
import { parseArgs } from 'node:util'
import { choose, count } from './arguments.ts'
import { boot } from './measures/boot.ts'
import { cold, many, parallel, scale } from './measures/engine.ts'
import { exit } from './measures/exit.ts'
import { heap } from './measures/heap.ts'
import { jobs } from './measures/jobs.ts'
import { memory } from './measures/memory.ts'
import { secrets } from './measures/secrets.ts'
import { nest } from './measures/nest.ts'
import { peers, throughput } from './measures/throughput.ts'
import { printMachine } from './report.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '200' } },
})
const seconds = count(values.seconds)

const MEASURES = {
  boot,
  cold,
  many,
  scale,
  parallel,
  throughput: () => throughput(seconds),
  peers: () => peers(seconds / 5),
  jobs: () => jobs(seconds / 2),
  memory,
  exit,
  heap,
  nest,
  secrets,
}
const all = Object.keys(MEASURES) as (keyof typeof MEASURES)[]
const names = positionals.length > 0 ? choose('measure', positionals, all) : all

printMachine()
for (const name of names) await MEASURES[name]()

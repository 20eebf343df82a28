import { spawnSync } from 'node:child_process'

/** The cores that this process may run on, as "0,1" or "0-7". Undefined without `taskset`. */
function allowedCores(): string | undefined {
  const { stdout, status } = spawnSync('taskset', ['-cp', `${process.pid}`], { encoding: 'utf8' })
  return status === 0 ? /[\d,-]+$/.exec(stdout.trim())?.[0] : undefined
}

function moveTo(cores: string): void {
  const { status } = spawnSync('taskset', ['-acp', cores, `${process.pid}`])
  if (status !== 0) throw new Error(`taskset could not move the benchmark to the cores ${cores}.`)
}

/**
 * Keeps this process on one core while `measure` runs, and gives it the launcher that puts a server
 * on another. Left to the scheduler, two servers that are the same can differ by 5%.
 */
export async function onSeparateCores(
  measure: (launcher: string[]) => Promise<void>,
): Promise<void> {
  const allowed = allowedCores()
  const [first, ...others] = allowed?.split(/[,-]/) ?? []
  const last = others.at(-1)
  if (!allowed || !first || !last) {
    console.log('\nWithout taskset and two cores, the next intervals are wider.')
    return measure([])
  }
  moveTo(first)
  try {
    await measure(['taskset', '-c', last])
  } finally {
    moveTo(allowed)
  }
}

import { TestRunner, type RunnerTestCase, type RunnerTestFile } from 'vitest'

const firstToSpawn = new WeakMap<RunnerTestFile, RunnerTestCase>()

/** Processes take most of the tests' time. So in the quick suite, one test of each file starts any. */
export function skipIfTooSlowForQuickSuite(): void {
  const test = TestRunner.getCurrentTest<RunnerTestCase | undefined>()
  if (process.env.MODE !== 'quick' || !test) return
  if (!firstToSpawn.has(test.file)) firstToSpawn.set(test.file, test)
  if (firstToSpawn.get(test.file) !== test) test.context.skip()
}

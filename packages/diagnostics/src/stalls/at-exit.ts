import { shared } from '@lc/internal/shared'

/** Gives a function that removes the task. One listener serves all, as Node warns of an eleventh. */
export const addExitTask: (task: () => void) => () => void = shared((tasks) => {
  function runTasks(): void {
    for (const task of tasks()) task()
  }
  process.on('exit', runTasks)
  return () => process.off('exit', runTasks)
})

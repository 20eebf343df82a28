// In watch mode, builds what has changed before the tests run again.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { TestProject } from 'vitest/node'

export default function setup(project: TestProject): void {
  if (!project.isRootProject()) return
  project.onTestsRerun(async () => {
    // A build that fails prints why, and the watch goes on.
    const build = spawn('turbo run build --output-logs=errors-only', {
      shell: true,
      stdio: ['ignore', 'inherit', 'inherit'],
    })
    await once(build, 'close')
  })
}

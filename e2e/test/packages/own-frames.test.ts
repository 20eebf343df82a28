import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

test.each([
  ['an error', `throw new Error('no')`],
  ['an early exit', `process.exit(1)`],
])("%s keeps the frames of a user's file that is named like ours", async (_, statement) => {
  const main = `import { lifecycle } from '@lc/core'
    import { signals } from '@lc/signals'
    await lifecycle().use(signals()).register(() => { ${statement} }).start()`
  const cwd = tempFolder({ 'lc-setup.js': main }, e2e)
  const { stderr } = await new Child(process.execPath, ['lc-setup.js'], { cwd }).exited
  expect(stderr).toContain('lc-setup.js:3')
  expect(stderr).not.toContain('lc-core.js')
})

import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocks } from '../support/manual.ts'

const PAGE = 'docs/diagnostics.md'
const anyLength = (text = '') => text.replace(/blocked for 1\d{3} ms/, 'blocked for a second')

/** The page shows only what this prints. */
const LEAKING = `import { lifecycle } from '@lc/core'
import { leaks } from '@lc/diagnostics'

const cache = new Map()

const lc = lifecycle()
  .use(leaks())
  .register({ name: 'cache', init: () => setInterval(() => cache.clear(), 60_000) })

await lc.start()
await lc.destroy()
`

test.each([
  ['## Find the line that blocks', 'main.mjs', blocks(PAGE, 'js')[0]!],
  ['## Find the step that leaks', 'Close each', LEAKING],
])('the output under "%s" is what the plugin prints', async (heading, lastWords, program) => {
  const [shown] = blocks(PAGE, 'text', heading)
  const cwd = tempFolder({ 'main.mjs': program }, e2e)
  const child = new Child(process.execPath, ['main.mjs'], { cwd })
  await child.printed(lastWords)
  expect(anyLength(child.stderr.replaceAll(cwd, '/app'))).toBe(anyLength(shown))
})

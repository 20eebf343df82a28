import { Child, repoRoot } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { orderUntilDrained } from '../support/recipes-load.ts'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

/** Its work outlasts the linger. */
const ROUTE = `import { appendFile } from 'node:fs/promises'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { after } from 'next/server'
  export async function POST(request, { params }) {
    const { item } = await params
    after(() => sleep(3500).then(() => appendFile('orders.txt', item + '\\n')))
    return Response.json({})
  }`

test('Next.js: SIGTERM under load loses no after() callback', { timeout: 300_000 }, async () => {
  const recipe = new Recipe('Next.js', {
    'app/orders/[item]/route.js': ROUTE,
    'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(repoRoot)} } }`,
  })
  const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' }
  const next = `${e2e}/node_modules/next/dist/bin/next`
  const build = new Child(process.execPath, [next, 'build'], { cwd: recipe.folder, env })
  expect(await build.exited).toMatchObject({ code: 0 })

  const child = recipe.run(env)
  const port = await portOf(child)
  const items = await orderUntilDrained({ port, meanwhile: () => child.signal('SIGTERM') })
  await expectCleanExit(child)
  expect(recipe.saved('orders.txt').toSorted()).toEqual(items)
})

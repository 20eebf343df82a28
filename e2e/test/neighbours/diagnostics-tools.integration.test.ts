// Both plugins, wherever a tool loads or rewrites the code.
import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const REQUIRES = `const { lifecycle } = require('@lc/core')
const { leaks, stalls } = require('@lc/diagnostics')`
const IMPORTS = `import { lifecycle } from '@lc/core'
import { leaks, stalls } from '@lc/diagnostics'`

/** After two lines of imports, it leaks on line 4 and blocks on line 5. */
const STEPS = `
const tidy = { name: 'tidy', init: (ctx) => void ctx.defer(() => console.log('logs')), start: (ctx) => ctx.track(() => {})() }
const leaky = { name: 'leaky', init: () => (globalThis.timer = setInterval(() => {}, 5000)) }
const slow = { name: 'slow', init() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000) } }`

const PROGRAM = `${STEPS}
const lc = lifecycle().use(stalls({ after: 500 })).use(leaks()).register([tidy, leaky, slow])
lc.loop(() => void lc.shutdown().then(() => clearInterval(timer))).start()`

const TESTS = `${STEPS}
const create = (step) => lifecycle().use(stalls({ after: 500 })).use(leaks({ fail: true })).register(step)
test('a tidy app passes', async () => {
  const lc = create([tidy, slow])
  await lc.start()
  await lc.destroy()
})
test('a leak is found, under fake timers too', async () => {
  const lc = create(leaky)
  await lc.start()
  RUNNER.useFakeTimers()
  const error = await lc.destroy().catch((error) => error)
  RUNNER.useRealTimers()
  clearInterval(timer)
  process.stderr.write(error.message)
})`

function expectBothReports(output: string, file: string): void {
  expect(output).toMatch(new RegExp(`5000 ms, opened in init of step "leaky"\n.*${file}:4:`))
  expect(output.match(/opened in/g)).toHaveLength(1)
  expect(output).toMatch(new RegExp(`blocked for \\d+ ms in init of step "slow"\\.\n.*${file}:5:`))
}

async function run(command: string, cwd: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await new Child(command, args, { cwd }).exited
  expect(code, stdout + stderr).toBe(0)
  return stdout + stderr
}

test('in the CommonJS build', async () => {
  const cwd = tempFolder({ 'main.cjs': REQUIRES + PROGRAM }, e2e)
  expectBothReports(
    await run(process.execPath, cwd, '--no-experimental-require-module', 'main.cjs'),
    'main.cjs',
  )
})

describe.each(['esm', 'cjs'] as const)('in an esbuild bundle (%s)', (format) => {
  test.each([
    {},
    { minify: true },
    { keepNames: true },
    { minify: true, keepNames: true, target: 'es2019' },
  ])('with %o', async (options) => {
    const source = tempFolder({ 'main.js': IMPORTS + PROGRAM }, e2e)
    const cwd = tempFolder()
    const outfile = join(cwd, format === 'esm' ? 'out.mjs' : 'out.cjs')
    const entryPoints = [join(source, 'main.js')]
    await build({
      entryPoints,
      outfile,
      format,
      bundle: true,
      platform: 'node',
      sourcemap: true,
      ...options,
    })
    expectBothReports(await run(process.execPath, cwd, '--enable-source-maps', outfile), 'main.js')
  })
})

test('under tsx', async () => {
  const cwd = tempFolder({ 'main.ts': IMPORTS + PROGRAM }, e2e)
  expectBothReports(await run(process.execPath, cwd, '--import', 'tsx', 'main.ts'), 'main.ts')
})

test('under vitest', async () => {
  const files = {
    'app.test.ts': IMPORTS + TESTS.replaceAll('RUNNER', 'vi'),
    'vitest.config.js': `export default { test: { globals: true, server: { deps: { external: [/dist/] } } } }`,
  }
  const vitest = join(repoRoot, 'node_modules/vitest/vitest.mjs')
  expectBothReports(await run(toolNode, tempFolder(files, e2e), vitest, 'run'), 'app.test.ts')
})

test('under Jest', async () => {
  const files = {
    'app.test.js': REQUIRES + TESTS.replaceAll('RUNNER', 'jest'),
    'package.json': '{}',
  }
  const jest = join(e2e, 'node_modules/jest/bin/jest.js')
  expectBothReports(await run(process.execPath, tempFolder(files, e2e), jest), 'app.test.js')
})

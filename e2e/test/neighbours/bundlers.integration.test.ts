// Programs that real bundlers have minified into one file, run far from any node_modules.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Child, freePort, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocks } from '../support/manual.ts'

/** Each is told only its target, to minify, and where to write. */
const BUNDLERS = {
  esbuild: (file: string, sourcemap: boolean) => `
    import { build } from '${repoRoot}node_modules/esbuild/lib/main.js'
    await build({ entryPoints: ['main.mjs'], bundle: true, platform: 'node', minify: true,
      outfile: '${file}.cjs', sourcemap: ${sourcemap} })`,
  webpack: (file: string, sourcemap: boolean) => `
    import { basename, dirname } from 'node:path'
    import { promisify } from 'node:util'
    import webpack from 'webpack'
    const stats = await promisify(webpack)({ entry: './main.mjs', target: 'node', mode: 'production',
      output: { path: dirname('${file}'), filename: basename('${file}.cjs') },
      devtool: ${sourcemap} && 'source-map' })
    console.error(stats.toString('errors-warnings'))`,
  // Express itself needs these plugins.
  rollup: (file: string, sourcemap: boolean) => `
    import commonjs from '@rollup/plugin-commonjs'
    import json from '@rollup/plugin-json'
    import resolve from '@rollup/plugin-node-resolve'
    import terser from '@rollup/plugin-terser'
    import { rollup } from 'rollup'
    const built = await rollup({ input: 'main.mjs', plugins: [resolve(), commonjs(), json(), terser()] })
    await built.write({ file: '${file}.mjs', sourcemap: ${sourcemap} })`,
}

const MISTAKES = `import { lifecycle } from '@lc/core'
import { leaks } from '@lc/diagnostics'
import { signals } from '@lc/signals'
const lc = lifecycle({ shutdownTimeout: 500 }).use(signals()).use(leaks())
try { lc.register({ name: 'orders', imports: ['db'], init() {} }) } catch (error) { console.error(error.stack) }
lc.register({ name: 'leaky', init: () => setInterval(() => {}, 5000) })
lc.register({ name: 'mail', start: (ctx) => void ctx.waitUntil(new Promise(() => {})) })
lc.start().then(() => {
  process.on('SIGTERM', () => console.log('rival'))
  lc.waitUntil(new Promise(() => {}))
  if (process.argv[2]) process.exit(1)
  setTimeout(() => lc.shutdown())
})`

describe.each(Object.entries(BUNDLERS))('%s', (_name, script) => {
  async function bundle(main: string, sourcemap = false): Promise<string> {
    const out = tempFolder()
    const files = { 'main.mjs': main, 'build.mjs': script(join(out, 'app'), sourcemap) }
    const build = new Child(toolNode, ['build.mjs'], { cwd: tempFolder(files, e2e) })
    const { code, stderr } = await build.exited
    expect(code, stderr).toBe(0)
    expect(stderr, 'a warning about one of our files').not.toMatch(/lc-\w+\.js/)
    const written = readdirSync(out).filter((name) => name.endsWith('js'))
    expect(written).toHaveLength(1)
    return join(out, written[0]!)
  }

  const run = (args: string[], env = {}) =>
    new Child(process.execPath, args, { cwd: tempFolder(), env })

  test("the README's program serves, traces and drains", async () => {
    const file = await bundle(blocks('README.md', 'js')[0]!)
    const PORT = String(await freePort())
    const env = { PORT, LC_PROBE_PORT: '0', KUBERNETES_SERVICE_HOST: undefined, DEBUG: 'lc:*' }
    const app = run([file], env)
    await app.printed('Ready in')
    const response = await fetch(`http://127.0.0.1:${PORT}/orders`, { method: 'POST' })
    expect(await response.text()).toBe('Ordered\n')
    await app.printed('Packing')
    app.signal('SIGTERM')
    const { code, stdout, stderr } = await app.exited
    expect([code, stdout]).toEqual([0, expect.stringContaining('1 job. No loss was seen')])
    expect(stderr).toContain('db destroy ended')
    expect(stderr.replace(/^.* lc:\w+ shop: .*\n/gm, '')).toBe('')
  })

  test("each caller is named by the user's own line", async () => {
    const args = ['--enable-source-maps', await bundle(MISTAKES, true)]
    const { stderr } = await run(args).exited
    expect(stderr).toMatch(/imports "db".*(\n +at .*)+main\.mjs:5:/)
    expect(stderr).toMatch(/opened in init of step "leaky"\n.*main\.mjs:6:/)
    expect(stderr).toMatch(/the waitUntil\(\) at [^,]*main\.mjs:7:/)
    expect(stderr).toMatch(/added at [^,]*main\.mjs:9:/)
    expect(stderr).toMatch(/the waitUntil\(\) at [^,]*main\.mjs:10:/)
    const early = await run([...args, 'exit']).exited
    expect(early.stderr).toMatch(/process\.exit\(1\) was called.*\n.*main\.mjs:11:/)
  })
})

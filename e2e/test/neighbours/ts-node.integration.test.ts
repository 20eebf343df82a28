// The loaders under ts-node, started in each way that its own manual shows.
// `ts-node --esm` is left out: on today's Node it fails before it has run the app's first line.
import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { bin, e2e } from '../support/launched.ts'

const CLI = bin('ts-node/dist/bin.js')

/** The app and its route share `db.ts`, so the answer shows whether that was loaded twice. */
function project(type: 'commonjs' | 'module', more = {}): string {
  const db = type === 'module' ? 'db.js' : 'db'
  const tsconfig = {
    compilerOptions: { module: 'nodenext', target: 'es2022' },
    'ts-node': { transpileOnly: true },
  }
  const files = {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify(tsconfig),
    'register.cjs': `require('ts-node').register(); require('./main.ts')`,
    // Node's own type stripping refuses an enum.
    'db.ts': `export enum Item { Tea = 'tea' }
      export const stock: Item[] = []`,
    'routes/stock.ts': `import { Router } from 'express'
      import { stock } from '../${db}'
      export default Router().get('/', (_req, res) => res.send(stock.join()))`,
    'routes/plain.mjs': `import { Router } from 'express'
      export default await Router()`,
    'main.ts': `import { lifecycle } from '@lc/core'
      import { routes, serve, web } from '@lc/express'
      import express from 'express'
      import { Item, stock } from './${db}'
      stock.push(Item.Tea)
      const lc = lifecycle({ linger: 0 }).use(web(express())).register(routes('./routes'))
        .register(serve({ port: 0, host: '127.0.0.1', idleGrace: 0 }))
      lc.start().then(async () => {
        console.log(await (await fetch('http://127.0.0.1:' + lc.get('http').address().port)).text())
        await lc.destroy()
      })`,
  }
  return tempFolder({ ...files, ...more }, e2e)
}

// ts-node needs the compiler's API, which TypeScript 7 no longer has.
const env = { TS_NODE_COMPILER: 'typescript5', NODE_NO_WARNINGS: '1' }
const run = (cwd: string, args: string[]) => new Child(process.execPath, args, { cwd, env }).exited

test.each([
  ['ts-node', 'commonjs', [CLI, 'main.ts']],
  ['node -r', 'commonjs', ['-r', 'ts-node/register', 'main.ts']],
  ['register()', 'commonjs', ['register.cjs']],
  ['node --loader', 'module', ['--loader', 'ts-node/esm', 'main.ts']],
  ['both hooks', 'module', ['-r', 'ts-node/register', '--loader', 'ts-node/esm', 'main.ts']],
] as const)('a route shares the modules of an app under %s', async (_, type, args) => {
  expect(await run(project(type), [...args])).toMatchObject({
    code: 0,
    stdout: 'tea\n',
    stderr: '',
  })
})

test('a route that requires an ES module is run once, and its error is told', async () => {
  const cwd = project('commonjs', {
    'routes/a.ts': `console.log('ran'); require('../modern.mts')`,
    'modern.mts': 'export {}',
  })
  const stderr = expect.stringMatching(/a\.ts could not be loaded: .*modern\.mts/)
  expect(await run(cwd, [CLI, 'main.ts'])).toMatchObject({ code: 1, stdout: 'ran\n', stderr })
})

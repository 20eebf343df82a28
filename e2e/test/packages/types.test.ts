import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isProcHidden, Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { describe, expect, test } from 'vitest'

const types = join(repoRoot, 'e2e/types')

test('TypeScript 5.4, the lowest, only has to be told the type that `valid` takes', async () => {
  const tsc = join(repoRoot, 'e2e/node_modules/typescript54/bin/tsc')
  const { stdout } = await new Child(toolNode, [tsc, '-p', 'tsconfig.lowest.json'], { cwd: types })
    .exited
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'))
  const isOfUntypedValid = (error: string) => {
    const [, file, line] = /^(\S+)\((\d+),/.exec(error) ?? []
    const source = file && readFileSync(join(types, file), 'utf8').split('\n')[Number(line) - 1]
    return /valid: \(\w+\) =>/.test(source ?? '')
  }
  expect(errors.filter((error) => !isOfUntypedValid(error))).toEqual([])
  expect(errors, 'the manual can drop its exception').not.toEqual([])
})

test.skipIf(isProcHidden)('the same compiles with the settings of `tsc --init`', async () => {
  const tsc = join(repoRoot, 'node_modules/typescript/bin/tsc')
  const { exited } = new Child(toolNode, [tsc, '-p', types, '--exactOptionalPropertyTypes'])
  expect(await exited).toMatchObject({ code: 0, stdout: '' })
})

describe.each([
  ...(isProcHidden ? [] : [['7', 'node_modules/typescript/bin/tsc'] as const]),
  ['5.9', 'e2e/node_modules/typescript5/bin/tsc'],
])('TypeScript %s', (_, tsc) => {
  const compile = (folder: string) =>
    new Child(toolNode, [join(repoRoot, tsc), '-p', folder, '--listFiles']).exited

  test('compiles what it should, and refuses what is marked', async () => {
    const { code, stdout } = await compile(types)
    expect(stdout.split('\n').filter((line) => line.includes('error TS'))).toEqual([])
    expect(code).toBe(0)
    for (const file of readdirSync(types).filter((name) => name.endsWith('.ts')))
      expect(stdout).toContain(join(types, file))
  })

  test('names a step that is imported but not registered, in a short error', async () => {
    const step = (n: number) =>
      `const s${n} = defineStep({ name: 's${n}', imports: [s${n - 1}], init: ({ s${n - 1} }) => s${n - 1} + 1 })`
    const folder = tempFolder(
      {
        'tsconfig.json': JSON.stringify({ extends: '../types/tsconfig.json', include: ['.'] }),
        'missing.ts': [
          `import { defineStep, lifecycle } from '@lc/core'`,
          `const s0 = defineStep({ name: 's0', init: () => 0 })`,
          ...Array.from({ length: 100 }, (_, index) => step(index + 1)),
          `lifecycle().register(s0).register(s1).register(s100)`,
        ].join('\n'),
      },
      join(repoRoot, 'e2e'),
    )
    const { stdout } = await compile(folder)
    const error = stdout
      .split('\n')
      .filter((line) => /error TS|^ /.test(line))
      .join('\n')
    expect(error).toContain(`Register 's99' first.`)
    expect(error.length).toBeLessThan(400)
  })

  test('infers a chain of 200 steps, and finds the one wrong import in it', async () => {
    const step = (n: number) =>
      `.register({ name: 's${n}', imports: ['s${n - 1}', 's0'], env: [{ name: 'V${n}', type: 'port', valid: (v) => v > 0 }], init: ({ s${n - 1}, env }) => ({ sum: s${n - 1}.sum + env.V${n} }) })`
    const folder = tempFolder(
      {
        'tsconfig.json': JSON.stringify({ extends: '../types/tsconfig.json', include: ['.'] }),
        'chain.ts': [
          `import { lifecycle } from '@lc/core'; import { env } from '@lc/env'; import { exactly } from '../types/same.js'`,
          `const lc = lifecycle().use(env()).register({ name: 's0', init: () => ({ sum: 0 }) })`,
          ...Array.from({ length: 200 }, (_, index) => step(index + 1)),
          `exactly<number>()(lc.get('s200').sum)`,
          `lc.register({ name: 'wrong', imports: ['s200x'], init() {} })`,
        ].join('\n'),
      },
      join(repoRoot, 'e2e'),
    )
    const { stdout } = await compile(folder)
    expect(stdout.match(/\w+\.ts\(\d+/g)).toEqual(['chain.ts(204'])
    expect(stdout).toContain(`Did you mean '"s200"'?`)
  })
})

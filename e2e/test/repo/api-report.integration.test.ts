import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode, writeFiles } from '@lc/testkit'
import { expect, test } from 'vitest'

const entry = (name: string) => ({ import: { types: `./dist/esm/${name}.d.ts` } })

const workspace = (version: string, lineEnd = '\n') => ({
  'package.json': '{ "packageManager": "pnpm@1.2.3" }',
  'packages/shop/package.json': JSON.stringify({
    name: '@lc/shop',
    version,
    type: 'module',
    exports: { '.': entry('index'), './till': entry('till') },
  }),
  'packages/shop/dist/esm/index.d.ts': [
    'interface Options { size: number }',
    'export declare function open(options: Options, inner: {',
    '  /** @forAdapters Not for users. */',
    '  readonly hatch?: true',
    '}): void',
    "declare module '@lc/core' { interface ErrorCodes { LC_SHUT: true } }",
    'export {}',
  ].join(lineEnd),
  'packages/shop/dist/esm/till.d.ts': 'export declare function ring(): void',
})

test('the report has all of the API, and the check fails only when that changes', async () => {
  const cwd = tempFolder(workspace('1.0.0'), join(repoRoot, 'e2e'))
  const api = (...args: string[]) =>
    new Child(toolNode, [join(repoRoot, 'scripts/api.mjs'), ...args], { cwd }).exited
  const read = (file: string) => readFileSync(join(cwd, file), 'utf8')

  expect(await api()).toMatchObject({ code: 0 })
  const report = read('api/shop.api.md')
  for (const part of ['size: number', 'hatch? /* @forAdapters */', 'LC_SHUT', 'ring()'])
    expect(report).toContain(part)

  writeFiles(cwd, workspace('2.0.0', '\r\n'))
  expect(await api('--check')).toMatchObject({ code: 0, stderr: '' })

  const index = 'packages/shop/dist/esm/index.d.ts'
  writeFiles(cwd, { [index]: read(index).replace('size: number', 'size: string') })
  const { code, stderr } = await api('--check')
  expect(code).toBe(1)
  expect(stderr).toContain('api/shop.api.md')
  expect(stderr).toContain('npx -y pnpm@1.2.3 api')
  expect(read('api/shop.api.md')).toBe(report)
})

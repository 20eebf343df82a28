// The lint rules that keep the source in layers, tried on small trees that break them.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { read } from '../support/manual.ts'

const MAY_IMPORT: Record<string, Record<string, string[]>> = {
  core: {
    api: ['base'],
    base: [],
    calls: ['base', 'api'],
    engine: ['base', 'api', 'calls', 'registry', 'running'],
    inspect: ['api'],
    registry: ['base', 'api'],
    running: ['base', 'api', 'calls', 'registry'],
  },
  env: {
    declare: ['secrets'],
    documents: ['secrets', 'declare', 'files'],
    files: ['secrets', 'declare'],
    read: ['secrets', 'declare', 'files'],
    secrets: [],
  },
  express: {
    base: [],
    container: [],
    handlers: ['base'],
    loaders: ['base', 'container', 'web'],
    server: ['base', 'handlers', 'web'],
    web: ['base', 'container'],
  },
  signals: {
    base: [],
    exit: ['base', 'hosts'],
    hosts: ['base'],
    listen: ['base'],
  },
  worker: {
    gate: [],
    sources: ['gate'],
  },
}
const LAYERED = Object.entries(MAY_IMPORT)

/** The files that `rule` refuses. */
async function refused(rule: string, files: Record<string, string>) {
  const cwd = tempFolder({ ...files, '.oxlintrc.json': read('.oxlintrc.json') })
  const oxlint = join(repoRoot, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = await new Child(toolNode, [oxlint, '--format', 'json'], { cwd }).exited
  const found = JSON.parse(stdout).diagnostics.filter(({ code }: any) => code.includes(rule))
  return found.map(({ filename }: any) => filename).toSorted()
}

const importing = (path: string) =>
  `import type { Thing as Other } from '${path}'\nexport type Thing = Other[]\n`

test.each(LAYERED)('every folder of %s is a layer', (name, layers) => {
  const entries = readdirSync(join(repoRoot, `packages/${name}/src`), { withFileTypes: true })
  expect(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)).toEqual(
    Object.keys(layers),
  )
})

test('lint refuses a cycle of type imports, in any package', async () => {
  const files = {
    'packages/env/src/a.ts': importing('./b.js'),
    'packages/env/src/b.ts': importing('./a.js'),
  }
  expect(await refused('no-cycle', files)).toEqual(Object.keys(files))
})

test.each(LAYERED)(
  'in %s, lint refuses exactly the imports that do not point down',
  async (name, layers) => {
    const imports = Object.keys(layers).flatMap((from) =>
      [...Object.keys(layers), 'top']
        .filter((to) => to !== from)
        .map((to) => ({
          file: `packages/${name}/src/${from}/uses-${to}.ts`,
          source: importing(to === 'top' ? '../lifecycle.js' : `../${to}/thing.js`),
          isAllowed: layers[from]!.includes(to),
        })),
    )
    const files = Object.fromEntries(imports.map(({ file, source }) => [file, source]))
    const wrong = imports.filter(({ isAllowed }) => !isAllowed).map(({ file }) => file)
    expect(await refused('no-restricted-imports', files)).toEqual(wrong.toSorted())
  },
)

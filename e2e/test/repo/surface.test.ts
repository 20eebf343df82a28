import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { repoRoot } from '@lc/testkit'
import { expect, test } from 'vitest'
import { packages, read } from '../support/manual.ts'

const readAll = (folder: string, ending: string) =>
  readdirSync(join(repoRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => read(`${folder}/${name}`))
    .join('\n')

const found = (text: string, pattern: RegExp) =>
  [...new Set([...text.matchAll(pattern)].map(([, name]) => name!))].toSorted()

const built = (ending: string) =>
  packages.map((name) => readAll(`packages/${name}/dist/esm`, ending)).join('\n')

const declared = read('packages/core/dist/esm/base/codes.d.ts')
const codesOf = (type: string) =>
  found(declared.match(`export type ${type} = .*`)![0], /'(LC_\w+)'/g)

test('the types list exactly the codes that the packages use', () => {
  const errors = found(built('.d.ts'), /^ +(LC_\w+): true/gm)
  const typed = new Set<string>([...errors, ...codesOf('WarningCode'), ...codesOf('LossCode')])
  expect([...typed].toSorted()).toEqual(found(built('.js'), /"(LC_(?!PROBE_PORT)[A-Z_]+)"/g))
})

test('LossCode lists exactly the losses in the manual', () => {
  const section = read('docs/errors.md').split('\n## Losses\n')[1]!
  expect(codesOf('LossCode')).toEqual(found(section, /`(LC_\w+)`/g))
})

test('the section for authors of adapters has the names that are marked, and no other', () => {
  const marked = found(built('.d.ts'), /@forAdapters[^]*?\*\/\s*(?:readonly )?'?([\w~]+)/g)
  const section = read('docs/plugins.md').split('\n## For authors of adapters\n')[1]!
  const named = found(section, /`(?:\w+\.)?([\w~]+)`/g)
  // What the section names to say where a marked name is.
  const owners = [
    'beforeBoot',
    'beforeExit',
    'beforeShutdown',
    'ctx',
    'steps',
    'validate',
    'validateSetup',
    'waitUntil',
    'work',
  ]
  expect(named.filter((name) => !owners.includes(name))).toEqual(marked)

  // The probe's symbol is in no declaration.
  const [symbol] = found(readAll('internal/src', '.ts'), /@forAdapters[^]*?(Symbol\.for\(.*\))/g)
  expect(section).toContain(`\`${symbol}\``)
})

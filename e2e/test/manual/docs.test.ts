import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isProcHidden, Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocks, libraries, packages, pages, read } from '../support/manual.ts'

/** What the pages take for granted. */
const GIVEN = `
declare class Pool {
  constructor(options?: { connectionString?: string; max?: number })
  query(sql: string): Promise<unknown[]>
  end(): Promise<void>
}
declare function connect(): Promise<unknown>
declare const emitter: import('node:events').EventEmitter
declare const lc: import('@lc/core').Lifecycle<{ db: Pool }>
`

/** Their blocks are files that import each other. Their own tests run them instead. */
const WALKTHROUGHS = ['docs/tutorial.md', 'docs/existing-app.md']

function filesOf(page: string): [name: string, code: string][] {
  return ['ts', 'js'].flatMap((language) =>
    blocks(page, language).map((code, index): [string, string] => [
      // A folder for each language, because tsc leaves out a 0.js that is beside a 0.ts.
      `${page}/${language}/${index}.${language}`,
      `${code}export {}\n`,
    ]),
  )
}

test.skipIf(isProcHidden)('every block of code in the manual compiles', async () => {
  const files = pages.filter((page) => !WALKTHROUGHS.includes(page)).flatMap(filesOf)
  for (const name of readdirSync(join(e2e, 'recipes')))
    files.push([`recipes/${name}`, read(`e2e/recipes/${name}`)])
  const compilerOptions = {
    allowJs: true,
    checkJs: true,
    experimentalDecorators: true,
    declaration: false,
    isolatedDeclarations: false,
  }
  const config = JSON.stringify({ extends: '../../tsconfig.base.json', compilerOptions })
  const cwd = tempFolder(
    { ...Object.fromEntries(files), 'given.d.ts': GIVEN, 'tsconfig.json': config },
    e2e,
  )
  const { code, stdout } = await new Child(
    toolNode,
    [join(repoRoot, 'node_modules/typescript/bin/tsc'), '--listFiles'],
    { cwd },
  ).exited
  expect(stdout.split('\n').filter((line) => line.includes('error TS'))).toEqual([])
  expect(code).toBe(0)
  expect(files.map(([name]) => name).filter((name) => !stdout.includes(name))).toEqual([])
})

/** The names that a declaration file passes on, each with the file that it takes the name from. */
function reexports(file: string): { name: string; from: string }[] {
  const statements = read(file).matchAll(/^export (?:type )?\{([^}]*)\} from '(.+)\.js'/gm)
  return [...statements].flatMap(([, list = '', path]) =>
    [...list.matchAll(/(?:type )?(\w+)(?: as \w+)?/g)].map(([, name = '']) => ({
      name,
      from: join(dirname(file), `${path}.d.ts`),
    })),
  )
}

/** The comment that an editor shows for an export, or for its first overload. */
function docComment(file: string, name: string): string {
  const passedOn = reexports(file).find((entry) => entry.name === name)
  if (passedOn) return docComment(passedOn.from, name)
  const text = read(file)
  const place = text.search(new RegExp(`^export (declare )?\\w+ ${name}\\b`, 'm'))
  if (place < 0) throw new Error(`${file} does not declare ${name}`)
  const before = text.slice(0, place)
  return before.endsWith('*/\n') ? before.slice(before.lastIndexOf('\n/**') + 1) : ''
}

test.each(libraries)('every export of @lc/%s has an example in its doc comment', (folder) => {
  const entries: Record<string, { import?: { types: string } }> = JSON.parse(
    read(`packages/${folder}/package.json`),
  ).exports
  const files = Object.values(entries).flatMap((entry) =>
    entry.import ? [join('packages', folder, entry.import.types)] : [],
  )
  // Any other form of export would escape the check.
  const otherForms = files.flatMap((file) => read(file).match(/^export (?!(type )?\{).*/gm) ?? [])
  expect(otherForms).toEqual([])

  const exported = files.flatMap(reexports)
  const without = exported.filter(
    ({ name, from }) => !/@example[^]*```ts/.test(docComment(from, name)),
  )
  expect(exported).not.toEqual([])
  expect(without.map(({ name }) => name)).toEqual([])
})

test('the test in "Testing an app" passes', async () => {
  const cwd = tempFolder({ 'main.ts': blocks('docs/testing.md', 'ts')[0]! }, e2e)
  expect(await new Child(toolNode, ['main.ts'], { cwd }).exited).toMatchObject({ code: 0 })
})

test('every link leads to a file, and to a heading of it', () => {
  const anchors = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#\s]*)#?([^)\s]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page
        return !existsSync(join(repoRoot, target)) || (anchor && !anchors(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the page of errors has exactly the codes of the packages', () => {
  const codes = (text: string) => [...new Set(text.match(/\bLC_(?!PROBE_PORT)[A-Z_]+/g))].toSorted()
  const built = packages.map((name) => read(`packages/${name}/dist/esm/lc-${name}.js`)).join()
  expect(codes(read('docs/errors.md'))).toEqual(codes(built))
})

test('commands name the version of pnpm that the workspace uses', () => {
  const named = [...pages, 'examples/orders/Dockerfile'].flatMap(
    (page) => read(page).match(/pnpm@[\d.]+\d/g) ?? [],
  )
  expect([...new Set(named)]).toEqual([JSON.parse(read('package.json')).packageManager])
})

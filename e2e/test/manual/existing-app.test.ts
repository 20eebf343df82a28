import { Child, lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocksFrom, sampleApp } from '../support/manual.ts'
import { isDrill, Reader, type ReaderOptions } from '../support/tutorial-reader.ts'

const PAGE = 'docs/existing-app.md'
// drill.test.ts runs the drills.
const sections = blocksFrom(PAGE, '## 1. Install').filter((block) => !isDrill(block))

/** The page says that ES modules differ only in how they import and export. */
const asModule = (code: string) =>
  code
    .replace("const db = require('./db')", "import * as db from './db.js'")
    .replace(/^const (\w+) = require\('(\..+)'\)$/gm, "import $1 from '$2.js'")
    .replace(/^const (.+) = require\((.+)\)$/gm, 'import $1 from $2')
    .replace('setTimeout: sleep', 'setTimeout as sleep')
    .replace('module.exports =', 'export default')
    .replace('exports.query', 'export const query')

async function readerOfSample(type: 'commonjs' | 'module', signal?: ReaderOptions['signal']) {
  const cwd = tempFolder({ 'package.json': JSON.stringify({ type }) }, e2e)
  const reader = await Reader.in(cwd, { signal, rewrite: type === 'module' ? asModule : undefined })
  await reader.follow(sampleApp)
  return { cwd, reader }
}

test.each([
  ['commonjs', 'SIGINT'],
  ['module', 'SIGTERM'],
] as const)('each section prints what the page shows, as %s and with %s', async (type, signal) => {
  const { reader } = await readerOfSample(type, signal)
  await reader.follow(sections)
})

test('a test can use the moved modules between init() and destroy()', async () => {
  const { cwd, reader } = await readerOfSample('commonjs')
  await reader.follow(sections.filter(({ language }) => language !== 'console'))
  const script = `
    import archive from './archive.js'
    import db from './db.js'
    import lc from './lc.js'
    await lc.init()
    console.log('rows', (await db.query('select * from orders')).rows.length)
    console.log('archive closed', archive.closed)
    await lc.destroy()
    console.log('archive closed', archive.closed)`
  const child = new Child(process.execPath, ['--input-type=module', '--eval', script], {
    cwd,
    env: { DATABASE_URL: undefined },
  })
  const { stdout, stderr } = await child.exited
  expect(stderr).toBe('')
  expect(lines(stdout).filter((line) => /^(rows|archive)/.test(line))).toEqual([
    'rows 0',
    'archive closed false',
    'archive closed true',
  ])
})

test('the loop can run by itself, and the test with a fake passes', async () => {
  const { cwd, reader } = await readerOfSample('commonjs')
  await reader.follow(sections.filter(({ language }) => language !== 'console'))
  const node = (...args: string[]) =>
    new Child(process.execPath, args, { cwd, env: { DATABASE_URL: undefined } }).exited
  const script = `
    const lc = require('./lc')
    require('./archive')
    require('./sweep')
    lc.only('sweep').start().then(lc.destroy).then(() => console.log(lc.steps.map(({ name }) => name)))`
  expect(await node('--eval', script)).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining("[ 'db' ]"),
  })
  expect(await node('db.test.js')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('pass 1'),
  })
})

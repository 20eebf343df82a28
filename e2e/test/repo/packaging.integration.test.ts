// Installs the packages as users do, outside the checkout.
import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix, resolve } from 'node:path'
import { Child, freePort, repoRoot, tempFolder, toolNode, writeFiles } from '@lc/testkit'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { blocks, libraries, packages, read } from '../support/manual.ts'
import { cloneInto, run, userEnv } from '../support/setup-clone.ts'

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 })

const home = realpathSync(mkdtempSync(join(tmpdir(), 'lc-install-')))
const clone = join(home, 'lc')
const vendor = join(home, 'shop/vendor')
const tarball = (name: string) =>
  join(
    vendor,
    readdirSync(vendor).find((file) => file.startsWith(`lc-${name}-`))!,
  )
const tool = (name: string) => join(repoRoot, 'node_modules/.bin', name)

/** The workspace's tools come last on the path, for an app that uses pnpm. */
function add(cwd: string, ...names: string[]): void {
  const PATH = `PATH=${userEnv.PATH}:${tool('')}`
  run(cwd, 'env', PATH, process.execPath, join(clone, 'run.mjs'), 'add', ...names)
}

beforeAll(() => {
  cloneInto(clone)
  run(home, 'sh', '-ec', blocks('README.md', 'sh', '## What to install')[0]!)
  add(join(home, 'shop'), ...packages.map((name) => `@lc/${name}`), 'bullmq')
})
afterAll(() => rmSync(home, { recursive: true, force: true }))

test('the README alone takes an empty folder to a draining service with probes', async () => {
  const [port, probePort] = [await freePort(), await freePort()]
  const program = blocks('README.md', 'js')[0]!.replace('k8s()', `k8s({ port: ${probePort} })`)
  const cwd = writeFiles(join(home, 'shop'), { 'main.mjs': program })
  const env = { PORT: String(port), KUBERNETES_SERVICE_HOST: 'set' }
  const start = () => new Child(process.execPath, ['main.mjs'], { cwd, env })
  const child = start()
  const probe = async () => (await fetch(`http://127.0.0.1:${probePort}/ready`)).status
  await child.printed('Ready in')
  expect(await probe()).toBe(200)
  child.signal('SIGTERM')
  await child.printed('Shutting down')
  const response = await fetch(`http://127.0.0.1:${port}/orders`, { method: 'POST' })
  expect([await probe(), response.headers.get('connection'), await response.text()]).toEqual([
    503,
    'close',
    'Ordered\n',
  ])
  expect((await child.exited).code).toBe(0)

  // The order came when the worker had stopped, so it waits for the next start.
  expect(child.stdout).not.toContain('Packing')
  await start().printed('Packing')
})

describe.each(packages)('@lc/%s, installed from its tarball', (name) => {
  const folder = join(home, 'shop/node_modules/@lc', name)
  const readme = () => readFileSync(join(folder, 'README.md'), 'utf8')

  test('every link in its README leads to something that was installed with it', () => {
    const targets = [...readme().matchAll(/(?:\]\(|^\[.+\]: +|(?:href|src)=")([^\s)"#]+)/gm)]
      .map(([, target]) => target!)
      .filter((target) => !target.startsWith('https://'))
      .map((target) => resolve(folder, target))
    expect(targets.filter((path) => !path.startsWith(folder) || !existsSync(path))).toEqual([])
  })

  test('its README names pages of the manual that exist', () => {
    const named = readme().match(/\bdocs\/[\w/-]+\.md/g) ?? []
    expect(named).not.toEqual([])
    expect(named.filter((page) => !existsSync(join(clone, page)))).toEqual([])
  })
})

const entries = libraries.flatMap((name) =>
  Object.keys(JSON.parse(read(`packages/${name}/package.json`)).exports)
    .filter((path) => !path.includes('.json'))
    .map((path) => posix.join('@lc', name, path)),
)

test.each(entries)('import and require give the same exports of %s', (entry) => {
  const source = `import('${entry}').then((esm) => console.log(Object.keys(esm).join()))`
  const required = `Object.keys(require('${entry}')).sort().join()`
  const node = (...args: string[]) => run(join(home, 'shop'), process.execPath, ...args)
  expect(node('--no-experimental-require-module', '--print', required)).toBe(node('--eval', source))
})

test.each(packages)('publint and attw pass for @lc/%s', (name) => {
  expect(run(home, tool('publint'), '--strict', tarball(name))).toContain('All good')
  if (libraries.includes(name))
    expect(run(home, tool('attw'), tarball(name))).toContain('No problems found')
})

describe('add', () => {
  const installed = (cwd: string) => readdirSync(join(cwd, 'node_modules/@lc'))

  test('brings the peers that a package needs, beside frameworks too old for the others', () => {
    const dependencies = { fastify: '^4.0.0', '@nestjs/common': '^10.0.0', express: '4.16.0' }
    const cwd = tempFolder({ 'package.json': `\uFEFF${JSON.stringify({ dependencies })}` })
    add(cwd, '@lc/express', '@lc/k8s', '@lc/worker')
    expect(installed(cwd)).toEqual(['core', 'express', 'k8s', 'signals', 'worker'])
    expect(existsSync(join(cwd, 'node_modules/bullmq'))).toBe(false)
    expect(run(cwd, process.execPath, join(clone, 'e2e/programs/readme-smoke.js'))).toMatch('works')
  })

  test('takes the lockfile of a folder above only if that is a workspace', () => {
    const files = { 'pnpm-lock.yaml': '', 'package.json': '{}', 'app/package.json': '{}' }
    const stray = tempFolder(files)
    const workspace = tempFolder({ ...files, 'pnpm-workspace.yaml': 'packages: [app]' })
    const usesNpm = (folder: string) => {
      add(join(folder, 'app'), '@lc/core')
      return existsSync(join(folder, 'app/package-lock.json'))
    }
    expect([usesNpm(stray), usesNpm(workspace)]).toEqual([true, false])
  })

  test.each([
    ['npm', 'package-lock.json', { 'package.json': '{}' }],
    ['pnpm', 'pnpm-lock.yaml', { 'package.json': '{}', 'pnpm-lock.yaml': '' }],
  ])('installs with %s, and renews what has changed in the clone', (_, lockfile, files) => {
    const cwd = tempFolder(files)
    add(cwd, '@lc/signals')
    appendFileSync(join(clone, 'packages/core/README.md'), `\nNew in ${lockfile}\n`)
    add(cwd)
    expect(installed(cwd)).toEqual(['core', 'signals'])
    expect(readFileSync(join(cwd, 'node_modules/@lc/core/README.md'), 'utf8')).toContain(lockfile)
    expect(readdirSync(join(cwd, 'vendor'))).toHaveLength(2)
    expect(readdirSync(cwd).filter((name) => name.includes('lock'))).toEqual([lockfile])
  })
})

test('lc-drill runs from its tarball alone', () => {
  const cwd = tempFolder({ 'package.json': '{}' })
  run(cwd, 'npm', 'install', tarball('drill'))
  expect(readdirSync(join(cwd, 'node_modules/@lc'))).toEqual(['drill'])
  expect(run(cwd, 'node_modules/.bin/lc-drill', '--help')).toContain('Usage: lc-drill')
})

const SERVE = `lc.use(web(express().get('/', (req, res) => res.send('served')))).register(serve({ port: 0, host: '127.0.0.1' }))`
const fetchText = (port: string, path: string) =>
  `await (await fetch('http://127.0.0.1:' + ${port} + '${path}')).text()`
const WEB = { '{ serve, web }': '@lc/express', express: 'express' }

describe.each([
  {
    install: ['core'],
    imports: { '{ timeline }': '@lc/core/inspect' },
    wire: '',
    ask: 'timeline(lc)',
    answer: 'Boot of app',
  },
  {
    install: ['core', 'worker'],
    imports: { '{ pull, worker }': '@lc/worker' },
    wire: `
      const jobs = ['worked']
      const from = pull({ read: () => jobs.splice(0), handBack() {} })
      const ran = new Promise((run) => lc.register(worker({ name: 'jobs', from, run })))`,
    ask: 'await ran',
    answer: 'worked',
  },
  {
    install: ['core', 'express'],
    imports: WEB,
    wire: SERVE,
    ask: fetchText(`lc.get('http').address().port`, '/'),
    answer: 'served',
  },
  {
    install: ['core', 'express', 'signals', 'k8s'],
    imports: { ...WEB, '{ k8s }': '@lc/k8s' },
    wire: `const probes = k8s({ port: 0, host: '127.0.0.1' }); lc.use(probes); ${SERVE}`,
    ask: fetchText('probes.port', '/ready'),
    answer: 'ok',
  },
])('with $install', ({ install, imports, wire, ask, answer }) => {
  test('a program runs from ESM, from CommonJS and as a bundle of each', () => {
    const needed = Object.entries({ '{ lifecycle }': '@lc/core', ...imports })
    const body = `
      const lc = lifecycle().register({ name: 'db', init() {}, destroy: () => console.log('destroyed') })
      ${wire}
      lc.start().then(async () => (console.log(${ask}), lc.shutdown()))`
    const cwd = tempFolder({
      'package.json': '{}',
      'main.mjs': needed.map(([what, from]) => `import ${what} from '${from}'\n`).join('') + body,
      'main.cjs':
        needed.map(([what, from]) => `const ${what} = require('${from}')\n`).join('') + body,
    })
    run(
      cwd,
      'npm',
      'install',
      ...install.map(tarball),
      ...('express' in imports ? ['express'] : []),
    )
    const expected = new RegExp(`^${answer}[^]*destroyed\n$`)
    for (const args of [
      ['main.mjs'],
      ['main.cjs'],
      ['--no-experimental-require-module', 'main.cjs'],
    ]) {
      expect(run(cwd, process.execPath, ...args)).toMatch(expected)
    }

    run(
      cwd,
      tool('esbuild'),
      'esm=main.mjs',
      'cjs=main.cjs',
      '--bundle',
      '--platform=node',
      '--outdir=out',
    )
    rmSync(join(cwd, 'node_modules'), { recursive: true })
    for (const bundle of ['esm', 'cjs']) {
      expect(
        run(cwd, 'sh', '-c', `DEBUG=lc:* "${process.execPath}" out/${bundle}.js 2>trace`),
      ).toMatch(expected)
      expect(run(cwd, 'cat', 'trace')).toContain('db init ended')
    }
  })
})

test('import and require give one instance', () => {
  const source = `import('@lc/core').then((esm) => console.log(String(esm.lifecycle === require('@lc/core').lifecycle)))`
  expect(run(join(home, 'shop'), process.execPath, '--eval', source)).toBe('true\n')
})

test('types work from ESM and CommonJS, emit declarations, and need no types of Express', () => {
  const source = `
    import { createServer } from 'node:http'
    import { defineStep, lifecycle } from '@lc/core'
    import { env } from '@lc/env'
    import { serve } from '@lc/express'
    export const step = defineStep({ name: 'a', env: [{ name: 'N', default: 1 }], init: ({ env }) => env.N })
    export const lc = lifecycle().use(env()).register(step).register(serve({ server: createServer() }))
    export const user = defineStep({ name: 'b', imports: [step, 'http'], init: (ctx) => ({ ...ctx }), start: () => 1, stop() {} })
    export const role = lc.register(user).without('http')
    export const all = [lc.track, lc.waitUntil, lc.check, lc.check(), user.stop, lc.steps, lc.get('a').toFixed()] as const`
  const cwd = writeFiles(join(home, 'shop'), { 'types.mts': source, 'types.cts': source })
  const flags = `--strict --declaration --emitDeclarationOnly --module node16 --types node --typeRoots ${repoRoot}node_modules/@types`
  const args = [...flags.split(' '), 'types.mts', 'types.cts']
  expect(run(cwd, tool('tsc'), ...args)).toBe('')
  const lowest = join(repoRoot, 'e2e/node_modules/typescript54/bin/tsc')
  expect(run(cwd, toolNode, lowest, ...args)).toBe('')
})

test('Jest runs it with no configuration, loaders and .env files too', () => {
  const cwd = writeFiles(join(home, 'shop'), {
    '.env': 'WORD=served',
    'routes/a.js': `module.exports = ({ word }) => require('express').Router().get('/', (req, res) => res.send(word))`,
    'app.test.js': `
      const { lifecycle } = require('@lc/core')
      const { env } = require('@lc/env')
      const { routes, serve, web } = require('@lc/express')
      test('serves', async () => {
        const lc = lifecycle().use(env({ files: ['.env'] })).use(web(require('express')()))
        lc.register([{ name: 'word', env: [{ name: 'WORD' }], init: ({ env }) => env.WORD }, routes('./routes'), serve({ port: 0, host: '127.0.0.1' })])
        await lc.start()
        expect(${fetchText(`lc.get('http').address().port`, '/')}).toBe('served')
        await lc.destroy()
      })`,
  })
  expect(
    JSON.parse(run(cwd, toolNode, join(repoRoot, 'e2e/node_modules/jest/bin/jest.js'), '--json'))
      .numPassedTests,
  ).toBe(1)
})

test('it installs from a local git URL, as the manual says', () => {
  const [config, command] = ['yaml', 'sh'].map((language) =>
    blocks('docs/installing.md', language, '## From git')[0]!.replaceAll('/path/to/lc', clone),
  )
  const cwd = tempFolder({ 'package.json': '{}', 'pnpm-workspace.yaml': config! })
  run(cwd, 'sh', '-ec', command!)
  const source = `require('@lc/core').lifecycle().use(require('@lc/signals').signals()).once(() => console.log('ran')).start()`
  expect(run(cwd, process.execPath, '--eval', source)).toBe('ran\n')
})

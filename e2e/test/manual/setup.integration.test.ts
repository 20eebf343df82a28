// The README's commands on the hardest machine that they have to work on: npm 12 with an empty
// cache, a clone made as Git for Windows makes it, and no bash. LC_NPM=10 picks another npm.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { Child, lines, toolNode, writeFiles } from '@lc/testkit'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { blocks, packages, read } from '../support/manual.ts'
import { cloneInto, run, userEnv } from '../support/setup-clone.ts'

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 })

const NPM = process.env.LC_NPM ?? '12'
const home = mkdtempSync(join(tmpdir(), 'lc-setup-'))
const [clone, bin, tools] = [join(home, 'lc'), join(home, 'bin'), join(home, 'tools')]

beforeAll(() => {
  const origin = cloneInto(join(home, 'origin'))
  run(home, 'git', 'clone', '--quiet', '--config=core.autocrlf=true', origin, clone)
  run(writeFiles(tools, { 'package.json': '{}' }), 'npm', 'install', `npm@${NPM}`)

  mkdirSync(bin)
  // npm 12 needs a newer Node than the tests may run on.
  symlinkSync(toolNode, join(bin, 'node'))
  const taken = new Set(['node', 'bash', 'pnpm'])
  const folders = [join(tools, 'node_modules/.bin'), ...userEnv.PATH.split(delimiter)]
  for (const folder of folders.filter(existsSync)) {
    for (const name of readdirSync(folder)) {
      if (!taken.has(name)) symlinkSync(join(folder, name), join(bin, name))
      taken.add(name)
    }
  }
})
afterAll(() => rmSync(home, { recursive: true, force: true }))

const env = {
  ...userEnv,
  PATH: bin,
  npm_config_cache: join(home, 'cache'),
  PORT: '0',
  PROBE_PORT: '0',
  DATABASE_PATH: ':memory:',
}

/** The child is the command itself, as when it is typed in a terminal. */
const type = (command: string) => new Child('sh', ['-c', `exec ${command}`], { cwd: clone, env })

async function outputOf(script: string, cwd = clone): Promise<string> {
  const { code, stdout, stderr } = await new Child('sh', ['-ec', script], { cwd, env }).exited
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

const [start, runTests] = lines(blocks('README.md', 'sh')[0]!) as [string, string]
const pnpm = JSON.parse(read('package.json')).packageManager

test(`the machine has npm ${NPM}`, async () => {
  expect(await outputOf('npm --version')).toMatch(new RegExp(`^${NPM}\\.`))
})

test.each([
  [start, 'Ctrl+C', (child: Child) => child.signalGroup('SIGINT')],
  [start, 'SIGTERM to the group', (child: Child) => child.signalGroup('SIGTERM')],
  [start, 'SIGTERM', (child: Child) => child.signal('SIGTERM')],
  [`npx -y -p ${pnpm} -c 'exec pnpm start'`, 'SIGTERM', (child: Child) => child.signal('SIGTERM')],
])('%s: after %s a slow request finishes, and it exits 0', async (command, _, interrupt) => {
  const child = type(command)
  await child.printed('critical path')
  const [, url] = await child.printed(/Listening on (http\S+)/)
  await fetch(`${url}/api/orders`, { method: 'POST', body: '{"item":"tea"}' })
  const paying = fetch(`${url}/api/orders/1/pay`, { method: 'POST' })
  await child.printed('Charging')
  interrupt(child)

  expect(await (await paying).json()).toMatchObject({ status: 'paid' })
  await expect.poll(() => child.process.exitCode, { timeout: 60_000 }).toBe(0)
  expect((await child.exited).stdout).toContain('[db] Closed.')
})

test('the tests run, and a failure is the exit code', async () => {
  expect(await outputOf(`${runTests} examples/outbox`)).toContain('1 passed')
  expect((await type(`${runTests} no-such-test`).exited).code).toBe(1)
})

test("the install gives what the README's program needs, and no more", async () => {
  await outputOf(blocks('README.md', 'sh', '## What to install')[0]!, home)
  const shop = join(home, 'shop')
  expect(readdirSync(join(shop, 'node_modules/@lc'))).toEqual([
    'core',
    'express',
    'k8s',
    'signals',
    'worker',
  ])
  expect(await outputOf('node ../lc/e2e/programs/readme-smoke.js', shop)).toContain('works on')
})

test("the Dockerfile's build and `tarballs` work through npx", async () => {
  rmSync(join(clone, '.turbo'), { recursive: true })
  await outputOf(/^RUN (.*)/m.exec(read('examples/orders/Dockerfile'))![1]!)
  await outputOf(`npx -y ${pnpm} tarballs`)
  expect(readdirSync(join(clone, 'tarballs'))).toHaveLength(packages.length)
})

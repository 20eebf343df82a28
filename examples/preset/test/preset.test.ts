// The service is tested as a team has it: with the preset's tarball, and no sight of its source.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isProcHidden, Child, freePort, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

const preset = join(import.meta.dirname, '..')
const PRESET = '@lc/example-preset'

/** Gives `to` what its package.json asks for and no more, from where the workspace has put it. */
function linkDependencies(from: string, to: string, ...kinds: string[]): void {
  const manifest = JSON.parse(readFileSync(join(to, 'package.json'), 'utf8'))
  for (const name of kinds.flatMap((kind) => Object.keys(manifest[kind])))
    if (name !== PRESET) link(name, from, to)
}

function link(name: string, from: string, to: string): void {
  const path = join(to, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(join(from, 'node_modules', name)), path, 'junction')
}

async function installService(): Promise<string> {
  const service = tempFolder()
  for (const name of ['package.json', 'tsconfig.json', 'src'])
    cpSync(join(preset, 'service', name), join(service, name), { recursive: true })
  linkDependencies(join(preset, 'service'), service, 'dependencies', 'devDependencies')
  link('@types/node', repoRoot, service)

  const tarball = join(service, 'preset.tgz')
  const pnpm = join(repoRoot, 'node_modules/.bin/pnpm')
  const packing = new Child(pnpm, ['pack', '--out', tarball], { cwd: preset })
  expect(await packing.exited).toMatchObject({ code: 0 })
  const installed = join(service, 'node_modules', PRESET)
  mkdirSync(installed)
  const unpacking = new Child('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: installed })
  expect(await unpacking.exited).toMatchObject({ code: 0 })
  linkDependencies(preset, installed, 'dependencies', 'peerDependencies')
  return service
}

test.skipIf(isProcHidden)(
  'the service compiles against the declarations, which still refuse mistakes',
  async () => {
    const cwd = await installService()
    writeFileSync(
      join(cwd, 'src/mistakes.ts'),
      `import { db, gauge, service } from '${PRESET}'
    // @ts-expect-error It was not declared.
    service('a').register({ name: 'a', env: [{ name: 'A' }], init: ({ env }) => env.B })
    // @ts-expect-error It was not imported.
    gauge('a', [db], ({ orders }) => orders)
    // @ts-expect-error The database has no such method.
    service('a').get('db').query()`,
    )
    const tsc = new Child(toolNode, [join(repoRoot, 'node_modules/typescript/bin/tsc')], { cwd })
    expect(await tsc.exited).toMatchObject({ code: 0, stdout: '' })
  },
)

test('migrate makes the table, web takes an order, and only worker ships it', async () => {
  const cwd = await installService()
  const run = (role: string, env = {}) =>
    new Child(toolNode, ['src/main.ts', role], { cwd, env: { LC_PROBE_PORT: '0', ...env } })
  const read = async (port: unknown, path: string, method = 'GET') =>
    (await fetch(`http://127.0.0.1:${String(port)}${path}`, { method })).text()
  async function expectCleanExit(child: Child) {
    const { code, stdout } = await child.exited
    const warnings = stdout.split('\n').filter((line) => line && JSON.parse(line).level >= 40)
    expect([code, warnings]).toEqual([0, []])
  }

  await expectCleanExit(run('migrate'))

  const probes = await freePort()
  const web = run('web', { PORT: '0', LC_PROBE_PORT: String(probes) })
  const [, port] = await web.printed(/Listening on \S+:(\d+)"/)
  await web.printed('Ready in')
  await read(port, '/orders/tea', 'POST')
  await read(probes, '/ready')
  const metrics = await read(probes, '/metrics')
  expect(metrics).toContain('\nopen_orders 1\n')
  expect(metrics).toContain('check_seconds_count{name="db",outcome="ok"} 1')

  const worker = run('worker', { CARRIER: 'post' })
  await worker.printed('Sent order 1 by post')
  worker.signal('SIGTERM')
  await expectCleanExit(worker)
  expect(JSON.parse(await read(port, '/orders'))).toEqual([{ item: 'tea', status: 'shipped' }])

  web.signal('SIGTERM')
  await expectCleanExit(web)
})

// Plays the Release workflow's own steps, against a git remote in a folder and Verdaccio on loopback.
import { readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { Child, freePort, lines, tempFolder, toolNode, until, writeFiles } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { packages, read } from '../support/manual.ts'
import { cloneInto, commitAll, run, userEnv } from '../support/setup-clone.ts'

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 })

interface Step {
  name?: string
  run?: string
  env?: Record<string, string>
  with?: { ref?: string }
}

const steps: Step[] = parse(read('.github/workflows/release.yml')).jobs.release.steps

/** A registry with no uplink, where only a user who has signed in may publish. */
async function startRegistry(folder: string, port: number, { refuse = 'nothing' } = {}) {
  const config = {
    storage: 'storage',
    auth: { htpasswd: { file: 'users' } },
    packages: {
      [refuse]: { access: '$all', publish: 'nobody' },
      '**': { access: '$all', publish: '$authenticated' },
    },
  }
  const child = new Child(
    'npx',
    ['-y', 'verdaccio@6.8.0', '--config=config.yaml', `--listen=127.0.0.1:${port}`],
    { cwd: writeFiles(folder, { 'config.yaml': JSON.stringify(config) }), env: userEnv },
  )
  await child.printed('http address')
  await until(() => fetch(`http://127.0.0.1:${port}/-/ping`))
  return async function stop() {
    child.signalGroup('SIGKILL')
    await child.exited
  }
}

async function signUp(registry: string): Promise<string> {
  const response = await fetch(`${registry}-/user/org.couchdb.user:test`, {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ name: 'test', password: 'only-for-this-test' }),
  })
  return ((await response.json()) as { token: string }).token
}

interface Job {
  remote: string
  /** The commit on which the workflow was started. A re-run keeps it. */
  trigger: string
  registry: string
  token: string
}

/** Runs the job on a fresh runner. Gives its checkout, and the step that failed if one did. */
async function play({ remote, trigger, registry, token }: Job) {
  const runner = tempFolder({ '.npmrc': `registry=${registry}\n` })
  const cwd = join(runner, 'work')
  run(runner, 'git', 'clone', '--quiet', '--branch=main', remote, cwd)
  run(cwd, 'git', 'reset', '--hard', steps[0]?.with?.ref ?? trigger)

  const PATH = [join(runner, 'bin'), dirname(toolNode), userEnv.PATH].join(delimiter)
  const installing = { ...userEnv, PATH, CI: 'true', npm_config_prefix: runner }
  // After the install, nothing is left of the machine's settings, so no other registry is known.
  const releasing = {
    ...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])),
    PATH,
    CI: 'true',
    HOME: runner,
    pnpm_config_verify_deps_before_run: 'false',
  }

  // "Test" would be this suite again.
  for (const { name, run: script, env = {} } of steps.filter((step) => step.name !== 'Test')) {
    if (!script) continue
    const secrets = Object.entries(env).map(([variable, value]) => [
      variable,
      value.replace('${{ secrets.NPM_TOKEN }}', token),
    ])
    const options = {
      cwd,
      env: { ...(name === 'Install' ? installing : releasing), ...Object.fromEntries(secrets) },
    }
    if (name === 'Publish') {
      const { stdout } = await new Child('pnpm', ['config', 'get', 'registry'], options).exited
      if (stdout.trim() !== registry) throw new Error('It would publish to another registry.')
    }
    const { code, stdout, stderr } = await new Child('bash', ['-e', '-c', script], options).exited
    if (code !== 0) return { cwd, failed: name, output: stdout + stderr }
  }
  return { cwd, failed: undefined, output: '' }
}

/** The packages of which the registry has this version. */
async function published(registry: string, version: string): Promise<string[]> {
  const responses = await Promise.all(
    packages.map((name) => fetch(`${registry}@lc%2f${name}/${version}`)),
  )
  return packages.filter((_, index) => responses[index]?.ok)
}

test('a first release that fails halfway is finished by a re-run', async () => {
  const source = cloneInto(tempFolder())
  // So that there is something to release, also just after a real release.
  commitAll(
    writeFiles(source, { '.changeset/test.md': `---\n'@lc/core': minor\n---\n\nA test.\n` }),
  )
  const remote = tempFolder()
  run(remote, 'git', 'clone', '--quiet', '--bare', source, '.')
  const inRemote = (...args: string[]) => run(remote, 'git', ...args).trim()

  const [storage, port] = [tempFolder(), await freePort()]
  const registry = `http://127.0.0.1:${port}/`
  const stopRegistry = await startRegistry(storage, port, { refuse: '@lc/k8s' })
  const job = {
    remote,
    trigger: inRemote('rev-parse', 'main'),
    registry,
    token: await signUp(registry),
  }

  const first = await play(job)
  expect(first.failed, first.output).toBe('Publish')
  const { version } = JSON.parse(
    readFileSync(join(first.cwd, 'packages/core/package.json'), 'utf8'),
  )
  expect(await published(registry, version), first.output).toContain('core')
  expect(await published(registry, version)).not.toContain('k8s')

  await stopRegistry()
  await startRegistry(storage, port)
  const second = await play(job)
  expect(second.failed, second.output).toBeUndefined()
  expect(await published(registry, version)).toEqual(packages)

  expect(inRemote('log', '--format=%s', `${job.trigger}..main`)).toBe('Release')
  expect(lines(inRemote('tag', '--points-at', 'main'))).toEqual(
    packages.map((name) => `@lc/${name}@${version}`),
  )
  for (const name of packages)
    expect(inRemote('show', `main:packages/${name}/CHANGELOG.md`)).toContain(`## ${version}`)
  const changed = lines(inRemote('diff', '--name-only', '--diff-filter=d', job.trigger, 'main'))
  expect(run(second.cwd, 'node_modules/.bin/oxfmt', '--check', ...changed)).toContain(
    'correct format',
  )

  const k8s: any = await (await fetch(`${registry}@lc%2fk8s/${version}`)).json()
  expect(k8s.peerDependencies['@lc/core']).toBe(`^${version}`)
})

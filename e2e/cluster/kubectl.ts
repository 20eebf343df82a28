// The cluster that run.ts has named, through kubectl alone.
import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { Child, repoRoot } from '@lc/testkit'
import { onTestFinished } from 'vitest'
import { parse } from 'yaml'

if (!process.env.LC_CLUSTER) throw new Error('Run these tests with pnpm test:cluster.')
export const { context, image, namespace, rollouts } = JSON.parse(process.env.LC_CLUSTER)
const TARGET = ['--context', context, '--namespace', namespace]
/** Inside the example, so that the programs can import what it can. */
const PROGRAMS = '/app/examples/orders/programs'

function withInput(input: string, args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile('kubectl', [...TARGET, ...args], { maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(error) : resolve(stdout),
    ).stdin!.end(input)
  })
}

export const kubectl = (...args: string[]): Promise<string> => withInput('', args)

export const get = async (...args: string[]): Promise<any> =>
  JSON.parse(await kubectl('get', ...args, '--output', 'json'))

export const apply = (object: object): Promise<string> =>
  withInput(JSON.stringify(object), ['apply', '--filename', '-'])

/** Applies it, and removes it with its pods after the test. */
export async function create(object: any): Promise<void> {
  await apply(object)
  const name = `${object.kind}/${object.metadata.name}`
  onTestFinished(async () => {
    await kubectl('delete', name, '--ignore-not-found', '--cascade=foreground')
  })
}

/** Calls `onLine` with each line that a command prints, until the test ends. */
export function follow(args: string[], onLine: (line: string) => void): void {
  const child = new Child('kubectl', [...TARGET, ...args])
  createInterface({ input: child.process.stdout! }).on('line', onLine)
}

/** Every version of the objects of a kind, from now on. A deleted pod's exit shows only here. */
export function watch(kind: string, selector: string): { at: number; object: any }[] {
  const versions: { at: number; object: any }[] = []
  follow(
    ['get', kind, '--selector', selector, '--watch', '--output', 'jsonpath={@}{"\\n"}'],
    (line) => versions.push({ at: Date.now(), object: JSON.parse(line) }),
  )
  return versions
}

/** Asks once a second, to spare a small cluster. A throw counts as "not yet". */
export async function eventually<Value>(probe: () => Value): Promise<NonNullable<Awaited<Value>>> {
  let cause: unknown
  for (const end = Date.now() + 300_000; Date.now() < end; await sleep(1000)) {
    try {
      const value = await probe()
      if (value) return value
    } catch (error) {
      cause = error
    }
  }
  throw new Error(`Gave up waiting for ${String(probe)}`, { cause })
}

export const printed = (pod: string, text: string): Promise<unknown> =>
  eventually(async () => (await kubectl('logs', pod)).includes(text))

export function exampleDeployment(): any {
  const deployment = parse(readFileSync(join(repoRoot, 'examples/orders/deployment.yaml'), 'utf8'))
  deployment.spec.template.spec.containers[0].image = image
  return deployment
}

export function installPrograms(): Promise<string> {
  const folder = join(import.meta.dirname, 'programs')
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])
  const metadata = { name: 'programs' }
  return apply({ apiVersion: 'v1', kind: 'ConfigMap', metadata, data: Object.fromEntries(files) })
}

/** The example's pod, with its probes unless `probes` is false, running one of the programs. */
export function template(name: string, program: string, env: object = {}, probes = true): any {
  const { spec } = exampleDeployment().spec.template
  const [container] = spec.containers
  container.command = ['node', '--import', '@lc/signals/early', `${PROGRAMS}/${program}.mjs`]
  container.env = Object.entries(env).map(([name, value]) => ({ name, value: String(value) }))
  container.volumeMounts = [{ name: 'programs', mountPath: PROGRAMS }]
  spec.volumes = [{ name: 'programs', configMap: { name: 'programs' } }]
  for (const kind of probes ? [] : ['startup', 'liveness', 'readiness'])
    delete container[`${kind}Probe`]
  return { metadata: { name, labels: { app: name } }, spec }
}

export function podOf({ metadata, spec }: any): any {
  return { apiVersion: 'v1', kind: 'Pod', metadata, spec: { ...spec, restartPolicy: 'Never' } }
}

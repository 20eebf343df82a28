// Debian's servers on loopback, each with a folder of its own. The benchmarks use them too.
import { execFileSync, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { until } from './async.ts'
import { freePort } from './ports.ts'

/** A running server that can be taken away, and brought back on the same port with its data. */
export interface Server {
  readonly port: number
  readonly url: string
  stop(): Promise<void>
  start(): Promise<void>
  /** Stops it for good, and removes its data. */
  close(): Promise<void>
}

interface Program {
  readonly command: string
  readonly args: string[]
  readonly options: SpawnOptions
  readonly ready: RegExp
  /** One on which it does not wait for its clients to leave. */
  readonly signal: NodeJS.Signals
}

/** Resolves, once it is ready, to the way to stop it. */
async function launch({ command, args, options, ready, signal }: Program) {
  const child = spawn(command, args, {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  await once(child, 'spawn')
  const isOver = () => child.exitCode !== null || child.signalCode !== null
  const kill = () => isOver() || process.kill(-child.pid!, 'SIGKILL')
  process.on('exit', kill)
  const exited = once(child, 'exit').then(() => void process.off('exit', kill))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  await until(() => ready.test(output) || isOver(), 90_000)
  if (isOver()) throw new Error(`${command} did not start:\n${output}`)
  return () => {
    child.kill(signal)
    return exited
  }
}

async function serve(
  port: number,
  url: string,
  folder: string,
  programs: Program[],
): Promise<Server> {
  const stops: (() => Promise<void>)[] = []
  async function start(): Promise<void> {
    for (const program of programs) stops.unshift(await launch(program))
  }
  async function stop(): Promise<void> {
    for (const each of stops.splice(0)) await each()
  }
  await start()
  const close = () => stop().then(() => rmSync(folder, { recursive: true, force: true }))
  return { port, url, start, stop, close }
}

const newFolder = (): string => mkdtempSync(join(tmpdir(), 'lc-server-'))

export async function redis(): Promise<Server> {
  const [port, cwd] = [await freePort(), newFolder()]
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'yes']
  return serve(port, `redis://127.0.0.1:${port}`, cwd, [
    { command: 'redis-server', args, options: { cwd }, ready: /Ready to accept/, signal: 'SIGINT' },
  ])
}

export async function postgres(): Promise<Server> {
  const bin = `/usr/lib/postgresql/${readdirSync('/usr/lib/postgresql').at(-1)}/bin`
  const [port, cwd] = [await freePort(), newFolder()]
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? ['postgres'] : []
  const id = (flag: string) => Number(execFileSync('id', [flag, ...user]))
  const options = { cwd, uid: id('-u'), gid: id('-g') }
  chownSync(cwd, options.uid, options.gid)
  execFileSync(
    `${bin}/initdb`,
    ['-D', 'data', '-U', 'postgres', '-A', 'trust', '--no-sync'],
    options,
  )
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', cwd, '-F']
  return serve(port, `postgres://postgres@127.0.0.1:${port}/postgres`, cwd, [
    { command: `${bin}/postgres`, args, options, ready: /ready to accept/, signal: 'SIGINT' },
  ])
}

export async function rabbitmq(): Promise<Server> {
  const [port, cwd] = [await freePort(), newFolder()]
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    LANG: 'C.UTF-8',
    ERL_EPMD_ADDRESS: '127.0.0.1',
    ERL_EPMD_PORT: String(await freePort()),
    RABBITMQ_NODENAME: 'rabbit@localhost',
    RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
    RABBITMQ_NODE_PORT: String(port),
    RABBITMQ_DIST_PORT: String(await freePort()),
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-kernel inet_dist_use_interface {127,0,0,1}',
    RABBITMQ_MNESIA_BASE: cwd,
    RABBITMQ_LOG_BASE: cwd,
    RABBITMQ_LOGS: '-',
    RABBITMQ_ENABLED_PLUGINS_FILE: join(cwd, 'plugins'),
  }
  const shared = { options: { cwd, env }, signal: 'SIGTERM' } as const
  return serve(port, `amqp://127.0.0.1:${port}`, cwd, [
    // Erlang would start this as a daemon, which nothing ends.
    { ...shared, command: 'epmd', args: ['-d'], ready: /epmd running/ },
    {
      ...shared,
      command: '/usr/lib/rabbitmq/bin/rabbitmq-server',
      args: [],
      ready: /startup complete/,
    },
  ])
}

export async function nats(): Promise<Server> {
  const [port, cwd] = [await freePort(), newFolder()]
  const args = ['--addr', '127.0.0.1', '--port', String(port), '--jetstream', '--store_dir', cwd]
  return serve(port, `nats://127.0.0.1:${port}`, cwd, [
    { command: 'nats-server', args, options: { cwd }, ready: /Server is ready/, signal: 'SIGINT' },
  ])
}

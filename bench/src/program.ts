import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const pathOf = (program: string): string =>
  fileURLToPath(new URL(`../programs/${program}.js`, import.meta.url))

/** Runs a program in a fresh process, and gives the JSON that it prints. */
export async function run<Result>(
  program: string,
  args: (string | number)[],
  flags: string[] = [],
): Promise<Result> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...flags, pathOf(program), ...args.map(String)],
    { timeout: 120_000 },
  )
  return JSON.parse(stdout) as Result
}

/** Where a service runs. By default that is on a free port of loopback. */
export interface Placement {
  readonly host?: string
  readonly port?: number
  /** A command that Node's own is appended to, and that is replaced by it. */
  readonly launcher?: string[]
}

interface ServiceOptions extends Placement {
  /** How long it keeps serving after SIGTERM. */
  readonly delay?: number
  readonly node?: string
}

export interface Service {
  readonly port: number
  readonly probePort: number
  /** Its resident memory when it began to listen, if it says. */
  readonly bytes?: number
  /** Resolves when it prints its next line. */
  printed(): Promise<unknown>
  /** Sends SIGTERM, and resolves to the exit code. After 30 s it is killed, as by the kubelet. */
  terminate(): Promise<number | null>
}

export async function startService(name: string, options: ServiceOptions = {}): Promise<Service> {
  const {
    host = '127.0.0.1',
    port = 0,
    launcher = [],
    delay = 0,
    node = process.execPath,
  } = options
  const [command, ...args] = [...launcher, node, pathOf(`services/${name}`)]
  const child = spawn(command, args, {
    env: { ...process.env, NODE_ENV: 'production', HOST: host, PORT: `${port}`, DELAY: `${delay}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const kill = (): boolean => child.kill('SIGKILL')
  process.on('exit', kill)
  const exited = once(child, 'exit').finally(() => process.off('exit', kill))
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const { value, done } = await lines.next()
  if (done) throw new Error(`The service ${name} did not start`)
  return {
    ...(JSON.parse(value) as Pick<Service, 'port' | 'probePort'>),
    printed: () => lines.next(),
    async terminate() {
      child.kill('SIGTERM')
      const timer = setTimeout(kill, 30_000)
      const [code] = await exited
      clearTimeout(timer)
      return code as number | null
    },
  }
}

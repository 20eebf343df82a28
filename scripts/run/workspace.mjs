// Runs the workspace's tools. This runs before anything is installed, so it imports only Node.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { constants } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const isWindows = process.platform === 'win32'

/** Ends the command with no stack. The message is empty where another program has said why. */
export class Failure extends Error {
  constructor(message, exitCode = 1) {
    super(message)
    this.exitCode = exitCode
  }
}

export function readManifest(folder) {
  const file = join(folder, 'package.json')
  try {
    // trim() also drops the byte order mark that some editors on Windows write.
    return JSON.parse(readFileSync(file, 'utf8').trim())
  } catch (error) {
    throw new Failure(`Cannot read ${file}: ${error.message}`)
  }
}

/** Runs a program to its end, and passes signals on to it. Nothing more is run after one. */
async function run(command, args, options) {
  const child = spawn(command, args, { stdio: 'inherit', ...options })
  let wasSignalled = false
  function passOn(signal) {
    wasSignalled = true
    // On Windows the console tells the child itself, and kill() would end it at once.
    if (!isWindows) child.kill(signal)
  }
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']
  for (const signal of signals) process.on(signal, passOn)
  const [code, signal] = await once(child, 'exit').catch((error) => {
    throw new Failure(`Cannot run ${command}: ${error.message}`)
  })
  for (const each of signals) process.off(each, passOn)
  if (code !== 0 || wasSignalled) throw new Failure('', code ?? 128 + constants.signals[signal])
}

/** Runs one that the user has installed. On Windows that is a batch file, which takes a shell. */
export function runPackageManager(command, args, cwd) {
  if (!isWindows) return run(command, args, { cwd })
  return run([command, ...args.map((arg) => `"${arg}"`)].join(' '), [], { cwd, shell: true })
}

/** pnpm would install before a script by itself, but then exits with 0 if that fails. */
export const install = () =>
  runPackageManager('npx', ['-y', readManifest(root).packageManager, 'install'], root)

export const pnpm = (...args) => run(join(root, 'node_modules/pnpm/pnpm'), args, { cwd: root })

/** On the workspace's Node, which runs TypeScript, and with no shell that could swallow a signal. */
export const runExample = (args) =>
  run(join(root, 'node_modules/node/bin/node'), ['src/main.ts', ...args], {
    cwd: join(root, 'examples/orders'),
  })

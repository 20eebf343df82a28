// pnpm test:cluster --context <kubectl context> --image <name:tag> [--rollouts 3] [-- vitest's arguments]
import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    context: { type: 'string' },
    image: { type: 'string' },
    rollouts: { type: 'string', default: '3' },
  },
})
const { context, image, rollouts } = values
if (!context || !image || !/^[1-9]\d*$/.test(rollouts)) {
  console.error('Usage: pnpm test:cluster --context <name> --image <name:tag> [--rollouts 3]')
  console.error(
    'The current context is never used. The image is that of examples/orders/Dockerfile.',
  )
  process.exit(2)
}

const namespace = `lc-test-${randomBytes(4).toString('hex')}`

function run(command: string, args: string[], env = process.env): boolean {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', env })
  if (error) console.error(`${command} could not be run: ${error.message}`)
  return status === 0
}
const kubectl = (...args: string[]) => run('kubectl', ['--context', context, ...args])

// Ctrl+C ends vitest, and the namespace is still removed.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})

if (!kubectl('create', 'namespace', namespace)) process.exit(2)
const settings = JSON.stringify({ context, image, namespace, rollouts: Number(rollouts) })
const hasPassed =
  kubectl('label', 'namespace', namespace, 'pod-security.kubernetes.io/enforce=restricted') &&
  run('vitest', ['run', '--mode', 'cluster', '--reporter', 'verbose', ...positionals], {
    ...process.env,
    LC_CLUSTER: settings,
  })
const isRemoved = kubectl('delete', 'namespace', namespace, '--timeout', '5m')
process.exitCode = hasPassed && isRemoved ? 0 : 1

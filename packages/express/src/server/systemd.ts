import { LifecycleError, logWarning, type Context } from '@lc/core'
import { ownLogger } from '../web/step-context.js'

const FIRST_FD = 3

/** The `ctx` of the step that took each descriptor. Once closed, its number may mean any file. */
const takenBy = new Map<number, Context>()

interface PassedSocket {
  readonly fd: number
  readonly name: string
}

/** Children inherit the variables but not the sockets, so LISTEN_PID says whom they are for. */
export function hasSystemdSockets(): boolean {
  const { LISTEN_PID, LISTEN_FDS } = process.env
  return Number(LISTEN_PID) === process.pid && Number(LISTEN_FDS) > 0
}

function passedSockets(): PassedSocket[] {
  const names = process.env.LISTEN_FDNAMES?.split(':') ?? []
  return Array.from({ length: Number(process.env.LISTEN_FDS) }, (_, index) => ({
    fd: FIRST_FD + index,
    name: names[index] ?? '',
  }))
}

/** Warns if no step took the next socket of the same name. Other names may be for other code. */
function warnOfUnserved(ctx: Context, taken: PassedSocket): void {
  const [next] = passedSockets().filter(({ fd, name }) => name === taken.name && fd > taken.fd)
  if (!next || takenBy.has(next.fd)) return
  logWarning(
    ctx.logger,
    'LC_DOUBTFUL_SETUP',
    `Nothing serves the socket that systemd has passed as descriptor ${next.fd}, so its clients will hang. Register a serve() for each ListenStream=.`,
  )
}

/**
 * The descriptor of a socket that systemd has passed: the one that is named as the step is, or
 * else the first that is free and not named as another step is.
 */
export function takeSystemdSocket(ctx: Context): number | undefined {
  const { name, lifecycle } = ctx
  if (!hasSystemdSockets()) {
    if (process.env.LISTEN_FDS)
      ownLogger(ctx).info('LISTEN_FDS is ignored, as it passes no socket to this process.')
    return undefined
  }
  const takers = [...takenBy.values()]
  const stepNames = new Set(lifecycle.steps.map((step) => step.name))
  const free = takers.includes(ctx) ? [] : passedSockets().filter(({ fd }) => !takenBy.has(fd))
  const socket =
    free.find((each) => each.name === name) ?? free.find((each) => !stepNames.has(each.name))
  if (socket) {
    takenBy.set(socket.fd, ctx)
    lifecycle.on('ready', () => warnOfUnserved(ctx, socket), { name })
  } else if (takers.some((taker) => taker.name === name)) {
    const message = `The socket from systemd has been used by "${name}", and cannot be opened again. Restart the process.`
    throw new LifecycleError('LC_LISTEN_FAILED', message)
  }
  return socket?.fd
}

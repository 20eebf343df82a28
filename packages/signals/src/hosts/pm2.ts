import cluster from 'node:cluster'

const DEFAULT_KILL_TIMEOUT = 1600

const isUnderPm2 = (): boolean => process.env.pm_id !== undefined

/** In cluster mode, pm2 turns a write to stdout or stderr into one to a file and one to its daemon. */
export const isPm2Worker = (): boolean => isUnderPm2() && cluster.isWorker

/** How long pm2 waits between its signal and SIGKILL. Infinity elsewhere. */
export const killTimeout = (): number =>
  isUnderPm2() ? Number(process.env.kill_timeout) || DEFAULT_KILL_TIMEOUT : Infinity

export function tellPm2Ready(): void {
  // Other parents have a channel too, and do not expect this.
  if (isUnderPm2() && process.connected) process.send?.('ready', () => {})
}

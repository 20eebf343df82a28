import { isatty } from 'node:tty'

/** Whether `signal` comes from a person who waits at a terminal. A pod may have a terminal too, and pm2 stops with SIGINT. */
export function isCtrlC(signal: string | undefined): boolean {
  const { KUBERNETES_SERVICE_HOST, pm_id } = process.env
  if (signal !== 'SIGINT' || KUBERNETES_SERVICE_HOST || pm_id !== undefined) return false
  return [0, 1, 2].some((fd) => isatty(fd))
}

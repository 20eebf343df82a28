import { once } from 'node:events'
import { lstatSync, rmSync, type Stats } from 'node:fs'
import { connect } from 'node:net'
import { attempt, readText } from '@lc/internal/untrusted'

/** The most bytes that the system keeps of a socket's path. */
export const MAX_SOCKET_PATH: number =
  process.platform === 'win32' ? Infinity : process.platform === 'linux' ? 107 : 103

/** Undefined also for a pipe or an abstract socket, which are no files. */
export function statsOf(path: string): Stats | undefined {
  if (process.platform === 'win32') return undefined
  return attempt(() => lstatSync(path), undefined)
}

async function isRefused(path: string): Promise<boolean> {
  const probe = connect({ path })
  try {
    await once(probe, 'connect')
    return false
  } catch (error) {
    // A server that is busy or belongs to another user gives some other error.
    return readText(error, 'code') === 'ECONNREFUSED'
  } finally {
    probe.destroy()
  }
}

/** Removes the socket that a killed process has left. Never a live one, or another kind of file. */
export async function removeStaleSocket(path: string): Promise<void> {
  const before = statsOf(path)
  if (!before?.isSocket() || !(await isRefused(path))) return
  // Another process may have put its own there meanwhile.
  const now = statsOf(path)
  if (now?.ino === before.ino && now.ctimeMs === before.ctimeMs) rmSync(path, { force: true })
}

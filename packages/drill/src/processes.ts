import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { attempt } from '@lc/internal/untrusted'

export interface Process {
  pid: number
  name: string
}

/** Empty if the process has ended, or is another user's. */
const readProc = (pid: number, file: string): string =>
  attempt(() => readFileSync(`/proc/${pid}/${file}`, 'utf8'), '')

function stat(pid: number) {
  const fields = readProc(pid, 'stat').replace(/.*\) /s, '').split(' ')
  const [parent, session, born] = [1, 3, 19].map((index) => Number(fields[index]))
  return { pid, parent, session, born: born!, alive: /^[^ZX]/.test(fields[0]!) }
}

const nameOf = (pid: number) => basename(readProc(pid, 'cmdline').split('\0')[0]!)

/** Gives false if there is no such process. A negative `pid` is a process group. */
export function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  return attempt(() => process.kill(pid, signal), false)
}

/**
 * Gives a function that lists the living processes that come from `root`, a session leader. One
 * that has left the session is known by its parent, by an earlier listing, or by `mark` in its
 * environment. Without Linux's /proc, only the process group as a whole is known.
 */
export function trackProcesses(root: number, mark: string): () => Process[] {
  const since = stat(root).born
  if (Number.isNaN(since))
    return () => (send(-root, 0) ? [{ pid: -root, name: 'process group' }] : [])

  // With the time of birth, because a number may be used again.
  const seen = new Map<number, number>()
  return () => {
    const pids = readdirSync('/proc').map(Number).filter(Boolean)
    const young = pids.map(stat).filter(({ alive, born }) => alive && born >= since)
    const ours = new Set(
      young.filter(
        ({ pid, session, born }) =>
          session === root || seen.get(pid) === born || readProc(pid, 'environ').includes(mark),
      ),
    )
    for (const { pid, born } of ours) {
      seen.set(pid, born)
      for (const other of young) if (other.parent === pid) ours.add(other)
    }
    return [...ours].map(({ pid }) => ({ pid, name: nameOf(pid) }))
  }
}

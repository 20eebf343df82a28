// A fresh clone of the workspace, and a user's shell to work on it.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { lines, repoRoot } from '@lc/testkit'

const isOurs = (name: string) =>
  /^(npm_|pnpm_|node_path$)/i.test(name) && !/registry|cafile|proxy/i.test(name)

/** A user's shell has neither this workspace's tools nor its settings. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).map(([name, value]) => [name, isOurs(name) ? undefined : value]),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}

/** Gives what the command prints. If it fails, so does the error. */
export function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, {
      cwd,
      env: userEnv,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
    })
  } catch (error: any) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

export function commitAll(folder: string): void {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  run(folder, 'git', 'add', '--all')
  run(folder, 'git', ...author, 'commit', '--quiet', '--message=test')
}

/** Makes `folder` a repository of the files as they are now, committed or not. */
export function cloneInto(folder: string): string {
  const files = run(repoRoot, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
  for (const file of lines(files)) {
    if (existsSync(join(repoRoot, file))) cpSync(join(repoRoot, file), join(folder, file))
  }
  run(folder, 'git', 'init', '--quiet', '--initial-branch=main')
  commitAll(folder)
  return folder
}

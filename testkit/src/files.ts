import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const repoRoot = fileURLToPath(new URL('../..', import.meta.url))

export type Files = Record<string, string | Uint8Array>

export function writeFiles(folder: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** A folder that is removed after the test. Inside a package, its files can import what that can. */
export function tempFolder(files: Files = {}, parent = tmpdir()): string {
  const folder = realpathSync(mkdtempSync(join(parent, 'tmp-lc-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return writeFiles(folder, files)
}

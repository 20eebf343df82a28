// Follows the tutorial and the guide outside the checkout, with their own commands to install.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { blocks, blocksFrom, sampleApp } from '../support/manual.ts'
import { startRedis } from '../support/servers.ts'
import { cloneInto, run } from '../support/setup-clone.ts'
import { Reader } from '../support/tutorial-reader.ts'

vi.setConfig({ testTimeout: 600_000 })

function install(cwd: string, page: string, heading: string): void {
  const [commands] = blocks(page, 'sh', heading)
  if (!commands) throw new Error(`${page} has no commands under "${heading}"`)
  run(cwd, 'sh', '-ec', commands)
}

/** A folder that holds a clone called `lc`. */
function besideClone(): string {
  const home = tempFolder()
  cloneInto(join(home, 'lc'))
  return home
}

test('the tutorial works from an empty folder', async () => {
  const page = 'docs/tutorial.md'
  const home = besideClone()
  install(home, page, '## 1. Install')
  const cwd = join(home, 'shop-ts')
  const redisPort = await startRedis()
  const rewrite = (text: string) => text.replaceAll(':6379', `:${redisPort}`)
  const reader = await Reader.in(cwd, { rewrite })
  await reader.follow(blocksFrom(page, '## 1. Install', '## 5. A queue'))
  install(cwd, page, '## 5. A queue')
  await reader.follow(blocksFrom(page, '## 5. A queue'))
  // The test once more, as the last section left it and as tsc compiled it.
  expect(run(cwd, process.execPath, 'dist/shop.test.js')).toContain('pass 1')
})

test('the guide works on its sample app', async () => {
  const page = 'docs/existing-app.md'
  const home = besideClone()
  const cwd = join(home, 'shop')
  cpSync(join(home, 'lc/docs/sample-app'), cwd, { recursive: true })
  const reader = await Reader.in(cwd)
  await reader.follow(sampleApp)
  install(cwd, page, '## 1. Install')
  await reader.follow(blocksFrom(page, '## 1. Install'))
})

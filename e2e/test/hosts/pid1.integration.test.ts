import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { launchPad } from '../support/launched.ts'

test('as PID 1 it takes SIGTERM, cleans up and exits 0', async () => {
  const { launch, noted, events, pid } = await launchPad()
  const asRoot = process.getuid!() === 0 ? [] : ['--map-root-user']
  const unshare = launch('unshare', [...asRoot, '--pid', '--fork', process.execPath, 'main.js'])
  await noted(1)
  expect(await pid()).toBe(1)
  const outer = unshare.process.pid
  process.kill(
    Number(/\d+/.exec(readFileSync(`/proc/${outer}/task/${outer}/children`, 'utf8'))![0]),
    'SIGTERM',
  )
  expect([(await unshare.exited).code, events()]).toEqual([
    0,
    ['ready', 'cleaned', 'exit 0 SIGTERM'],
  ])
})

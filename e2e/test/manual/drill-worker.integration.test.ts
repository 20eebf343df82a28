import { join } from 'node:path'
import { Child, repoRoot, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { blocks, read } from '../support/manual.ts'
import { userEnv } from '../support/setup-clone.ts'

test("the worker example fails and then passes, as the drill's page shows", async () => {
  const page = 'docs/drill.md'
  const command = blocks(page, 'sh', '## Jobs')[0]!.replace('/tmp/spool', tempFolder())
  const [, cure] = /After `(export .*?)`/.exec(read(page))!
  const [lost, kept] = blocks(page, 'text', '## Jobs').map((text) => text.replace('…', ''))
  const cwd = join(repoRoot, 'examples/worker')
  const env = { ...userEnv, npm_config_yes: 'false', npm_config_offline: 'true' }
  const run = (script: string) => new Child('sh', ['-c', script], { cwd, env }).exited

  expect(await run(command)).toMatchObject({ code: 1, stdout: expect.stringContaining(lost!) })
  expect(await run(`${cure}\n${command}`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(kept!),
  })
})

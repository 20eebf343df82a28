import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runScript, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

test.each([
  ['a failed boot', `.register(() => { throw leak })`],
  ['a crash', `.on('ready', () => void setTimeout(() => { throw leak }))`],
  ['a failed destroy', `.register({ name: 'b', destroy() { throw leak } }).once(() => {})`],
])('after %s, neither stderr nor the termination log has the secret', async (_, rest) => {
  const log = join(tempFolder({ log: '' }), 'log')
  const source = `import { lifecycle } from '@lc/core'
    import { env } from '@lc/env'
    import { k8s } from '@lc/k8s'
    const leak = new Error('no login', { cause: new Error('tried ' + process.env.DB_PASSWORD) })
    await lifecycle({ logger: { info() {}, error() {} } })
      .use(env())
      .use(k8s({ port: false, terminationLog: ${JSON.stringify(log)} }))
      .register({ name: 'db', env: [{ name: 'DB_PASSWORD' }], init() {} })
      ${rest}.start()`
  const { stderr } = await runScript(source, { cwd: e2e, env: { DB_PASSWORD: 's3cret-pw' } }).exited
  for (const text of [stderr, readFileSync(log, 'utf8')]) {
    expect(text).toContain('tried ***')
    expect(text).not.toContain('s3cret')
  }
})

// A real vitest run, in an app that has the packages installed under node_modules.
import { cpSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { isProcHidden, Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

const APP = {
  'package.json': '{ "type": "module" }',
  'src/mailer.ts': `export const send = (): string => 'real'`,
  'src/errors.ts': 'export class NotFound extends Error {}',
  'src/routes/mail.ts': `import { Router } from 'express'
    import { send } from '~/mailer'
    enum Paths { Mail = '/mail' }
    export default Router().get(Paths.Mail, (_req, res) => res.send(send()))`,
  'src/services/error.ts': `import { NotFound } from '../errors'
    export default ['error', NotFound]`,
  'src/services/old.cjs': `module.exports = ['old', {}]`,
}

const TEST = `import { lifecycle } from '@lc/core'
  import { routes, serve, services, web } from '@lc/express'
  import express from 'express'
  import { expect, test, vi } from 'vitest'
  import { NotFound } from './src/errors'
  vi.mock('./src/mailer', () => ({ send: () => 'mocked' }))
  test('loaded files are part of the test', async () => {
    const app = express()
    const lc = lifecycle()
      .use(web(app))
      .register([services('./src/services'), routes('./src/routes')])
      .register(serve({ port: 0, host: '127.0.0.1', idleGrace: 0 }))
    await lc.start()
    const response = await fetch('http://127.0.0.1:' + lc.get('http').address().port + '/mail')
    expect(await response.text()).toBe('mocked')
    expect(app.get('container').get('error')).toBeInstanceOf(NotFound)
    expect(app.get('container').get('old')).toBe(require('./src/services/old.cjs')[1])
    await lc.destroy()
  })`

/** Stands for a vitest whose inner workings have changed. */
const UNKNOWN_VITEST = TEST.replace(
  'const app =',
  `vi.stubGlobal('__vitest_mocker__', { wrapDynamicImport: (load) => load() })\nconst app =`,
)

function runVitest(source: string, settings: object) {
  const config = `export default {
    resolve: { alias: { '~': import.meta.dirname + '/src' } },
    test: ${JSON.stringify(settings)},
  }`
  const cwd = tempFolder({ ...APP, 'app.test.ts': source, 'vitest.config.js': config })
  for (const part of ['core/dist', 'core/package.json', 'express/dist', 'express/package.json']) {
    cpSync(join(repoRoot, 'packages', part), join(cwd, 'node_modules/@lc', part), {
      recursive: true,
    })
  }
  for (const [name, from] of Object.entries({ vitest: '.', express: 'e2e' })) {
    const installed = realpathSync(join(repoRoot, from, 'node_modules', name))
    symlinkSync(installed, join(cwd, 'node_modules', name))
  }
  return new Child(toolNode, ['node_modules/vitest/vitest.mjs', 'run'], { cwd }).exited
}

const INLINE = { server: { deps: { inline: ['@lc/express'] } } }

test.each([
  ['with no setting', TEST, {}],
  ['in threads', TEST, { pool: 'threads' }],
  ...(isProcHidden ? [] : [['in a VM', TEST, { pool: 'vmThreads' }] as const]),
  ['with the setting that the warning gives', UNKNOWN_VITEST, INLINE],
])('vi.mock, aliases and instanceof work in loaded files, %s', async (_, source, settings) => {
  const { code, stdout, stderr } = await runVitest(source, settings)
  expect(stderr).toBe('')
  expect(stdout).toContain('1 passed')
  expect(code).toBe(0)
})

test('where vitest cannot be asked to import, a warning gives the setting', async () => {
  const { stderr } = await runVitest(UNKNOWN_VITEST, {})
  expect(stderr).toContain(`set test.server.deps.inline to ['@lc/express']`)
})

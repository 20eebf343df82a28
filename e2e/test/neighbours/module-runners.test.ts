// The loaders under Vite and jiti, in an app that has the packages installed under node_modules.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const route = (text: string) => `import { Router } from 'express'
  export default Router().get('/', (_req, res) => res.send('${text}'))`

const main = (source: string) => `import { lifecycle } from '@lc/core'
  import { routes, serve, web } from '@lc/express'
  import express from 'express'
  const loader = routes(${source})
  export async function ask() {
    const lc = lifecycle().use(web(express())).register(loader)
      .register(serve({ port: 0, host: '127.0.0.1', idleGrace: 0 }))
    await lc.start()
    console.log(await (await fetch('http://127.0.0.1:' + lc.get('http').address().port)).text())
    await lc.destroy()
  }`

const VITE = `import { writeFileSync } from 'node:fs'
  import { createServer } from 'vite'
  const vite = await createServer({
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  await (await vite.ssrLoadModule('/main.js')).ask()
  writeFileSync('routes/a.js', ${JSON.stringify(route('new'))})
  vite.moduleGraph.invalidateAll()
  await (await vite.ssrLoadModule('/main.js')).ask()
  await vite.close()`

const JITI = `import { createJiti } from 'jiti'
  await (await createJiti(import.meta.url, { fsCache: false }).import('./main.ts')).ask()`

function run(host: string, source: string) {
  const files = {
    'host.js': host,
    'main.js': main(source),
    'main.ts': main(source),
    'routes/a.js': route('old'),
    'routes/_skipped.js': 'export const helper = 1',
  }
  const cwd = tempFolder(files, e2e)
  for (const part of ['core/dist', 'core/package.json', 'express/dist', 'express/package.json']) {
    cpSync(join(repoRoot, 'packages', part), join(cwd, 'node_modules/@lc', part), {
      recursive: true,
    })
  }
  return new Child(toolNode, ['host.js'], { cwd }).exited
}

test.each(['{}', '{ eager: true }'])(
  'under Vite, import.meta.glob with %s serves an edit',
  async (options) => {
    const ended = await run(VITE, `import.meta.glob('./routes/*.js', ${options})`)
    expect(ended).toMatchObject({ code: 0, stdout: 'old\nnew\n', stderr: '' })
  },
)

test('under Vite, a folder gets a warning, and so does the edit that is missed', async () => {
  const { stderr } = await run(VITE, `'./routes'`)
  expect(stderr).toMatch(/loaded past vite.*import\.meta\.glob/)
  expect(stderr).toContain('a.js has changed')
})

test('under jiti, a folder gets a warning', async () => {
  const { stdout, stderr } = await run(JITI, `'./routes'`)
  expect(stdout).toBe('old\n')
  expect(stderr).toContain('loaded past jiti')
})

// Bun and Deno.
import { Child, freePort, RawClient, repoRoot, tempFolder } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { bin, e2e } from '../support/launched.ts'
import { blocks } from '../support/manual.ts'
import { Recipe } from '../support/recipes-run.ts'

const OFFLINE = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }

const bun = (args: string[], cwd: string, env = {}) =>
  new Child(bin('.bin/bun'), args, { cwd, env: { ...OFFLINE, ...env } })

// The package's own command would stand between the test and the signals.
const deno = (args: string[], cwd: string, env = {}) =>
  new Child(bin('deno/deno'), ['run', '--allow-all', ...args], { cwd, env: { ...OFFLINE, ...env } })

test("the drain's own tests pass on Bun", { timeout: 600_000 }, async () => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=2', 'express/test/drain-']
  const { code, stdout, stderr } = await bun(args, repoRoot).exited
  expect(code, stdout + stderr).toBe(0)
})

describe.each([
  ['Bun', bun],
  ['Deno', deno],
])('%s', (name, run) => {
  test("the README's program serves, and drains on SIGTERM", async () => {
    const folder = tempFolder({ 'main.js': blocks('README.md', 'js')[0]! }, e2e)
    const child = run(['main.js'], folder, { PORT: '0', LC_PROBE_PORT: '0' })
    const [, probes, port] = await child.printed(/on port (\d+)\n.*Listening on \S+:(\d+)\n.*Ready/)
    expect((await fetch(`http://127.0.0.1:${probes}/ready`)).status).toBe(200)
    const client = await RawClient.connect(Number(port))
    client.socket.write('POST /orders HTTP/1.1\r\nHost: test\r\n\r\n')
    await client.read('Ordered')
    await child.printed('Packing')
    // This request is under way for as long as its head keeps coming.
    client.socket.write('POST /orders HTTP/1.1\r\n')
    child.signal('SIGTERM')
    await child.printed('Shutting down')
    client.socket.write('Host: test\r\n\r\n')
    await client.closed
    expect(client.responses[1]).toMatch(/connection: close.*Ordered/is)
    expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
    expect(child.stdout).toContain('Finished 1 request and 1 job. No loss was seen.')
  })

  test('stalls() and leaks() say at boot what they cannot do', async () => {
    const main = `
      import { lifecycle } from '@lc/core'
      import { leaks, stalls } from '@lc/diagnostics'
      const lc = lifecycle().use(stalls()).use(leaks({ fail: true }))
      await lc.register({ name: 'db', init: () => console.warn('init') }).start()
      await lc.destroy()`
    const { code, stderr } = await run(['main.js'], tempFolder({ 'main.js': main }, e2e)).exited
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(`^\\[stalls\\] .*${name}`),
      expect.stringMatching(`^\\[leaks\\] .*${name}`),
      'init',
    ])
    expect(code).toBe(0)
  })

  test(`the recipe for ${name}.serve finishes a request and a download`, async () => {
    const port = await freePort()
    const child = run(['main.js'], new Recipe(`${name}.serve`).folder, { PORT: String(port) })
    await child.printed('Ready')
    const download = await fetch(`http://127.0.0.1:${port}/export`)
    const answer = fetch(`http://127.0.0.1:${port}/order`)
    await child.printed('Answering .*/order')
    child.signal('SIGTERM')
    expect(await (await answer).text()).toBe('done')
    expect((await download.arrayBuffer()).byteLength).toBe(30_000_000)
    expect((await child.exited).code).toBe(0)
    expect(child.stdout).toMatch(/Closed the database\n.*No loss was seen/)
  })
})

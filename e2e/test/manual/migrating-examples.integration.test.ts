// Runs the programs that docs/migrating.md links to, and checks what the page says of each.
import { join } from 'node:path'
import { readEnv } from '@lc/env'
import { freePort, lines, runScript, thrown, until } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { read } from '../support/manual.ts'

function run(library: string, env: NodeJS.ProcessEnv, more = '') {
  const program = read(`e2e/programs/migrating/${library}.js`)
  return runScript(`${program}${more}`, { cwd: join(e2e, 'programs/migrating'), env })
}

/** Starts a library's service, with the code `more` after it. */
async function start(library: string, env: NodeJS.ProcessEnv = {}, more = '') {
  const port = await freePort()
  const probePort = await freePort()
  const child = run(
    library,
    { PORT: String(port), LC_PROBE_PORT: String(probePort), KUBERNETES_SERVICE_HOST: '', ...env },
    `${more}\nconsole.log('started')`,
  )
  await child.printed('started')
  return { child, port, probePort }
}

async function get(port: number, path: string) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    headers: { Connection: 'close' },
  })
  return { status: response.status, body: await response.text() }
}

describe('terminus', () => {
  test('the probe keeps its URL, and answers in plain text', async () => {
    const { port } = await start('terminus')
    expect(await get(port, '/healthcheck')).toEqual({ status: 200, body: 'ok\n' })
  })

  test('a check that returns false fails readiness, but not liveness', async () => {
    const { port } = await start('terminus', { FAULT: 'false' })
    expect(await get(port, '/healthcheck')).toMatchObject({ status: 503 })
    expect(await get(port, '/live')).toMatchObject({ status: 200 })
  })

  test('a pod goes on serving after SIGTERM, and only its readiness fails', async () => {
    const { child, port } = await start('terminus', { KUBERNETES_SERVICE_HOST: '127.0.0.1' })
    child.signal('SIGTERM')
    await until(async () => (await get(port, '/healthcheck')).status === 503)
    expect(await get(port, '/live')).toMatchObject({ status: 200 })
  })

  test.each(['SIGTERM', 'SIGINT'] as const)(
    'after %s a request may take more than 1 s, and the exit code is 0',
    async (signal) => {
      const slowRoute = `app.get('/slow', (_req, res) => {
        process.kill(process.pid, '${signal}')
        setTimeout(() => res.send('done'), 1500)
      })`
      const { child, port } = await start('terminus', {}, slowRoute)
      expect(await get(port, '/slow')).toEqual({ status: 200, body: 'done' })
      const { code, stdout, stderr } = await child.exited
      expect(code).toBe(0)
      expect(stdout).toContain('db closed')
      expect(stderr).toBe('')
    },
  )
})

describe('lightship', () => {
  test('it serves /ready, but not /health', async () => {
    const { probePort } = await start('lightship')
    expect(await get(probePort, '/ready')).toMatchObject({ status: 200 })
    expect(await get(probePort, '/health')).toMatchObject({ status: 404 })
  })

  test('the database closes after the server, while /live is 200 and /ready 503', async () => {
    const { child, port, probePort } = await start('lightship', { FAULT: 'wait' })
    child.signal('SIGTERM')
    await child.printed('db closing')
    await expect(get(port, '/')).rejects.toThrow('fetch failed')
    expect(await get(probePort, '/live')).toMatchObject({ status: 200 })
    expect(await get(probePort, '/ready')).toMatchObject({ status: 503 })
  })

  test('a clean-up that throws exits 1', async () => {
    const { child } = await start('lightship', { FAULT: 'throw' })
    child.signal('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 1 })
  })

  test('a forgotten timer does not fail the exit', async () => {
    const { child } = await start('lightship', {}, 'setInterval(() => {}, 1000)')
    child.signal('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 0 })
  })
})

describe('close-with-grace', () => {
  test('a second SIGTERM does not cut the shutdown short', async () => {
    const acknowledge = `process.on('SIGTERM', () => console.log('got SIGTERM'))`
    const { child, port } = await start('close-with-grace', { FAULT: 'wait' }, acknowledge)
    expect(await get(port, '/')).toEqual({ status: 200, body: 'hello' })
    child.signal('SIGTERM')
    await child.printed('db closing')
    child.signal('SIGTERM')
    await child.printed('got SIGTERM', 2)
    child.process.stdin?.write('go on')
    const { code, stdout } = await child.exited
    expect(code).toBe(0)
    expect(stdout).toContain('db closed')
  })

  test('crashes are logged, and a second one does not cut the shutdown short', async () => {
    const crashes = `
      server.on('close', () => Promise.reject(new Error('second crash')))
      Promise.reject(new Error('first crash'))`
    const { child } = await start('close-with-grace', {}, crashes)
    const { code, stdout, stderr } = await child.exited
    expect(code).toBe(1)
    expect(stdout).toContain('db closed')
    expect(stderr).toContain('first crash')
    expect(stderr).toContain('second crash')
  })
})

describe('envalid', () => {
  const unset = { DATABASE_URL: undefined, PORT: undefined, LOG_LEVEL: undefined }

  test('it gives typed values and defaults, and an undeclared name does not throw', async () => {
    const env = { ...unset, DATABASE_URL: 'postgres://db/shop', PORT: '8080' }
    const { stdout } = await run(
      'envalid',
      env,
      'console.log(JSON.stringify(config), config.OTHER)',
    ).exited
    expect(lines(stdout)).toEqual([
      '{"DATABASE_URL":"postgres://db/shop","PORT":8080,"LOG_LEVEL":"info"} undefined',
    ])
  })

  test('one error lists every bad variable', async () => {
    const { code, stderr } = await run('envalid', { ...unset, LOG_LEVEL: 'loud' }).exited
    expect(code).toBe(1)
    expect(stderr).toContain('LC_INVALID_ENV')
    expect(stderr).toContain('Where the orders are kept')
    expect(stderr).toContain('LOG_LEVEL')
  })

  test.each([
    ['', 'string', 'the default', 'the default'],
    ['TRUE', 'boolean', false, true],
    ['0', 'port', 3000, 0],
  ] as const)('"%s" as a %s is accepted', (text, type, fallback, expected) => {
    const declaration = { name: 'VALUE', type, default: fallback }
    expect(readEnv([declaration as never], { source: { VALUE: text } })).toEqual({
      VALUE: expected,
    })
  })

  test.each([
    ['80abc', 'number'],
    ['t', 'boolean'],
    ['f', 'boolean'],
    ['db:5432', 'url'],
  ] as const)('"%s" as a %s is refused', (text, type) => {
    const read = () => readEnv([{ name: 'VALUE', type }], { source: { VALUE: text } })
    expect(thrown(read)).toMatchObject({ code: 'LC_INVALID_ENV' })
  })

  test('a default of the wrong type is refused', () => {
    const declaration = { name: 'PORT', type: 'port', default: 'x' }
    expect(() => readEnv([declaration as never], { source: {} })).toThrow('default')
  })
})

import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'

const PRELUDE = `import { createServer } from 'node:http'
  import { lifecycle } from '@lc/core'
  import { serve } from '@lc/express'
  const step = (name, options) =>
    serve({ name, server: createServer((req, res) => res.end(name)), ...options })
  const lc = lifecycle({ logger: console })
`

/** systemd listens on a socket for each name, and runs the program when a client comes. */
async function activated(names: string[], program: string, fdNames = names) {
  const folder = tempFolder()
  const child = new Child(
    'systemd-socket-activate',
    [
      ...names.map((name) => `--listen=${join(folder, name)}`),
      `--fdname=${fdNames.join(':')}`,
      '--setenv=PORT=0',
      process.execPath,
      '--input-type=module',
      `--eval=${PRELUDE}${program}`,
    ],
    { cwd: import.meta.dirname },
  )
  await child.printed('Listening on', names.length)
  async function read(name: string) {
    const [res] = await once(get({ socketPath: join(folder, name), agent: false }), 'response')
    return String(await res.toArray())
  }
  return { child, read }
}

test('the socket goes before PORT, and not to a step that names its port', async () => {
  const program = `await lc.register([step('admin', { port: 0, host: '127.0.0.1' }), step('http')]).start()`
  const { read } = await activated(['shop.socket'], program)
  expect(await read('shop.socket')).toBe('http')
})

test('a socket that is named as a step goes to that step', async () => {
  const program = `await lc.register([step('http'), step('admin')]).start()`
  const { read } = await activated(['admin', 'shop.socket'], program)
  expect(await read('admin')).toBe('admin')
  expect(await read('shop.socket')).toBe('http')
})

test('a start after a stop says that the socket is gone', async () => {
  const program = `await lc.register(step('http')).start()
    await lc.stop()
    await lc.start().catch((error) => console.log(error.code))`
  const { child, read } = await activated(['shop.socket'], program)
  await read('shop.socket')
  const { stdout, stderr } = await child.exited
  expect(stdout).toContain('LC_LISTEN_FAILED')
  expect(stderr).toContain('cannot be opened again')
})

test('two steps of one name take a socket each, with no warning', async () => {
  const program = `await lc.register([step('http'), step('http')]).start()`
  const { child, read } = await activated(['a', 'b'], program, ['shop.socket', 'shop.socket'])
  expect([await read('a'), await read('b')]).toEqual(['http', 'http'])
  await child.printed('Ready')
  expect(child.stderr).not.toContain('Nothing serves')
})

test('a second socket that no step takes gets a warning', async () => {
  const program = `await lc.register(step('http')).start()`
  const { child, read } = await activated(['a', 'b'], program, ['shop.socket', 'shop.socket'])
  await read('a')
  await child.printed('Ready')
  await child.printed('Nothing serves .* descriptor 4')
})

import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, renameSync } from 'node:fs'
import { Agent } from 'node:https'
import { join } from 'node:path'
import { connect } from 'node:tls'
import { until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { orderUntilDrained } from '../support/recipes-load.ts'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

const NEW_KEY = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout'

/** Starts with the certificate "first". "renewed" has the same key, and "rekeyed" a new one. */
async function start() {
  const recipe = new Recipe('A rotating certificate')
  const path = (file: string) => join(recipe.folder, file)
  function issue(name: string, key: string): Buffer {
    const command = `req -x509 ${key} -out ${name}.crt -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`
    execFileSync('openssl', command.split(' '), { cwd: recipe.folder, stdio: 'pipe' })
    return readFileSync(path(`${name}.crt`))
  }
  const ca = [
    issue('first', `${NEW_KEY} first.key`),
    issue('renewed', '-key first.key'),
    issue('rekeyed', `${NEW_KEY} rekeyed.key`),
  ]
  const env = { TLS_KEY_FILE: 'first.key', TLS_CERT_FILE: 'first.crt', TLS_REFRESH: '50ms' }
  const child = recipe.run(env)
  const port = await portOf(child)

  async function servedName(): Promise<unknown> {
    const socket = connect({ host: '127.0.0.1', port, ca })
    await once(socket, 'secureConnect')
    const { subject } = socket.getPeerCertificate()
    socket.end()
    return subject.CN
  }
  const move = (from: string, to: string) => renameSync(path(from), path(to))
  return { child, port, ca, servedName, move }
}

test('a renewal and then SIGTERM, under load, fail no request', async () => {
  const { child, port, ca, servedName, move } = await start()
  expect(await servedName()).toBe('first')
  await orderUntilDrained({
    port,
    order: () => ({ method: 'GET', path: '/', body: '' }),
    newAgent: () => new Agent({ keepAlive: true, ca }),
    async meanwhile() {
      move('renewed.crt', 'first.crt')
      await until(async () => (await servedName()) === 'renewed')
      child.signal('SIGTERM')
    },
  })
  await expectCleanExit(child)
})

test('the old certificate stays until the new one has its key', async () => {
  const { child, servedName, move } = await start()
  move('rekeyed.crt', 'first.crt')
  await child.printed('Kept the old certificate')
  expect(await servedName()).toBe('first')
  move('rekeyed.key', 'first.key')
  await until(async () => (await servedName()) === 'rekeyed')
  child.signal('SIGTERM')
  expect((await child.exited).code).toBe(0)
})

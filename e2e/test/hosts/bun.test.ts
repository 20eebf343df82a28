import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { isProcHidden, Child, RawClient, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { bin, e2e } from '../support/launched.ts'
import { expectCleanExit, portOf } from '../support/recipes-run.ts'

async function onBun(from: string, options: string) {
  const main = `
    import { createServer } from 'node:http'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { lifecycle } from '@lc/core'
    import { serve, web } from '@lc/express'
    import { signals } from '@lc/signals'
    import express from '${from}'
    const app = express().get('/quick', (req, res) => res.send('quick')).get('/slow', async (req, res) => {
      console.log('arrived')
      while (lc.get('http').listening) await sleep(10)
      res.send('slow')
      await sleep(300)
      console.log('stored')
    })
    const lc = lifecycle({ logger: console, linger: 0 }).use(signals()).use(web(app))
      .register({ name: 'db', destroy: () => console.log('db closed') })
      .register(serve({ port: 0, host: '127.0.0.1', ${options} }))
    await lc.start()`
  const child = new Child(bin('.bin/bun'), ['main.js'], {
    cwd: tempFolder({ 'main.js': main }, e2e),
  })
  return { child, port: await portOf(child) }
}

test.skipIf(isProcHidden).each([
  ['express', 'server: createServer(app)'],
  ['express', 'server: () => createServer(app)'],
  ['express4', ''],
])('on Bun, a request and its later work finish: %s, %s', async (from, options) => {
  const { child, port } = await onBun(from, options)
  const answer = fetch(`http://127.0.0.1:${port}/slow`)
  await child.printed('arrived')
  child.signal('SIGTERM')
  expect(await (await answer).text()).toBe('slow')
  await expectCleanExit(child)
  expect(child.stdout).toMatch(/stored\n.*db closed/s)
})

test.skipIf(isProcHidden)(
  'on Bun, an idle connection is still served within idleGrace, and is then closed',
  async () => {
    const { child, port } = await onBun('express', 'idleGrace: 3000')
    const [client, silent] = [await RawClient.connect(port), await RawClient.connect(port)]
    await Promise.all([client, silent].map((each) => each.get('/quick').read('quick')))
    child.signal('SIGTERM')
    await child.printed('Shutting down')
    await sleep(300)
    await once(client.get('/quick').socket, 'close')
    expect(client.received.match(/200 OK/g)).toHaveLength(2)
    await silent.closed
    await expectCleanExit(child)
  },
)

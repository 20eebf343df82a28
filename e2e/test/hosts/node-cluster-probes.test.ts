import { Child, freePort, lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const PROGRAM = `
import cluster from 'node:cluster'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { k8s } from '@lc/k8s'

if (cluster.isPrimary) {
  cluster.on('listening', (_, { port }) => console.log('listening', port))
  const workers = [cluster.fork(), cluster.fork()]
  await once(process.stdin, 'data')
  for (const worker of workers) worker.send('go on')
} else {
  await lifecycle()
    .use(k8s({ host: process.env.PROBE_HOST }))
    .register(async () => {
      console.log('booting')
      await once(process, 'message')
    })
    .register(serve({ server: createServer(), host: '127.0.0.1' }))
    .start()
}`

test.each([undefined, '127.0.0.1'])(
  "workers share the probe port, and the primary hears only of the app's (host: %s)",
  async (PROBE_HOST) => {
    const [PORT, LC_PROBE_PORT] = [String(await freePort()), String(await freePort())]
    const cwd = tempFolder({ 'main.js': PROGRAM }, e2e)
    const env = { PORT, LC_PROBE_PORT, PROBE_HOST }
    const primary = new Child(process.execPath, ['main.js'], { cwd, env })
    await primary.printed('booting', 2)
    expect((await fetch(`http://127.0.0.1:${LC_PROBE_PORT}/live`)).status).toBe(200)
    primary.process.stdin!.write('\n')
    await primary.printed(`listening ${PORT}`, 2)
    expect(lines(primary.stdout).slice(2)).toEqual([`listening ${PORT}`, `listening ${PORT}`])
  },
)

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@lc/testkit/async'
import { freePort } from '@lc/testkit/ports'
import type { Service } from '../program.ts'
import { LAG, type Balancer } from './balancer.ts'

// Two failed checks, 100 ms apart, take a server out: about the lag of the other set-up.
const config = (port: number, admin: string): string => `
global
  stats socket ${admin} level admin
  nbthread 1
defaults
  mode http
  retries 0
  retry-on none
  timeout connect 10s
  timeout client 60s
  timeout server 60s
  timeout check 10s
listen app
  bind 127.0.0.1:${port}
  option httpchk
  http-check send meth GET uri /ready ver HTTP/1.1 hdr Host app
  default-server check inter 100ms fall 2 rise 1
  server slot0 127.0.0.1:${port} disabled
  server slot1 127.0.0.1:${port} disabled
`

/** Real HAProxy. It learns of a SIGTERM only from `/ready`. */
export async function haproxy(): Promise<Balancer> {
  const folder = mkdtempSync(join(tmpdir(), 'lc-haproxy-'))
  const [file, admin] = [join(folder, 'haproxy.cfg'), join(folder, 'admin.sock')]
  const port = await freePort()
  writeFileSync(file, config(port, admin))
  const child = spawn('haproxy', ['-db', '-f', file], {
    stdio: 'ignore',
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  })
  await once(child, 'spawn').catch((cause: unknown) => {
    throw new Error('HAProxy is not installed. Install it, or pass --balancer endpoints.', {
      cause,
    })
  })
  process.on('exit', () => child.kill('SIGKILL'))

  const ask = async (command: string): Promise<string> =>
    (await connect(admin).end(`${command}\n`).toArray()).join('')
  await until(() => ask('show info'))
  const slots = new Map<Service, string>()

  return {
    pickPort: () => port,
    async add(service) {
      const slot = `slot${slots.size % 2}`
      slots.set(service, slot)
      for (const setting of [
        'state maint',
        `addr 127.0.0.1 port ${service.port}`,
        `check-port ${service.probePort}`,
        'state ready',
      ]) {
        await ask(`set server app/${slot} ${setting}`)
      }
      await until(async () =>
        new RegExp(`^app,${slot},.*,UP,.*L7OK`, 'm').test(await ask('show stat')),
      )
    },
    terminating: async () => {},
    async remove(service) {
      await ask(`set server app/${slots.get(service)} state maint`)
      await sleep(LAG)
    },
    async close() {
      child.kill()
      await once(child, 'exit')
      rmSync(folder, { recursive: true })
    },
  }
}

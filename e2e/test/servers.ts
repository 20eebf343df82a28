import { execFileSync } from 'node:child_process'
import { chownSync, readdirSync } from 'node:fs'
import { Child, freePort, tempFolder } from '@lc/testkit'
import { onTestFinished } from 'vitest'

/** Debian's Redis, until the test ends. Gives its port. */
export async function startRedis(): Promise<number> {
  const port = await freePort()
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '']
  await new Child('redis-server', args, { cwd: tempFolder() }).printed(
    'Ready to accept connections',
  )
  return port
}

/** Debian's PostgreSQL, until the test ends. Gives its port. */
export async function startPostgres(): Promise<number> {
  const bin = `/usr/lib/postgresql/${readdirSync('/usr/lib/postgresql').at(-1)}/bin`
  const [port, cwd] = [await freePort(), tempFolder()]
  // It refuses to run as root.
  const id = (flag: string) =>
    Number(execFileSync('id', [flag, ...(process.getuid!() === 0 ? ['postgres'] : [])]))
  const options = { cwd, uid: id('-u'), gid: id('-g') }
  chownSync(cwd, options.uid, options.gid)
  execFileSync(
    `${bin}/initdb`,
    ['-D', 'data', '-U', 'postgres', '-A', 'trust', '--no-sync'],
    options,
  )
  const server = new Child(
    `${bin}/postgres`,
    ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', cwd, '-F'],
    options,
  )
  onTestFinished(async () => {
    server.signal('SIGINT')
    await server.exited
  })
  await server.printed('ready to accept connections')
  return port
}

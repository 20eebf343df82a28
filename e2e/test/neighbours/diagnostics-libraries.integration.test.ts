import { join } from 'node:path'
import { Child, tempFolder } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { startPostgres, startRedis } from '../support/servers.ts'

/** Each `open` is line 9 of its program, and leaves what it opened in `client`. */
describe.each([
  {
    name: 'a pg pool',
    start: startPostgres,
    open: `const client = new pg.Pool({ host, port, user: 'postgres' }); await Promise.all([1, 2, 3].map(() => client.query('select 1')))`,
    close: 'client.end()',
  },
  {
    name: 'a pg client',
    start: startPostgres,
    open: `const client = new pg.Client({ host, port, user: 'postgres' }); await client.connect()`,
    close: 'client.end()',
  },
  ...['client.quit()', 'client.disconnect()'].map((close) => ({
    name: `ioredis, for ${close}`,
    start: startRedis,
    open: `const client = new Redis({ host, port }); await client.set('a', 1)`,
    close,
  })),
  {
    name: 'BullMQ',
    start: startRedis,
    open: `const options = { connection: { host, port } }; const client = [new Worker('q', async () => {}, options), new QueueEvents('q', options), new Queue('q', options)]; await Promise.all([once(client[0], 'completed'), client[2].add('job', {})])`,
    close: 'Promise.all(client.map((each) => each.close()))',
  },
])('$name', ({ start, open, close }) => {
  async function run(destroy: string) {
    const source = `import { once } from 'node:events'
      import { lifecycle } from '@lc/core'
      import { leaks } from '@lc/diagnostics'
      import { Queue, QueueEvents, Worker } from 'bullmq'
      import { Redis } from 'ioredis'
      import pg from 'pg'
      const [host, port] = ['127.0.0.1', ${await start()}]
      async function init() {
        ${open}
        return client
      }
      const lc = lifecycle().use(leaks()).register({ name: 'client', init, destroy: (_, client) => ${destroy} })
      await lc.start()
      await lc.destroy()`
    return new Child(process.execPath, [join(tempFolder({ 'main.js': source }, e2e), 'main.js')])
  }

  test('gives no warning when it is closed', async () => {
    const child = await run(close)
    expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
  })

  test("is named, with the application's line, when it is not", async () => {
    const child = await run('{}')
    await child.printed('Close each')
    expect(child.stderr).toMatch(
      /a socket to 127.0.0.1 port \d+.*, opened in init of step "client"\n.*node_modules.*\n.*main.js:9:/,
    )
  })
})

import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, e2e, launchPad, startPm2 } from '../support/launched.ts'

const node = process.execPath

test.each([
  ['nodemon', [bin('nodemon/bin/nodemon.js'), '--no-update-notifier', '--exec', node], 'SIGUSR2'],
  ['node --watch', ['--watch'], 'SIGTERM'],
  ['tsx watch', [bin('tsx/dist/cli.mjs'), 'watch'], 'SIGTERM'],
])(
  '%s: a restart and Ctrl+C each clean up once, and the new process gets the port',
  async (_, args, signal) => {
    const { launch, noted, events, pid, cwd } = await launchPad()
    const child = launch(node, [...args, 'main.js'])
    await noted(1)
    const first = await pid()
    appendFileSync(join(cwd, 'main.js'), '// changed\n')
    await noted(4)
    expect(await pid()).not.toBe(first)
    child.signalGroup('SIGINT')
    await noted(6)
    // nodemon waits only for the shell that it puts between, so the next 'ready' may come early.
    expect(events().filter((event) => event !== 'ready')).toEqual([
      'cleaned',
      `exit 0 ${signal}`,
      'cleaned',
      'exit 0 SIGINT',
    ])
    expect(events()).toHaveLength(6)
  },
)

test.each([
  [[], 'SIGINT'],
  [['--shutdown-with-message'], 'shutdown'],
])('pm2 %j waits for ready, and a restart cleans up once', async (flags, signal) => {
  const { launch, events, pid } = await launchPad()
  const pm2 = await startPm2(launch)
  try {
    await pm2(
      'start',
      'main.js',
      '--wait-ready',
      '--listen-timeout=600000',
      '--kill-timeout=600000',
      ...flags,
    )
    expect(events()).toEqual(['ready'])
    const first = await pid()
    await pm2('restart', 'main')
    expect(await pid()).not.toBe(first)
  } finally {
    await pm2('kill')
  }
  const oneLife = ['ready', 'cleaned', `exit 0 ${signal}`]
  expect(events()).toEqual([...oneLife, ...oneLife])
})

test.each([
  ['disconnect', 'disconnect'],
  ['kill', 'SIGTERM'],
])(
  'node:cluster: a worker replaced by %s cleans up, and busy clients lose nothing',
  async (how, signal) => {
    const { launch, noted, events, port } = await launchPad()
    const primary = launch(node, [join(e2e, 'programs/cluster.js')])
    await noted(1)
    const pids = new Set<string>()
    const replaced = primary.printed('replaced 0')
    const clients = Array.from({ length: 4 }, async () => {
      const agent = new Agent({ keepAlive: true })
      while (!primary.stdout && primary.process.exitCode === null) {
        const [res] = await once(
          request({ host: '127.0.0.1', port, agent, method: 'POST' }).end(),
          'response',
        )
        pids.add((await res.toArray()).join(''))
      }
      agent.destroy()
    })
    primary.process.stdin!.write(`${how}\n`)
    await Promise.all([replaced, ...clients])
    expect([pids.size, events()]).toEqual([2, ['ready', 'ready', 'cleaned', `exit 0 ${signal}`]])
  },
)

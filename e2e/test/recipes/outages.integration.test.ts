// Each recipe with its service down at boot, going away under load, and down at SIGTERM.
import { setTimeout as sleep } from 'node:timers/promises'
import { toolNode, until } from '@lc/testkit'
import type { Server } from '@lc/testkit/servers'
import { describe, expect, test } from 'vitest'
import { portOf, Recipe } from '../support/recipes-run.ts'
import { postgresServer, rabbitServer, redisServer } from '../support/servers.ts'

const RECIPES: [string, string, () => Promise<Server>, 'store' | 'queue'][] = [
  ['pg', 'DATABASE_URL', postgresServer, 'store'],
  ['Kysely', 'DATABASE_URL', postgresServer, 'store'],
  ['ioredis', 'REDIS_URL', redisServer, 'store'],
  ['BullMQ', 'REDIS_URL', redisServer, 'queue'],
  ['pg-boss', 'DATABASE_URL', postgresServer, 'queue'],
  ['RabbitMQ', 'AMQP_URL', rabbitServer, 'queue'],
]

describe.each(RECIPES)('%s', (heading, variable, startServer, kind) => {
  async function start(server: Server, env = {}) {
    const recipe = new Recipe(heading)
    const child = recipe.run({ [variable]: server.url, ...env }, { node: toolNode })
    async function order(item: string, quantity = 1): Promise<number> {
      const path = kind === 'queue' ? '/orders' : `/orders/${item}`
      const response = await fetch(`http://127.0.0.1:${await portOf(child)}${path}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ item, quantity }),
      })
      await response.text()
      return response.status
    }
    return { recipe, child, order }
  }

  test('down at boot, it fails the boot, and down at SIGTERM, it holds nothing up', async () => {
    const server = await startServer()
    const { child, order } = await start(server)
    await portOf(child)
    await server.stop()

    const second = await (await start(server)).child.exited
    expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('ECONNREFUSED') })
    expect(second.stdout).not.toContain('Listening')

    expect(await order('tea')).toBe(500)
    child.signal('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 0 })
  })

  test('going away under load, it costs only 500s, and the app works again afterwards', async () => {
    const server = await startServer()
    const { recipe, child, order } = await start(server)
    const statuses = new Map<string, number>()
    const load = { isOver: false }
    const clients = Array.from({ length: 4 }, async (_, client) => {
      for (let count = 0; count < 2000 && !load.isOver; count++) {
        statuses.set(`tea-${client}-${count}`, await order(`tea-${client}-${count}`))
        await sleep(100)
      }
    })
    await until(() => statuses.size >= 12)
    await server.stop()
    await until(() => [...statuses.values()].includes(500))
    await server.start()
    await until(async () => (await order('afterwards')) < 300)
    load.isOver = true
    await Promise.all(clients)
    expect(new Set(statuses.values())).toEqual(new Set([kind === 'queue' ? 202 : 201, 500]))
    if (kind === 'queue') {
      const accepted = [...statuses.keys(), 'afterwards'].filter(
        (item) => statuses.get(item) !== 500,
      )
      await until(
        () => accepted.every((item) => recipe.saved('orders.txt').includes(item)),
        100_000,
      )
    }
    child.signal('SIGTERM')
    expect(await child.exited).toMatchObject({ code: 0 })
  })

  test.runIf(kind === 'queue')('a job that outlasts the budget is handed back', async () => {
    const { recipe, child, order } = await start(await startServer(), { SHUTDOWN_TIMEOUT: '2s' })
    await order('long', 1000)
    await order('short')
    await until(() => recipe.saved('orders.txt').includes('short'))
    child.signal('SIGTERM')
    expect(await child.exited).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Handed back'),
    })
  })

  test.runIf(kind === 'queue')(
    'a job under way when it is down at SIGTERM is not lost in silence',
    async () => {
      const server = await startServer()
      const { recipe, child, order } = await start(server, { SHUTDOWN_TIMEOUT: '4s' })
      await order('long', 1000)
      await order('short')
      await until(() => recipe.saved('orders.txt').includes('short'))
      await server.stop()
      child.signal('SIGTERM')
      expect((await child.exited).stderr).toMatch(/Step "worker" is still in stop|will run again/)
    },
  )
})

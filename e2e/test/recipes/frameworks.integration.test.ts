import { describe, expect, test } from 'vitest'
import {
  orderUntilDrained,
  postOrder,
  sendAndLeave,
  type Message,
} from '../support/recipes-load.ts'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

const mutateOrder = (item: string): Message => ({
  method: 'POST',
  path: '/graphql',
  body: JSON.stringify({ query: `mutation { order(item: "${item}") }` }),
})

describe.each([
  ['Fastify', postOrder],
  ['Koa', postOrder],
  ['Hono', postOrder],
  ['NestJS', postOrder],
  ['Apollo Server', mutateOrder],
])('%s', (heading, order) => {
  test('SIGTERM under load loses no order', async () => {
    const recipe = new Recipe(heading)
    const child = recipe.run()
    const port = await portOf(child)
    const items = await orderUntilDrained({ port, order, meanwhile: () => child.signal('SIGTERM') })
    await expectCleanExit(child)
    expect(recipe.saved('orders.txt').toSorted()).toEqual(items)
  })

  test('the order of a client that has left is saved', async () => {
    const recipe = new Recipe(heading)
    const child = recipe.run()
    await sendAndLeave(await portOf(child), order('tea'))
    child.signal('SIGTERM')
    await expectCleanExit(child)
    expect(recipe.saved('orders.txt')).toEqual(['tea'])
  })
})

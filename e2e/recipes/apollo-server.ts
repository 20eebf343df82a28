import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'
import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'

const app = express()

const typeDefs = `
  type Query { open: Boolean }
  type Mutation { order(item: String!): Boolean }
`

await lifecycle({ logger: console })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'apollo',
    imports: ['db'],
    async init({ db }) {
      async function order(_parent: unknown, { item }: { item: string }) {
        await sleep(200)
        await db.write(`${item}\n`)
        return true
      }
      const resolvers = { Query: { open: () => true }, Mutation: { order } }
      const apollo = new ApolloServer({ typeDefs, resolvers, stopOnTerminationSignals: false })
      await apollo.start()
      app.use('/graphql', express.json(), expressMiddleware(apollo))
      return apollo
    },
    destroy: (_, apollo) => apollo.stop(),
  })
  .register(serve())
  .start()

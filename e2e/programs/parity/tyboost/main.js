// An application as tyboost users have it. The files in the folders need no change.
const { lifecycle } = require('@lc/core')
const { middlewares, routes, serve, services, web } = require('@lc/express')
const express = require('express')

class Ticket {
  static issued = 0
  number = ++Ticket.issued
}

async function main() {
  const lc = lifecycle()
    .use(web(express(), { config: { shop: { name: 'Corner' } } }))
    .register([
      ({ app }) =>
        new Promise((resolve) => setTimeout(() => resolve(app.set('order', 'first')), 5)),
      ({ app }) => app.set('order', `${app.get('order')}, second`),
    ])
    .register(services(`${__dirname}/services`))
    .register(services([{ name: 'ticket', definition: Ticket, singleton: false }]))
    .register(middlewares(`${__dirname}/middlewares`))
    .register(routes(`${__dirname}/routes`, '/api'))
    .register(
      routes(express.Router().get('/fail', (_req, _res, next) => next(new Error('failed')))),
    )
    .register(middlewares((error, _req, res, _next) => res.send(`caught: ${error.message}`)))
    .register(serve({ port: 0, host: '127.0.0.1', idleGrace: 0 }))
  await lc.start()

  for (const path of ['/api/user', '/api/user', '/fail']) {
    console.log(
      await (await fetch(`http://127.0.0.1:${lc.get('http').address().port}${path}`)).text(),
    )
  }
  await lc.destroy()
}

void main()

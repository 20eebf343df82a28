import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { routes, serve, web } from '@lc/express'
import { memoryLogger } from '@lc/testkit'
import express, { Router } from 'express'
import { expect, onTestFinished, test } from 'vitest'

/** Boots a role that lacks "carrier". Gives its warnings, as they grow. */
async function boot(step: any): Promise<string[]> {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger }).use(web(express()))
  lc.register([
    { name: 'db', init: () => 'pool' },
    { name: 'no value', start() {} },
    { name: 'mailer', init: () => 'real' },
    { name: 'carrier', init: () => 'post' },
    step,
    { name: 'later', init: () => 1 },
  ])
  onTestFinished(() => lc.destroy())
  await lc.replace('mailer', 'fake').without('carrier').start()
  return logger.lines.warn
}

const reading = (read: (ctx: any) => unknown) =>
  routes(async (ctx) => {
    await read(ctx)
    return Router()
  })

test.each(['carrier', 'later', 'bd'])('a route that takes "%s" gets one warning', async (name) => {
  expect(await boot(reading((ctx) => [ctx[name], ctx[name]]))).toEqual([
    expect.stringMatching(`the argument of routes\\(\\) takes "${name}".*'${name}' in ctx`),
  ])
})

test('so does the function that makes a server', async () => {
  const server = ({ carrier }: any) => createServer((_req, res) => res.end(carrier))
  expect(await boot(serve({ server, port: 0, host: '127.0.0.1' }))).toEqual([
    expect.stringContaining('step "http" takes "carrier"'),
  ])
})

test.each<[string, (ctx: any) => unknown]>([
  ['taking what is there', (ctx) => [ctx.db, ctx.mailer, ctx['no value'], ctx.logger]],
  ['asking with "in"', (ctx) => 'carrier' in ctx && ctx.carrier],
  ['asking before', (ctx) => ['carrier' in ctx, ctx.carrier]],
  ['asking after', (ctx) => [ctx.carrier, 'carrier' in ctx]],
  ['asking with hasOwn', (ctx) => [Object.hasOwn(ctx, 'carrier'), ctx.carrier]],
  ['awaiting ctx', (ctx) => ctx],
  ['spreading ctx', (ctx) => ({ ...ctx })],
])('%s gives no warning', async (_, read) => {
  expect(await boot(reading(read))).toEqual([])
})

test('a request may read a later step through ctx', async () => {
  let kept: any
  const warnings = await boot(reading((ctx) => void (kept = ctx)))
  expect(await kept.later).toBe(1)
  expect(warnings).toEqual([])
})

test('a request that reads a step which was left out gets the warning, once', async () => {
  let kept: any
  const warnings = await boot(reading((ctx) => void (kept = ctx)))
  for (const _ of [1, 2]) expect(await kept.carrier).toBeUndefined()
  expect(warnings).toEqual([expect.stringContaining('takes "carrier"')])
})

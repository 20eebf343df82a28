import { createServer } from 'node:http'
import { join } from 'node:path'
import { middlewares, routes, serve, services, web } from '@lc/express'
import { rejection, tempFolder, thrown } from '@lc/testkit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { setup, versions, webApp } from './helpers.ts'

const express = versions[1]![1]
const loaders: any[] = [routes, middlewares, services]

/** The error of `validate()`, which must be what the boot then says. */
async function sameAsBoot(lc: any) {
  const validated = await rejection(lc.validate())
  const booted = await rejection(lc.init())
  expect(validated.code).toBe(booted.code)
  expect(validated.message.replace('in validate', 'in init')).toBe(booted.message)
  return validated
}

test.each([serve(), ...loaders.map((loader) => loader('.'))])(
  'validate() tells that $name lacks web()',
  async (step) => {
    expect((await sameAsBoot(setup().lc.register(step))).code).toBe('LC_MISSING_PLUGIN')
  },
)

test.each(loaders)('validate() tells of a missing path of $name', async (loader) => {
  const { lc } = webApp(express, [loader([tempFolder(), './gone'])])
  expect((await sameAsBoot(lc)).code).toBe('LC_LOAD_FAILED')
})

test.each(loaders)('validate() imports no file of $name', async (loader) => {
  const root = tempFolder({ 'a.mjs': 'throw new Error()' })
  const { lc } = webApp(express, [loader([root, join(root, 'a')])])
  await lc.validate()
  expect(lc.state).toBe('new')
})

test('a server of its own needs no web(), and validate() opens no port', async () => {
  const server = createServer()
  await setup()
    .lc.register(serve({ server, port: 0, host: '127.0.0.1' }))
    .validate()
  expect(server.listening).toBe(false)
})

test.each([serve(), ...loaders.map((loader) => loader([]))])(
  'only() keeps every step before $name',
  async (step) => {
    const { lc } = setup()
    lc.use(web(express())).register([{ name: 'db', init() {} }, step, { name: 'jobs', init() {} }])
    await lc.only(step.name).init()
    expect(lc.steps.map(({ name }: any) => name)).toEqual(['db', step.name])
  },
)

test.each(['80abc', '70000'])('validate() refuses PORT=%s, as the boot does', async (port) => {
  vi.stubEnv('PORT', port)
  onTestFinished(() => void vi.unstubAllEnvs())
  const { lc } = setup()
  lc.register(serve({ server: createServer(), host: '127.0.0.1' }))
  const refusal = { code: 'LC_LISTEN_FAILED', message: expect.stringContaining('PORT') }
  expect(await rejection(lc.validate())).toMatchObject(refusal)
  expect(await rejection(lc.start())).toMatchObject(refusal)
  await setup()
    .lc.register(serve({ server: createServer(), port: 0 }))
    .validate()
})

test.each(loaders)('$name refuses a URL that is not of a file', (loader) => {
  expect(thrown(() => loader(new URL('https://example.com/routes'))).code).toBe('LC_INVALID_OPTION')
})

// No value from user code breaks a message, and none has its contents printed.
import { createServer } from 'node:http'
import { routes, serve, services } from '@lc/express'
import { rejection, tempFolder, thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { setup, versions, webApp } from './helpers.ts'

const express = versions[1]![1]

const ODD = [
  'undefined',
  'Symbol()',
  `['hunter2']`,
  `{ toString: () => 'hunter2' }`,
  'Object.create(null)',
  `Object.assign(new Error(), { message: { password: 'hunter2' } })`,
  `{ get code() { throw new Error() }, get stack() { throw new Error() } }`,
]

test.each(ODD.flatMap((odd) => [`throw ${odd}`, `export default () => { throw ${odd} }`]))(
  'a route file with `%s` is named',
  async (source) => {
    const root = tempFolder({ 'odd.mjs': source })
    const { code, message } = await rejection(webApp(express, [routes(root)]).lc.init())
    expect(code).toBe('LC_LOAD_FAILED')
    expect(message).toContain('odd.mjs')
    expect(message).not.toContain('hunter2')
  },
)

test.each<any>([
  [['hunter2'], 'a list'],
  [Object.create(null), 'an object'],
])('an object is not printed (%#)', async (odd, kind) => {
  expect(thrown(() => routes('.', odd)).message).toContain(`got ${kind}`)
  const { app } = webApp(express, [])
  expect(thrown(() => app.get('container').get(odd)).message).toContain(`for ${kind}`)
  for (const option of ['port', 'path']) {
    const { lc } = setup()
    lc.register(serve({ server: createServer(), [option]: () => odd }))
    expect((await rejection(lc.start())).message).toContain(`is ${kind}`)
  }
})

test('a config getter that throws null is one of the problems', async () => {
  const config = {
    get url() {
      throw null
    },
  }
  const { lc } = webApp(express, [services(['a', Map, ['%url%', '@gone']])], config)
  expect((await rejection(lc.init())).message).toContain('needs "gone"')
})

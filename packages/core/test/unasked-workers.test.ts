import { lifecycle } from '@lc/core'
import { expect, test } from 'vitest'
import { setup } from './helpers.ts'

function shop() {
  const { lc, step, logger, only } = setup()
  const outbox: any = lifecycle({ name: 'outbox' })
  lc.register([
    step('shipper', { stopEarly: true }),
    outbox.register(step('relay', { stopEarly: true })),
    step('of an adapter', { stopEarly: true, '~fromAdapter': true }),
    step('http', { needsAllEarlier: true }),
  ])
  const warned = () => logger.lines.warn.map((line) => /the worker "(.*?)"/.exec(line)?.[1])
  return { lc, step, logger, only, warned }
}

test('only() warns of a worker that a server has kept, says what to write, and runs it', async () => {
  const { lc, logger, only } = shop()
  await lc.only('http', 'outbox').start()
  await lc.destroy()
  expect(logger.lines.warn).toEqual([
    expect.stringMatching(/"shipper".*add \.without\('shipper'\).*name it in only\(\)/),
  ])
  expect(only('start')).toContain('shipper')
})

test.each<[string, (app: ReturnType<typeof shop>) => unknown, string[]]>([
  ['no role', () => {}, []],
  ['without() alone', ({ lc }) => lc.without('outbox'), []],
  ['only the server', ({ lc }) => lc.only('http'), ['shipper', 'outbox/relay']],
  ['named', ({ lc }) => lc.only('http', 'shipper', 'outbox/relay'), []],
  ['left out afterwards', ({ lc }) => lc.only('http').without('shipper', 'outbox/relay'), []],
  ['replaced', ({ lc }) => lc.only('http').replace('shipper', 1), ['outbox/relay']],
  [
    'imported',
    ({ lc, step }) => lc.register(step('a', { imports: ['shipper', 'outbox'] })).only('http', 'a'),
    [],
  ],
  [
    'imported by what is left out',
    ({ lc, step }) => lc.register(step('a', { imports: ['shipper'] })).only('http', 'outbox'),
    ['shipper'],
  ],
  [
    'registered afterwards',
    ({ lc, step }) => lc.only('shipper').register(step('late', { stopEarly: true })),
    [],
  ],
])('%s', async (_, choose, workers) => {
  const app = shop()
  choose(app)
  await app.lc.start()
  await app.lc.destroy()
  expect(app.warned()).toEqual(workers)
})

test('validate() warns too, and init() does not, as it starts no worker', async () => {
  const { lc, warned } = shop()
  await lc.only('http', 'outbox').validate()
  expect(warned()).toEqual(['shipper'])
  await lc.init()
  await lc.destroy()
  expect(warned()).toEqual(['shipper'])
})

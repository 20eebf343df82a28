import { LifecycleError } from '@lc/core'
import { thrown } from '@lc/testkit'
import { expect, onTestFinished, test } from 'vitest'
import { setup } from './helpers.ts'

const orders = { name: 'orders', imports: ['db'], init() {} }
const bringing = (plugin: unknown, name: string) => ({ name, brings: [plugin] })

test.each<[string, (lc: any) => unknown]>([
  ['an unknown import', (lc) => lc.register(orders)],
  ['an unknown import in nested lists', (lc) => lc.register([[[[orders]]]])],
  ['a step that is none', (lc) => lc.register([[{ name: 'a', init: 1 }]])],
  ["a routine's unknown import", (lc) => lc.loop(() => {}, { imports: ['db'] })],
  [
    'a plugin that is none',
    (lc) => lc.use(['a', 'b', 'c', 'd', 'e', 'f', 'g'].reduce(bringing, 1)),
  ],
  ['an unknown name in replace', (lc) => lc.replace('db', 1)],
  ['an unknown name in only', (lc) => lc.only('db')],
  ['an unknown name in without', (lc) => lc.without('db')],
  ['an unknown name in get', (lc) => lc.get('db')],
  ['an unknown event', (lc) => lc.on('reddy', () => {})],
])("the stack of %s begins at the caller's line", (_, mistake) => {
  Object.defineProperty(mistake, 'name', { value: 'mistake' })
  const { stack } = thrown(() => mistake(setup().lc))
  expect(/^ +at .*/m.exec(stack)?.[0]).toMatch(/at mistake .*error-place\.test\.ts:\d+/)
})

test.each([0, 10])('a limit of %i frames is left as it was, and 0 gives none', (limit) => {
  const { stackTraceLimit } = Error
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit))
  Error.stackTraceLimit = limit
  const { stack } = new LifecycleError('LC_TIMEOUT', 'slow')
  expect(Error.stackTraceLimit).toBe(limit)
  expect(stack?.includes('\n')).toBe(limit > 0)
})

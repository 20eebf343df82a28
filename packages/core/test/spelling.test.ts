import { lifecycle } from '@lc/core'
import { thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { setup } from './helpers.ts'

const init = () => 1

test.each([
  ['bd', 'db'],
  ['DB', 'db'],
  ['dbs', 'db'],
  ['cahce', 'cache'],
  ['cach', 'cache'],
  ['ache', 'cache'],
  ['cashe', 'cache'],
  ['ordres2', 'orders'],
  ['order', 'orders'],
  ['border', 'borders'],
  ['tlemtery', 'telemetry'],
  ['telemetry-v2', 'telemetry'],
  ['mq', undefined],
  ['d', undefined],
  ['cats', undefined],
  ['cakes', undefined],
  ['telemetry-sink', undefined],
  ['telemetry-sv2', undefined],
])('the name %s gets the suggestion %s', (asked, suggestion) => {
  const { lc } = setup()
  for (const name of ['db', 'cache', 'orders', 'borders', 'telemetry']) lc.register({ name, init })
  const { message } = thrown(() => lc.get(asked))
  expect(/Did you mean "(.*)"/.exec(message)?.[1]).toBe(suggestion)
})

test('with nothing near, the choices are listed', () => {
  const { lc } = setup()
  expect(thrown(() => lc.on('error', init)).message).toContain(
    'Use one of: ready, beforeDrain, drain',
  )
  expect(thrown(() => lc.off(5, init)).message).toContain('There is no event 5. Use one of')
  expect(thrown(() => lc.track(init, { game2: 1 })).message).toContain('Use one of: name, onError.')
  expect(thrown(() => lc.get('db')).message).toMatch(/by that name\. Register it first\.$/)
})

class Tracing {
  name = 'p'
  dispoze() {}
}

test.each([
  [
    { beforBoot: init },
    'Plugin "p" has "beforBoot", which nothing reads. Did you mean "beforeBoot"?',
  ],
  [{ afterinit: init }, 'Did you mean "afterInit"?'],
  [{ aroundCalls: init }, 'Did you mean "aroundCall"?'],
  [{ feilds: {} }, 'Did you mean "fields"?'],
  [{ beforeDrain: init }, 'goes in "on"'],
  [new Tracing(), 'Did you mean "dispose"?'],
])("a plugin's misspelt hook gets a warning: %o", (members, text) => {
  const { lc, logger } = setup()
  lc.use(Object.assign(members, { name: 'p' }))
  expect(logger.lines.warn).toEqual([expect.stringContaining(text)])
})

test("a plugin's own members get none", () => {
  const { lc, logger } = setup()
  const own = { list: init, disposed: false, _setup: init, manifest: init, wrap: init, wraps: init }
  lc.use({ name: 'p', ...own, beforeDrain: init, on: { beforeDrain: init } })
  expect(logger.text()).toBe('')
})

test.each([
  [{ critcal: false }, ['Step "a" has "critcal", which nothing reads. Did you mean "critical"?']],
  [{ critical: 'no', check: init }, ['Step "a" has "critical": "no", which counts as true.']],
  [{ critical: 0, check: init }, ['"critical": 0']],
  [{ critical: 'high' }, []],
  [{ critical: init, check: init }, []],
])('a step with %o is not refused, and stays critical', (fields, warnings) => {
  const { lc, logger } = setup()
  expect(lc.register({ name: 'a', init, ...fields }).steps[0].critical).toBe(true)
  expect(logger.lines.warn).toEqual(warnings.map((text) => expect.stringContaining(text)))
})

test.each([
  ['validateSetp', () => {}, 'validateSetup'],
  ['needAllEarlier', true, 'needsAllEarlier'],
])("a step's %s gets a warning", (key, value, meant) => {
  const { lc, logger, step } = setup()
  lc.register(step('db', { [key]: value }))
  expect(logger.lines.warn).toEqual([expect.stringContaining(`Did you mean "${meant}"?`)])
})

test('a name is left to the step only where it is the whole name', () => {
  const { lc } = setup()
  expect(thrown(() => lc.register({ name: 'db', init() {}, sttop() {} })).message).toContain(
    '"sttop"',
  )
})

test.each([
  ['ab', 'ca'],
  ['ab', 'bc'],
])('two letters that have only moved are no swap: %s, %s', (known, asked) => {
  const { lc, step } = setup()
  lc.register(step(known))
  expect(thrown(() => lc.get(asked)).message).not.toContain('Did you mean')
})

test('each pair of letters that is swapped counts as an edit', () => {
  expect(thrown(() => lifecycle({ ilgnre: 1 } as any)).message).not.toContain('Did you mean')
})

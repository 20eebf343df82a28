import { lifecycle } from '@lc/core'
import { mermaid, timeline } from '@lc/core/inspect'
import { delay, lines, never } from '@lc/testkit'
import { expect, test } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

const takes = (ms: number) => () => delay(ms)

function shop() {
  const lib = lifecycle({ name: 'lib' }).register({ name: 'queue', init: takes(10) })
  return setup({ name: 'shop' }).lc.register([
    { name: 'db', parallel: true, init: takes(40), destroy: takes(10) },
    { name: 'cache', parallel: true, init: takes(20), destroy: takes(10) },
    { name: 'warm', parallel: true, imports: ['cache'], init: takes(40), destroy: takes(10) },
    lib,
    { name: 'http', imports: ['db'], start: takes(10), stop: takes(20) },
  ])
}

test('mermaid() draws imports, order and nesting, with no boot', () => {
  expect(mermaid(shop())).toBe(`flowchart TD
  s0["db"]
  s1["cache"]
  s2["warm"]
  subgraph s3["lib"]
    s3_0["queue"]
  end
  s4["http"]
  s1 --> s2
  s0 -.-> s3
  s1 -.-> s3
  s2 -.-> s3
  s3 -.-> s4
  s0 --> s4`)
})

test('timeline() marks the critical path of boot and of shutdown', async () => {
  const lc = shop()
  expect(timeline(lc)).toBe('No step of shop has run.')
  await timed(lc.start())
  await timed(lc.destroy())
  expect(lines(timeline(lc))).toEqual([
    'Boot of shop: 80.0 ms',
    '  db        init    |░░░░░░░░░░░░░░░░░░░░                    | 40.0 ms',
    '* cache     init    |██████████                              | 20.0 ms',
    '* warm      init    |          ████████████████████          | 40.0 ms',
    '* lib/queue init    |                              █████     | 10.0 ms',
    '* http      start   |                                   █████| 10.0 ms',
    'Shutdown of shop: 40.0 ms',
    '* http  stop    |████████████████████                    | 20.0 ms',
    '  db    destroy |                    ░░░░░░░░░░          | 10.0 ms',
    '* warm  destroy |                    ██████████          | 10.0 ms',
    '* cache destroy |                              ██████████| 10.0 ms',
    '* critical path',
  ])
})

test('after a restart it shows that boot alone', async () => {
  const lc = shop()
  for (const call of ['start', 'stop', 'start']) await timed(lc[call]())
  expect(lines(timeline(lc))).toEqual([
    'Boot of shop: 10.0 ms',
    expect.stringContaining('http start'),
    '* critical path',
  ])
})

test('it says what is running and what failed, each on one line', async () => {
  const { lc } = setup({ parallel: true })
  lc.register([
    { name: 'two\nlines', init: never },
    { name: 'bad', init: fails(new Error()) },
  ])
    .start()
    .catch(() => {})
  await advance(100)
  expect(timeline(lc)).toMatch(/two lines init .* 100.0 ms running\n.*bad .* failed\n/)
})

import { gate, rejection } from '@lc/testkit'
import { expect, test } from 'vitest'
import { fails, setup } from './helpers.ts'

test('goes through every state, with a restart that does not init again', async () => {
  const { lc, step, only } = setup()
  const states: string[] = []
  lc.register(step('a')).on('state', ({ state, previousState }: any) => {
    expect([lc.previousState, lc.ready, lc.draining, lc.terminating]).toEqual([
      previousState,
      state === 'ready',
      state === 'draining',
      state === 'terminating',
    ])
    states.push(state)
  })
  for (const call of ['start', 'stop', 'start', 'destroy']) await lc[call]()
  expect(states.join()).toBe(
    'initializing,initialized,starting,ready,draining,stopped,starting,ready,draining,stopped,terminating,destroyed',
  )
  expect([only('init'), only('start')]).toEqual([['a'], ['a', 'a']])
})

test('init() takes no traffic, and what never started is not stopped', async () => {
  const { lc, step, calls, note } = setup()
  await lc.register(step('a')).on('ready', note('ready')).on('drain', note('drain')).init()
  await lc.stop()
  expect(lc.state).toBe('initialized')
  await lc[Symbol.asyncDispose]()
  expect(calls).toEqual(['init a', 'destroy a'])
})

test('concurrent and repeated calls share one run', async () => {
  const { lc, step, calls, note } = setup()
  lc.register(step('a')).on('exit', note('exit'))
  await Promise.all([lc.init(), lc.start(), lc.start(), lc.init()])
  await lc.start()
  const ends = await Promise.all([lc.shutdown(), lc.stop(), lc.destroy(), lc.shutdown(), lc.stop()])
  await Promise.all([lc.stop(), lc.destroy(), lc.shutdown()])
  expect(calls).toEqual(['init a', 'start a', 'stop a', 'destroy a', 'exit'])
  expect(ends[0]).toBe(ends[3])
})

test('start() is refused while going down, and for good once destroyed', async () => {
  const { lc, step } = setup()
  const stopping = gate()
  await lc.register(step('a', { stop: () => stopping })).start()
  const stopped = lc.stop()
  expect((await rejection(lc.start())).message).toContain('is draining')
  stopping.open()
  await stopped
  await lc.destroy()
  expect((await rejection(lc.start())).code).toBe('LC_INVALID_STATE')
  expect((await rejection(lc.init())).code).toBe('LC_INVALID_STATE')
})

test('lc.steps has the state, last result, error and timings of each step', async () => {
  const { lc, step } = setup()
  await rejection(
    lc
      .register([
        step('a', { destroy: () => 'bye' }),
        step('b', { init: fails(new Error('no')) }),
        step('c'),
      ])
      .start(),
  )
  expect(lc.steps).toMatchObject([
    {
      name: 'a',
      state: 'destroyed',
      previousState: 'terminating',
      result: 'bye',
      error: undefined,
      timings: { init: { duration: expect.any(Number) } },
    },
    { name: 'b', state: 'failed', error: { cause: { message: 'no' } } },
    { name: 'c', state: 'new', timings: {} },
  ])
})

test('two lifecycles share nothing, and add no process listener', async () => {
  const listeners = () => process.eventNames().map((name) => process.listenerCount(name))
  const before = listeners()
  const [one, two] = [setup(), setup()]
  await Promise.all([one, two].map(({ lc, step }) => lc.register(step('a')).start()))
  expect(listeners()).toEqual(before)
  await one.lc.shutdown({ error: new Error('only here') })
  expect([two.lc.state, two.lc.errors]).toEqual(['ready', []])
})

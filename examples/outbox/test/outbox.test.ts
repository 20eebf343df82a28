import { lifecycle } from '@lc/core'
import { memoryLogger, until } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { createOutbox } from '../src/index.ts'

test('on its own it sends in batches, and tries again after a failure', async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error('offline'))
  const logger = memoryLogger()
  const lc = lifecycle({ logger }).register(createOutbox({ send, interval: 1 }))
  await lc.init()
  lc.get('outbox').get('queue').add('hello')
  await lc.start()
  await until(() => send.mock.calls.length === 2)
  await lc.destroy()
  expect(send.mock.calls).toEqual([[['hello']], [['hello']]])
  expect(logger.lines.warn).toEqual(['[outbox/sender] Will try again: Error: offline'])
})

test('what a later step adds while it goes down is still sent', async () => {
  const send = vi.fn()
  const lc = lifecycle()
    .register(createOutbox({ send }))
    .register({
      name: 'user',
      imports: ['outbox'],
      destroy: ({ outbox }) => outbox.get('queue').add('goodbye'),
    })
  await lc.start()
  await lc.destroy()
  expect(send.mock.calls).toEqual([[['goodbye']]])
})

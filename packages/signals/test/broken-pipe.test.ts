import { expect, test } from 'vitest'
import { app } from './helpers.ts'

const listing = (options: string) => `
  await lifecycle().use(signals(${options}))
    .register({ name: 'db', destroy: () => console.error('released') })
    .once(async ({ signal }) => {
      for (let page = 0; page < 50; page++) {
        console.log('page')
        await once(process.stdin, 'data', { signal }).catch(() => signal.throwIfAborted())
      }
    }).start()`

async function leaveEarly(options: string) {
  const child = app(listing(options))
  await child.printed('page')
  child.process.stdout!.destroy()
  const feeder = setInterval(() => child.process.stdin!.write('\n'), 5)
  child.process.stdin!.on('error', () => {})
  return child.exited.finally(() => clearInterval(feeder))
}

test('with SIGPIPE among the signals, a closed stdout ends it quietly with 141', async () => {
  const ended = await leaveEarly(`{ signals: ['SIGTERM', 'SIGPIPE'] }`)
  expect(ended).toMatchObject({ code: 141, stderr: 'released\n' })
})

test('by default, it goes on to its end', async () => {
  expect(await leaveEarly('')).toMatchObject({ code: 0, stderr: 'released\n' })
})

import { freePort, until } from '@lc/testkit'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, Recipe } from '../support/recipes-run.ts'

const CLIENTS = 8
const MESSAGES = 6

/** Clients that each say a few things, one after the other, with the options that the page advises. */
function chat(port: number, transport: string) {
  const sessions: string[] = []
  const sent: string[] = []
  const heard = new Set<string>()
  const acknowledged = new Set<string>()
  for (let client = 0; client < CLIENTS; client++) {
    const socket = io(`http://127.0.0.1:${port}`, {
      retries: 5,
      ackTimeout: 10_000,
      transports: [transport],
      forceNew: true,
      reconnectionDelay: 100,
      reconnectionDelayMax: 100,
    })
    onTestFinished(() => void socket.close())
    socket.on('connect', () => sessions.push(String(socket.id)))
    socket.on('said', (text: string) => heard.add(text))
    for (let count = 0; count < MESSAGES; count++) {
      const text = `hello-${client}-${count}`
      sent.push(text)
      socket.emit('say', text, (error: unknown) => {
        if (!error) acknowledged.add(text)
      })
    }
  }
  return { sessions, sent, heard, acknowledged }
}

test.each(['websocket', 'polling'])('a deploy loses no message over %s', async (transport) => {
  const recipe = new Recipe('Socket.IO')
  const unsaved = (lines: Iterable<string>) => {
    const saved = new Set(recipe.saved('chat.txt'))
    return [...lines].filter((line) => !saved.has(line))
  }
  const port = await freePort()
  const first = recipe.run({ PORT: String(port) })
  await first.printed('Listening')
  const { sessions, sent, heard, acknowledged } = chat(port, transport)
  await until(() => sessions.length >= CLIENTS && acknowledged.size >= CLIENTS)

  first.signal('SIGTERM')
  await expectCleanExit(first)
  // Before any client has had the chance to send again.
  expect(unsaved(heard)).toEqual([])
  expect(unsaved(sessions.map((id) => `${id} left`))).toEqual([])

  const second = recipe.run({ PORT: String(port) })
  await until(() => sessions.length >= 2 * CLIENTS && acknowledged.size === sent.length)
  // This time the clients are idle, so each long poll is open.
  second.signal('SIGTERM')
  await expectCleanExit(second)
  expect(unsaved(sent)).toEqual([])
  expect(unsaved(sessions.map((id) => `${id} left`))).toEqual([])
})

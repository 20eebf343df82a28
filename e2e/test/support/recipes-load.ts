import { once } from 'node:events'
import { Agent, request, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import { gate, RawClient } from '@lc/testkit'
import { onTestFinished } from 'vitest'

const CLIENTS = 16
const MAX_REQUESTS = 5000

export interface Message {
  method: string
  path: string
  body: string
}

export const postOrder = (item: string): Message => ({
  method: 'POST',
  path: `/orders/${item}`,
  body: '{}',
})

interface LoadOptions {
  port: number
  /** Called once every client has had an answer. It has to end in a shutdown. */
  meanwhile: () => unknown
  order?: (item: string) => Message
  /** An agent that keeps its connection. */
  newAgent?: () => Agent
}

async function send(port: number, agent: Agent, { method, path, body }: Message) {
  const { protocol } = agent as Agent & { protocol: string }
  const headers = { 'content-type': 'application/json' }
  const sent = request({ protocol, host: '127.0.0.1', port, agent, method, path, headers })
  const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage]
  const answer = await text(response)
  const { statusCode = 0 } = response
  if (statusCode >= 300) throw new Error(`${method} ${path} got ${statusCode}: ${answer}`)
  return response
}

/**
 * Keeps each of many connections busy, as a balancer does, until the server asks to close it. So
 * each has a request answered during the drain. Gives the items that were ordered, sorted, and
 * rejects if any request fails.
 */
export async function orderUntilDrained({
  port,
  meanwhile,
  order = postOrder,
  newAgent = () => new Agent({ keepAlive: true }),
}: LoadOptions): Promise<string[]> {
  const items: string[] = []
  const firstAnswers = Array.from({ length: CLIENTS }, () => gate())

  const clients = firstAnswers.map(async (firstAnswer, client) => {
    const agent = newAgent()
    onTestFinished(() => agent.destroy())
    for (let count = 0; count < MAX_REQUESTS; count++) {
      const item = `tea-${client}-${count}`
      items.push(item)
      const { headers } = await send(port, agent, order(item))
      firstAnswer.open()
      if (headers.connection === 'close') return
    }
    throw new Error('The server never asked to close the connection')
  })

  await Promise.all([...clients, Promise.all(firstAnswers).then(meanwhile)])
  return items.toSorted()
}

/** Sends a request, and leaves without its answer. Resolves when the server has seen both. */
export async function sendAndLeave(port: number, { method, path, body }: Message): Promise<void> {
  const client = await RawClient.connect(port)
  const head = [
    `${method} ${path} HTTP/1.1`,
    'Host: localhost',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ]
  client.socket.end(`${head.join('\r\n')}\r\n\r\n${body}`)
  await client.closed
}

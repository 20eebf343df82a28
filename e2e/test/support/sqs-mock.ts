import { createHash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

interface Message {
  MessageId: string
  Body: string
  MD5OfBody: string
  /** It has one while it is invisible, which here is until it is answered. */
  ReceiptHandle?: string | undefined
}

/** One queue on loopback that speaks SQS's JSON protocol. Gives the variables for the SDK. */
export async function sqsMock() {
  const messages = new Set<Message>()
  const held = ({ ReceiptHandle }: any) =>
    [...messages].find((message) => message.ReceiptHandle === ReceiptHandle)!
  const visible = () => [...messages].filter((message) => !message.ReceiptHandle)

  const ACTIONS: Record<string, (request: any, isOpen: () => boolean) => unknown> = {
    GetQueueUrl: () => ({ QueueUrl: `${endpoint}/000000000000/orders` }),
    SendMessage({ MessageBody: Body }) {
      const MD5OfBody = createHash('md5').update(Body).digest('hex')
      messages.add({ MessageId: randomUUID(), Body, MD5OfBody })
      return { MD5OfMessageBody: MD5OfBody }
    },
    async ReceiveMessage({ MaxNumberOfMessages, WaitTimeSeconds }, isOpen) {
      if (MaxNumberOfMessages > 10) throw new Error('SQS gives at most 10 messages')
      const end = Date.now() + WaitTimeSeconds * 1000
      while (isOpen() && visible().length === 0 && Date.now() < end) await sleep(10)
      const Messages = isOpen() ? visible().slice(0, MaxNumberOfMessages) : []
      for (const message of Messages) message.ReceiptHandle = randomUUID()
      return Messages.length > 0 ? { Messages } : {}
    },
    DeleteMessage: (request) => void messages.delete(held(request)),
    ChangeMessageVisibility(request) {
      if (request.VisibilityTimeout === 0) held(request).ReceiptHandle = undefined
    },
  }
  const server = createServer((req, res) => {
    const action = ACTIONS[String(req.headers['x-amz-target']).replace('AmazonSQS.', '')]!
    res.setHeader('content-type', 'application/x-amz-json-1.0')
    void json(req)
      .then((request) => action(request, () => !res.closed))
      .then((reply = {}) => res.end(JSON.stringify(reply)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const env = {
    SQS_ENDPOINT: endpoint,
    AWS_REGION: 'eu-west-1',
    AWS_ACCESS_KEY_ID: 'dummy',
    AWS_SECRET_ACCESS_KEY: 'dummy',
    AWS_EC2_METADATA_DISABLED: 'true',
  }
  return { env, held: async () => messages.size - visible().length }
}

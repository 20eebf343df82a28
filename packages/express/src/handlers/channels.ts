// Express 5.3 and Fastify 5 publish each call of a handler on a tracing channel.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { ServerResponse } from 'node:http'
import { finished } from 'node:stream'
import { shared } from '@lc/internal/shared'
import { watchHijacked } from './hijacked-reply.js'
import { afterHandler, beforeHandler, recordOf, type RequestRecord } from './request-record.js'
import type { Wait } from './waits.js'

const WAIT = Symbol('lc.wait')

/** All the events of one call get the same object. */
interface Call {
  /** Null once the handler's promise has settled. */
  [WAIT]?: Wait<RequestRecord> | null
}

interface ExpressCall extends Call {
  readonly req: unknown
}

interface Reply {
  readonly raw: ServerResponse
  readonly sent: boolean
  hijack: () => unknown
  send: (payload?: unknown) => unknown
  then: (fulfilled: () => void, rejected?: (error: Error) => void) => void
}

interface FastifyCall extends Call {
  readonly request: { readonly raw: unknown }
  readonly reply: Reply
  readonly async: boolean
}

function endWait(call: Call): void {
  const wait = call[WAIT]
  wait?.owner.waits.end(wait)
  call[WAIT] = null
}

function onExpressReturn(call: ExpressCall): void {
  const record = afterHandler(call.req, !('result' in call || 'error' in call))
  if (record) call[WAIT] = record.waits.begin(record)
}

/** The calls that have hijacked their reply, each with whether its end can be seen. */
const hijacked = new WeakMap<FastifyCall, boolean>()

const isStream = (payload: unknown): boolean =>
  typeof payload === 'object' &&
  payload !== null &&
  ('pipe' in payload || 'getReader' in payload || 'bodyUsed' in payload)

function onFastifyStart(call: FastifyCall): void {
  const { request, reply } = call
  const record = recordOf(request.raw)
  if (!record) return
  const { hijack, send, then } = reply
  reply.send = (payload) => {
    if (isStream(payload)) record.handOver()
    return send.call(reply, payload)
  }
  // oxlint-disable-next-line unicorn/no-thenable
  reply.then = (fulfilled, rejected) => {
    then.call(reply, fulfilled, rejected)
    if (!reply.sent) endIfStranded(call, record)
    // Before the wait begins, only Fastify calls this: a plain handler has returned its reply.
    else if (call.async && call[WAIT] === undefined) endWait(call)
  }
  reply.hijack = () => {
    const result = hijack.call(reply)
    const isWatched = watchHijacked(reply, () => {
      record.endsWithPromise = reply.raw.writableEnded
      endWait(call)
    })
    hijacked.set(call, isWatched)
    if (call[WAIT]) onFastifyReturn(call)
    return result
  }
}

/**
 * A reply is a thenable that never settles if its client leaves before it is sent. A handler that
 * returns or awaits it is then stuck for good, so only the answer itself is waited for.
 */
function endIfStranded(call: FastifyCall, record: RequestRecord): void {
  finished(call.reply.raw, (error) => {
    const isRejected = error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE'
    if (call.reply.sent || isRejected) return
    record.endsWithPromise = false
    endWait(call)
  })
}

/** A handler that has hijacked its reply may well answer from a callback, after its promise. */
function onFastifyReturn(call: FastifyCall): void {
  const record = recordOf(call.request.raw)
  if (!record) return
  record.endsWithPromise = call.async && !hijacked.has(call)
  // A reply is a thenable. One that has been sent settles at once, before its handler's return is published.
  if (!call.async || call[WAIT] === null) return
  endWait(call)
  call[WAIT] = record.waits.begin(record, hijacked.get(call) ?? true)
}

const SUBSCRIBERS = Object.entries({
  'tracing:express.router.request:start': beforeHandler,
  'tracing:express.router.request:end': onExpressReturn,
  'tracing:express.router.request:asyncEnd': endWait,
  'tracing:fastify.request.handler:start': onFastifyStart,
  'tracing:fastify.request.handler:end': onFastifyReturn,
  'tracing:fastify.request.handler:asyncEnd': endWait,
}) as [string, (call: unknown) => void][]

/** Subscribes until the result is called. */
export const watchChannels: () => () => void = shared(() => {
  for (const [name, subscriber] of SUBSCRIBERS) subscribe(name, subscriber)
  return () => {
    for (const [name, subscriber] of SUBSCRIBERS) unsubscribe(name, subscriber)
  }
})

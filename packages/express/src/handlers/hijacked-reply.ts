// Fastify publishes nothing when the promise of a handler that has hijacked its reply is fulfilled.
// All that it does then is to read the reply's private flag, which otherwise only `sent` reads.
const FLAG = 'fastify.reply.hijacked'

/** For a reply that has been hijacked. Gives false, and never calls `onEnd`, if the flag has moved. */
export function watchHijacked(reply: object, onEnd: () => void): boolean {
  const flag = Object.getOwnPropertySymbols(reply).find(({ description }) => description === FLAG)
  if (!flag) return false
  Object.defineProperty(reply, 'sent', { value: true, configurable: true })
  Object.defineProperty(reply, flag, {
    enumerable: false,
    get() {
      onEnd()
      return true
    },
    set() {},
  })
  return true
}

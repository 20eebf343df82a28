// Fastify does not say when a response's onResponse hooks have ended, so a last hook of ours does.
import { setTimeout as sleep } from 'node:timers/promises'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

/** If a hook throws, ours never runs. So a response whose hooks take this long is forgotten. */
const FORGET_AFTER = 30_000
const POLL_INTERVAL = 10
const HAS_OWN_HOOKS = Symbol('The route has onResponse hooks of its own')

export class ResponseHooks {
  /** The responses whose hooks are running, oldest first. */
  readonly #running = new Map<object, { readonly name: string; readonly since: number }>()

  /** Follows the hooks in the options of each route that is declared from now on. */
  followRoutes(app: FastifyInstance): void {
    app.addHook('onRoute', (route) => {
      if (!route.onResponse) return
      route.onResponse = [route.onResponse, this.#end].flat()
      route.config = { ...route.config, [HAS_OWN_HOOKS]: true }
    })
  }

  /** Call it when every plugin has added its hooks. */
  followApp(app: FastifyInstance): FastifyInstance {
    const follow = (request: FastifyRequest, reply: FastifyReply, done: () => void): void => {
      reply.raw.prependOnceListener('finish', () => this.#begin(request))
      done()
    }
    // Both are needed: a hijacked reply skips onSend, and an early one the later onRequest hooks.
    app.addHook('onRequest', follow)
    app.addHook('onSend', (request, reply, _payload, done) => follow(request, reply, done))
    return app.addHook('onResponse', (request, reply, done) => {
      if (HAS_OWN_HOOKS in request.routeOptions.config) done()
      else this.#end(request, reply, done)
    })
  }

  /** Waits up to `limit` ms. */
  async wait(limit: number, signal: AbortSignal): Promise<void> {
    const end = performance.now() + limit
    this.#forgetOld()
    while (this.#running.size > 0 && performance.now() < end && !signal.aborted)
      await sleep(POLL_INTERVAL)
  }

  /** The method and path of the requests whose hooks have not ended. Each is given once. */
  takeRunning(): string[] {
    this.#forgetOld()
    const names = [...this.#running.values()].map(({ name }) => name)
    this.#running.clear()
    return names
  }

  #begin(request: FastifyRequest): void {
    this.#forgetOld()
    const name = `${request.method} ${request.url.split('?', 1)[0]}`
    this.#running.set(request, { name, since: performance.now() })
  }

  readonly #end = (request: FastifyRequest, _reply: FastifyReply, done: () => void): void => {
    this.#running.delete(request)
    done()
  }

  #forgetOld(): void {
    for (const [request, { since }] of this.#running) {
      if (performance.now() - since < FORGET_AFTER) return
      this.#running.delete(request)
    }
  }
}

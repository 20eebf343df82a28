// Imports one engine, then registers, starts and destroys steps on it, and prints the times.
//   node engine.js <engine> <number of steps, or a JSON list of { ms, imports }>
import { createRequire } from 'node:module'

// Each is loaded in the way that is fastest for it.
const require = createRequire(import.meta.url)

const ENGINES = {
  lc: {
    load: () => import('@lc/core'),
    async boot({ lifecycle }, steps) {
      const lc = lifecycle()
      for (const step of steps) lc.register(step)
      await lc.start()
      return () => lc.destroy()
    },
  },
  avvio: {
    load: () => require('avvio'),
    async boot(avvio, steps) {
      const app = avvio()
      for (const { init, destroy } of steps)
        app.use(async (instance) => (await init(), instance.onClose(destroy)))
      await app.ready()
      return () => app.close()
    },
  },
  systemic: {
    load: () => require('systemic'),
    async boot(systemic, steps) {
      const system = systemic()
      for (const { name, init, destroy } of steps) system.add(name, { start: init, stop: destroy })
      await system.start()
      return () => system.stop()
    },
  },
  zerostep: {
    load: () => require('zerostep'),
    async boot(ZeroStep, steps) {
      const app = new ZeroStep({ loggerCb: () => ({ info() {}, error() {} }) })
      for (const { name, init, destroy } of steps) app.register({ name, init, destroy })
      await app.init()
      return () => app.destroy()
    },
  },
  effect: {
    load: () => import('effect'),
    async boot({ Effect, Exit, Scope }, steps) {
      const scope = Scope.makeUnsafe()
      const acquire = ({ init, destroy }) =>
        Effect.acquireRelease(Effect.promise(init), () => Effect.promise(destroy))
      await Effect.runPromise(
        Scope.provide(Effect.forEach(steps, acquire, { discard: true }), scope),
      )
      return () => Effect.runPromise(Scope.close(scope, Exit.void))
    },
  },
}

const [name, plan] = process.argv.slice(2)
const graph = JSON.parse(plan)
const counts = { init: 0, destroy: 0 }
const steps = (Array.isArray(graph) ? graph : Array.from({ length: graph })).map((node, index) => ({
  name: `s${index}`,
  ...(node && { parallel: true, imports: node.imports.map((other) => `s${other}`) }),
  async init() {
    if (node) await new Promise((resolve) => setTimeout(resolve, node.ms))
    return ++counts.init
  },
  destroy: async () => void (counts.destroy += 1),
}))

const began = performance.now()
const library = await ENGINES[name].load()
// Where the import is left out, so is the collection of what it and the lines above allocated.
globalThis.gc?.()
const loaded = performance.now()
const destroy = await ENGINES[name].boot(library, steps)
const booted = performance.now()
await destroy()
const ended = performance.now()

if (counts.init !== steps.length || counts.destroy !== steps.length)
  throw new Error('Steps were skipped')
console.log(
  JSON.stringify({
    load: loaded - began,
    boot: booted - loaded,
    run: ended - loaded,
    total: ended - began,
  }),
)

// A plugin that gave `ctx` a field called `loop` before core had one. This changes every `ctx` of
// the program, so it is not among the other tests of types.
import { defineStep, lifecycle, type Context } from '@lc/core'
import { exactly } from '../types/same.js'

declare module '@lc/core' {
  interface ContextFields<Fields> {
    loop: 'inner' | 'outer' | undefined
  }
}

function init(ctx: Context): void {
  exactly<'inner' | 'outer' | undefined>()(ctx.loop)
  ctx.loop = 'inner'
}
lifecycle()
  .register(defineStep({ name: 'a', init }))
  .register({ name: 'b', init: ({ loop }) => exactly<'inner' | 'outer' | undefined>()(loop) })

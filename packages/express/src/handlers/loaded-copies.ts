/** In `express/lib/router` for Express 4, and in the package `router` for Express 5. */
const LAYER_FILE =
  /^(?<folder>.*[\\/]node_modules[\\/](?:.*[\\/])?router[\\/])(?:lib[\\/])?layer\.js$/

type MakeRouter = (() => { use(handler: () => void): unknown }) & { prototype?: object }

/** A router of each copy of Express that has been loaded from files. One in a bundle has none. */
export function sampleRouters(): unknown[] {
  // webpack turns the call of an imported `createRequire` into `undefined`.
  const { cache } = process.getBuiltinModule('node:module').createRequire('/')
  return Object.keys(cache).flatMap((file) => {
    const folder = LAYER_FILE.exec(file)?.groups?.folder
    const Router = folder && (cache[`${folder}index.js`]?.exports as MakeRouter | undefined)
    if (typeof Router !== 'function') return []
    // Express 4 exports the prototype itself.
    return 'handle' in Router || 'handle' in (Router.prototype ?? {})
      ? [Router().use(() => {})]
      : []
  })
}

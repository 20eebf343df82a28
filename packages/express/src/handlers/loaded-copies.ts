import { createRequire } from 'node:module'

/** In `express/lib/router` for Express 4, and in the package `router` for Express 5. */
const LAYER_FILE =
  /^(?<folder>.*[\\/]node_modules[\\/](?:.*[\\/])?router[\\/])(?:lib[\\/])?layer\.js$/

/** What the layers and the routers of one copy of Express inherit from. */
export interface Copy {
  readonly layerPrototype: object
  readonly routerPrototype: object
}

type Exported = (() => unknown) & { readonly prototype?: object }

/** The copies of Express that have been loaded from files. One in a bundle is not among them. */
export function loadedCopies(): Copy[] {
  const { cache } = createRequire(process.execPath)
  function functionIn(file: string): Exported | undefined {
    const exported: unknown = cache[file]?.exports
    return typeof exported === 'function' ? (exported as Exported) : undefined
  }

  return Object.keys(cache).flatMap((file) => {
    const folder = LAYER_FILE.exec(file)?.groups?.folder
    if (folder === undefined) return []
    const layerPrototype = functionIn(file)?.prototype
    const router = functionIn(`${folder}index.js`)
    // Express 4 exports the prototype itself.
    const routerPrototype = [router, router?.prototype].find(
      (candidate) => candidate && Object.hasOwn(candidate, 'handle'),
    )
    return layerPrototype && routerPrototype ? [{ layerPrototype, routerPrototype }] : []
  })
}

import type { Layer } from '../base/express-internals.js'
import { UNKNOWN, type ListedRoute } from './list-routes.js'

/** Stands for any value of a parameter. No fixed path has it, and few patterns allow it. */
const ANY_VALUE = '~lc~0'

const isFixed = (segment: string): boolean => !/[:*?+()[\]{}\\|^$]/.test(segment)
const isParameter = (segment: string): boolean => /^:\w+$/.test(segment)
const isPlain = (segment: string): boolean => isFixed(segment) || isParameter(segment)
/** An optional part, as in `/users{/:id}`, begins a segment. */
const segmentsOf = (path: string): string[] => path.split(/\/|(?=\{\/)/).filter(Boolean)

interface Earlier extends ListedRoute {
  readonly origin: string
}

/** Routes by the segments of their paths, so that each is compared with only a few. */
class Tree {
  readonly #children = new Map<string, Tree>()
  /** Those whose path ends here. */
  readonly #ending: Earlier[] = []
  /** Those that go on from here with a pattern, which only Express can judge. */
  readonly #open: Earlier[] = []

  add([segment, ...rest]: string[], route: Earlier): void {
    if (segment === undefined && !route.isCatchAll) {
      this.#ending.push(route)
    } else if (segment === undefined || !isPlain(segment)) {
      this.#open.push(route)
    } else {
      const key = isParameter(segment) ? ':' : segment.toLowerCase()
      const child = this.#children.get(key) ?? new Tree()
      this.#children.set(key, child)
      child.add(rest, route)
    }
  }

  *candidates([segment, ...rest]: string[]): Generator<Earlier> {
    yield* this.#open
    if (segment === undefined) return yield* this.#ending
    for (const key of [':', segment.toLowerCase()]) {
      yield* this.#children.get(key)?.candidates(rest) ?? []
    }
  }
}

/** Whether Express would take `url` through all of `layers`. */
function matches(layers: readonly Layer[], url: string): boolean {
  let rest = url
  try {
    for (const layer of layers) {
      const match = layer.match(rest)
      if (!match) return false
      const matched = (match === true ? layer.path : match.path) ?? ''
      rest = rest.slice(matched.replace(/\/$/, '').length) || '/'
    }
    return true
  } catch {
    // A parameter that cannot be decoded.
    return false
  }
}

function coversMethod(earlier: string | undefined, later: string | undefined): boolean {
  return earlier === undefined || earlier === later || (earlier === 'get' && later === 'head')
}

function describe({ method = 'all', path, isCatchAll }: ListedRoute): string {
  return isCatchAll ? `the middleware at ${path || '/'}` : `${method.toUpperCase()} ${path}`
}

/** The routes that the loaders have mounted on one app. */
export class RouteTable {
  readonly #tree = new Tree()

  /** Adds the routes of one file. Gives a warning for each that an earlier file hides. */
  add(routes: readonly ListedRoute[], origin: string): string[] {
    const warnings: string[] = []
    const reachable: ListedRoute[] = []
    for (const route of routes) {
      const earlier = route.isCatchAll ? undefined : this.#findHiding(route)
      if (!earlier) {
        reachable.push(route)
        continue
      }
      warnings.push(
        `${describe(route)} in ${origin} is never reached: ${describe(earlier)} in ${earlier.origin} comes first. Files load in the order of their paths, so rename one, or move the route.`,
      )
    }
    for (const route of reachable) {
      if (route.isFinal) this.#tree.add(segmentsOf(route.path), { ...route, origin })
    }
    return warnings
  }

  #findHiding({ method, path, layers }: ListedRoute): Earlier | undefined {
    if (path.includes(UNKNOWN)) return undefined
    const url = path.replace(/(?<=\/):\w+(?=\/|$)/g, ANY_VALUE) || '/'
    // A path with a pattern has no sample URL, so only the very same path is known to hide it.
    const hasSample = segmentsOf(path).every(isPlain) && matches(layers, url)
    for (const earlier of this.#tree.candidates(segmentsOf(url))) {
      if (!coversMethod(earlier.method, method)) continue
      if (hasSample ? matches(earlier.layers, url) : earlier.path === path) return earlier
    }
    return undefined
  }
}

const tables = new WeakMap<object, RouteTable>()

/** A boot that is tried again mounts everything anew, so each has a table of its own. */
export function routeTableOf(boot: object): RouteTable {
  const table = tables.get(boot) ?? new RouteTable()
  tables.set(boot, table)
  return table
}

import { LifecycleError, type Context, type LifecycleHandle } from '@lc/core'
import { show, summarize } from '@lc/internal/show'
import { invalidService, toService, type Service } from './definition.js'
import { recurse, type Visit } from './recurse.js'
import { Singletons, type Resolved } from './singletons.js'
import type { Container } from './types.js'

const MAX_KNOWN_NAMES = 20

interface Entry extends Service {
  readonly origin: string
  /** Whose steps `'@name'` can mean. */
  readonly lifecycle: LifecycleHandle | undefined
  /** Added by a step, which a retried boot runs again. */
  readonly byStep: boolean
}

const serviceName = (dependency: unknown): string | undefined =>
  typeof dependency === 'string' ? /^@([^@].*)$/s.exec(dependency)?.[1] : undefined

const plain = (value: unknown): Resolved => ({ value })

export class ServiceContainer implements Container {
  readonly #config: object
  readonly #entries = new Map<string, Entry>()
  readonly #singletons = new Singletons()
  #lifecycle: LifecycleHandle | undefined

  constructor(config: object) {
    this.#config = config
  }

  get<Value>(name: string): Value {
    const entry = this.#entries.get(name)
    if (!entry) return this.#stepValue(name).value as Value
    return (this.#ready(entry) ?? recurse(entry, (each) => this.#make(each))).value as Value
  }

  has(name: string): boolean {
    return this.#entries.has(name) || this.#lifecycle?.lookup(name) !== undefined
  }

  register(...definition: unknown[]): this {
    const origin = 'container.register()'
    this.add(toService(definition, origin), origin)
    return this
  }

  attach(lifecycle: LifecycleHandle): void {
    this.#lifecycle = lifecycle
  }

  add(service: Service, origin: string, lifecycle?: LifecycleHandle): void {
    const earlier = this.#entries.get(service.name)
    if (earlier) {
      throw invalidService(
        `Service "${service.name}" is defined twice, by ${earlier.origin} and by ${origin}. Rename one.`,
      )
    }
    const byStep = ['initializing', 'starting'].includes(this.#lifecycle?.state ?? '')
    this.#entries.set(service.name, { ...service, origin, lifecycle, byStep })
  }

  /** From now on, singletons are disposed of when the step of `ctx` is destroyed. */
  ownedBy(ctx: Context): void {
    this.#singletons.ownedBy(ctx)
  }

  /** Forgets what a boot that was rolled back had added and made. */
  reset(): Promise<void> {
    for (const [name, { byStep }] of this.#entries) if (byStep) this.#entries.delete(name)
    this.#singletons.forget()
    return this.disposeRest()
  }

  disposeRest(): Promise<void> {
    return this.#singletons.disposeRest()
  }

  /** Throws with everything that is missing or circular, without making any service. */
  verify(): void {
    const problems = new Set<string>()
    const seen = new Set<Entry>()
    for (const root of this.#entries.values()) {
      if (!seen.has(root)) recurse(root, (entry) => this.#check(entry, seen, problems))
    }
    if (problems.size > 0) throw invalidService([...problems].join('\n'))
  }

  *#check(entry: Entry, seen: Set<Entry>, problems: Set<string>): Visit<Entry, void> {
    for (const dependency of entry.dependencies) {
      try {
        const inner = this.#serviceFor(dependency)
        if (!inner) this.#inject(dependency, entry)
        else if (!seen.has(inner)) yield inner
      } catch (error) {
        problems.add(error instanceof LifecycleError ? error.message : summarize(error))
      }
    }
    seen.add(entry)
  }

  #serviceFor(dependency: unknown): Entry | undefined {
    const name = serviceName(dependency)
    return name === undefined ? undefined : this.#entries.get(name)
  }

  /** Its value, if nothing has to be made for that. */
  #ready({ name, definition }: Entry): Resolved | undefined {
    return typeof definition === 'function' ? this.#singletons.get(name) : plain(definition)
  }

  /** Makes a service, after what it depends on. */
  *#make(entry: Entry): Visit<Entry, Resolved> {
    const dependencies: Resolved[] = []
    for (const dependency of entry.dependencies) {
      const inner = this.#serviceFor(dependency)
      if (inner) dependencies.push(this.#ready(inner) ?? (yield inner))
      else dependencies.push(this.#inject(dependency, entry))
    }
    const { name, definition, singleton } = entry
    const make = definition as (...args: unknown[]) => unknown
    const args = dependencies.map(({ value }) => value)
    const isClass = make.prototype !== undefined
    const value: unknown = isClass ? Reflect.construct(make, args) : make(...args)
    if (singleton) return this.#singletons.add(name, value, dependencies)
    return { value, madeFrom: dependencies }
  }

  /** A dependency that is not a service. */
  #inject(dependency: unknown, user: Entry): Resolved {
    if (typeof dependency !== 'string') return plain(dependency)
    const name = serviceName(dependency)
    if (name !== undefined) return this.#stepValue(name, user)
    const configPath = /^%([^%\s]+)%$/.exec(dependency)?.[1]
    if (configPath === undefined) return plain(dependency.replace(/^@@/, '@'))
    const value = configPath
      .split('.')
      .reduce<unknown>(
        (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
        this.#config,
      )
    if (value !== undefined) return plain(value)
    throw invalidService(
      `Service "${user.name}" (${user.origin}) needs the config "${configPath}". Add it in web(app, { config }).`,
    )
  }

  #stepValue(name: string, user?: Entry): Resolved {
    const lifecycle = user?.lifecycle ?? this.#lifecycle
    const found = lifecycle?.lookup(name)
    if (lifecycle && found) return { value: found.value, step: { name, lifecycle } }
    const asker = user
      ? `Service "${user.name}" (${user.origin}) needs "${name}"`
      : `The container was asked for ${show(name)}`
    throw invalidService(
      `${asker}, which is neither a service nor a step that is up. Register it. The services are: ${this.#knownNames()}.`,
    )
  }

  #knownNames(): string {
    const names: string[] = []
    for (const name of this.#entries.keys()) {
      if (names.length === MAX_KNOWN_NAMES) return `${names.join(', ')} and more`
      names.push(name)
    }
    return names.join(', ') || 'none'
  }
}

import type { Context, LifecycleHandle } from '@lc/core'
import { invalidService, toService, type Service } from './definition.js'
import { Singletons, type Made } from './singletons.js'

/**
 * A class is constructed with its dependencies, an arrow function is called with them, and
 * anything else is the value itself. A dependency is `'@name'` for a service or a step's value,
 * `'%a.b%'` for a config path, or else a literal; `'@@x'` is the literal `'@x'`.
 */
export type ServiceDefinition =
  | readonly [
      name: string,
      definition: unknown,
      dependencies?: readonly unknown[],
      singleton?: boolean,
    ]
  | { name: string; definition: unknown; dependencies?: readonly unknown[]; singleton?: boolean }

/** The services of an application. */
export interface Container {
  /** A service, made on first use, or else a step's value. Throws if there is neither. */
  get<Value = unknown>(name: string): Value
  /** Whether `get` would find it. */
  has(name: string): boolean
  /** Adds a service. Throws if the name is taken. */
  register(
    name: string,
    definition: unknown,
    dependencies?: readonly unknown[],
    singleton?: boolean,
  ): this
}

interface Entry extends Service {
  readonly origin: string
  /** Whose steps `'@name'` can mean. */
  readonly lifecycle: LifecycleHandle | undefined
  /** Added by a step, which a retried boot runs again. */
  readonly byStep: boolean
}

const serviceName = (dependency: unknown): string | undefined =>
  typeof dependency === 'string' ? /^@([^@].*)$/s.exec(dependency)?.[1] : undefined

export class ServiceContainer implements Container {
  readonly #config: object
  readonly #entries = new Map<string, Entry>()
  readonly #singletons = new Singletons()
  #lifecycle: LifecycleHandle | undefined

  constructor(config: object) {
    this.#config = config
  }

  get<Value>(name: string): Value {
    return this.#resolve(name, []) as Value
  }

  has(name: string): boolean {
    return this.#entries.has(name) || Object.hasOwn(this.#lifecycle?.values ?? {}, name)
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
    const visit = (entry: Entry, path: Entry[]): void => {
      if (seen.has(entry)) return
      for (const dependency of entry.dependencies) {
        const inner = [...path, entry]
        try {
          const name = serviceName(dependency)
          const service = name === undefined ? undefined : this.#find(name, inner)
          if (service) visit(service, inner)
          else this.#inject(dependency, inner)
        } catch (error) {
          problems.add((error as Error).message)
        }
      }
      seen.add(entry)
    }
    for (const entry of this.#entries.values()) visit(entry, [])
    if (problems.size > 0) throw invalidService([...problems].join('\n'))
  }

  /** `path` is the chain of services that are being made. */
  #find(name: string, path: Entry[]): Entry | undefined {
    const entry = this.#entries.get(name)
    if (!entry || !path.includes(entry)) return entry
    const cycle = [...path.slice(path.indexOf(entry)), entry].map((each) => each.name).join(' -> ')
    throw invalidService(
      `Services depend on each other in a cycle: ${cycle}. Remove one of these dependencies.`,
    )
  }

  #resolve(name: string, path: Entry[]): unknown {
    const entry = this.#find(name, path)
    if (!entry) return this.#stepValue(name, path.at(-1))
    const { definition, dependencies } = entry
    if (typeof definition !== 'function') return definition
    const inner = [...path, entry]
    const make = (): Made => {
      const args = dependencies.map((dependency) => this.#inject(dependency, inner))
      const isClass = definition.prototype !== undefined
      const value: unknown = isClass
        ? Reflect.construct(definition, args)
        : Reflect.apply(definition, undefined, args)
      return { value, args, steps: this.#stepsUsedBy(entry) }
    }
    return entry.singleton ? this.#singletons.get(name, make) : make().value
  }

  /** Directly or through other services. */
  #stepsUsedBy(service: Entry): Made['steps'] {
    const steps: Made['steps'] = []
    const reached = new Set([service])
    for (const { dependencies, definition, lifecycle = this.#lifecycle } of reached) {
      if (typeof definition !== 'function') continue
      for (const name of dependencies.flatMap((dependency) => serviceName(dependency) ?? [])) {
        const entry = this.#entries.get(name)
        if (entry) reached.add(entry)
        else steps.push({ name, lifecycle: lifecycle! })
      }
    }
    return steps
  }

  #inject(dependency: unknown, path: Entry[]): unknown {
    if (typeof dependency !== 'string') return dependency
    const name = serviceName(dependency)
    if (name !== undefined) return this.#resolve(name, path)
    const configPath = /^%([^%\s]+)%$/.exec(dependency)?.[1]
    if (configPath === undefined) return dependency.replace(/^@@/, '@')
    const value = configPath
      .split('.')
      .reduce<unknown>(
        (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
        this.#config,
      )
    if (value !== undefined) return value
    const { name: user, origin } = path.at(-1)!
    throw invalidService(
      `Service "${user}" (${origin}) needs the config "${configPath}". Add it in web(app, { config }).`,
    )
  }

  #stepValue(name: string, user: Entry | undefined): unknown {
    const values = (user?.lifecycle ?? this.#lifecycle)?.values ?? {}
    if (Object.hasOwn(values, name)) return values[name]
    const asker = user
      ? `Service "${user.name}" (${user.origin}) needs`
      : 'The container was asked for'
    const known = [...this.#entries.keys()].slice(0, 20).join(', ') || 'none'
    throw invalidService(
      `${asker} "${name}", which is neither a service nor a step that is up. Register it, or use one of these: ${known}.`,
    )
  }
}

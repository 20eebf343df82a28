/**
 * A class is constructed with its dependencies, an arrow function is called with them, and
 * anything else is the value itself. A dependency is `'@name'` for a service or a step's value,
 * `'%a.b%'` for a config path, or else a literal; `'@@x'` is the literal `'@x'`.
 *
 * @example
 * ```ts
 * import type { ServiceDefinition } from '@lc/express'
 *
 * const greeter: ServiceDefinition = ['greeter', (shop: string) => `Hello from ${shop}`, ['%shop%']]
 * ```
 */
export type ServiceDefinition =
  | readonly [
      name: string,
      definition: unknown,
      dependencies?: readonly unknown[] | undefined,
      singleton?: boolean | undefined,
    ]
  | {
      name: string
      definition: unknown
      dependencies?: readonly unknown[] | undefined
      singleton?: boolean | undefined
    }

/**
 * The services of an application.
 *
 * @example
 * ```ts
 * import type { Container } from '@lc/express'
 *
 * function bootTime(container: Container): Date {
 *   if (!container.has('bootTime')) container.register('bootTime', Date)
 *   return container.get<Date>('bootTime')
 * }
 * ```
 */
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

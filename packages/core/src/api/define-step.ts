import type { KeyOf, ValueOf } from './inference.js'
import type { ImportRef } from './routines.js'
import type { Context, Step } from './step.js'

// These helpers are not exported, so that the compiler spells them out in a user's declarations.

/**
 * A step's type keeps only the name of a step that it imports. If it kept that step's own type, and
 * so those of all before it, checking a chain would take exponential time. The `infer` here and in
 * `ImportPair` makes the compiler work the result out at once, and drop the step.
 */
type Shallow<Import> = Import extends string
  ? Import
  : [KeyOf<Import>] extends [infer Key extends string]
    ? Readonly<Record<'name', Key>>
    : never

/** `[name, value]` of an import. Away from a lifecycle, a bare name has the value `unknown`. */
type ImportPair<Import> = Import extends string
  ? [Import, unknown]
  : [KeyOf<Import>, ValueOf<Import>] extends [infer Key extends string, infer Value]
    ? [Key, Value]
    : never

/** Blocks inference as `NoInfer` does, but then becomes plain `Type`, so a union stays a union. */
type Settled<Type> = [Type][Type extends unknown ? 0 : never]

type FromPairs<Pairs extends [string, unknown]> = { [Pair in Pairs as Pair[0]]: Pair[1] }

/**
 * The values of imported steps, by name. It is for a function that makes a step from its caller's
 * `imports`.
 *
 * @example
 * ```ts
 * const warmUp = <const Import extends { readonly name: string }>(
 *   imports: readonly Import[],
 *   fill: (values: ValuesOf<Import>) => unknown,
 * ) => defineStep({ name: 'warm up', imports, init: (ctx) => fill(ctx) })
 * ```
 */
export type ValuesOf<Import> = FromPairs<ImportPair<Import>>

type DefineStep<Needs> = <
  const Name extends string,
  Value,
  const Export extends string = never,
  const Import extends ImportRef = never,
  const Fields = [],
  Started = unknown,
>(
  step: Step<
    Context<Needs & FromPairs<ImportPair<Import>>, NoInfer<Fields>>,
    Value,
    Name,
    Export,
    Import,
    Fields,
    Started
  >,
) => Step<
  Context<Needs & FromPairs<ImportPair<Import>>, NoInfer<Fields>>,
  Value,
  Name,
  NoInfer<Export>,
  Settled<Shallow<Import>>,
  NoInfer<Fields>
>

/**
 * Types a step that is written away from any lifecycle, and returns it unchanged.
 * `defineStep<{ db: Pool }>()({ ... })` also types what it needs from imports and plugins;
 * `register` then checks that the lifecycle has it.
 *
 * @example
 * ```ts
 * const db = defineStep({ name: 'db', init: () => new Pool() })
 * const orders = defineStep({
 *   name: 'orders',
 *   imports: [db],
 *   init: ({ db }) => ({ list: () => db.query('select * from orders') }),
 * })
 * ```
 */
export const defineStep = ((step?: unknown) => step ?? defineStep) as DefineStep<unknown> &
  (<Needs>() => DefineStep<Needs>)

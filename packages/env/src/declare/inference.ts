import type { Schema, Variable } from './declaration.js'
import type { Parsed } from './parsers.js'

type Widen<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly string[]
        ? string[]
        : unknown

/** What parsing gives, before any schema. */
type Plain<Each> = Each extends { choices: readonly (infer Choice)[] }
  ? Each extends { type: 'list' } | { default: readonly unknown[] }
    ? Choice[]
    : Choice
  : Each extends { type: infer Type extends keyof Parsed }
    ? Parsed[Type]
    : Each extends { default: infer Default }
      ? Widen<Default>
      : string

type Present<Each> = Each extends { schema: { '~standard': { types?: infer Types } } }
  ? NonNullable<Types> extends { output: infer Output }
    ? Output
    : unknown
  : Plain<Each>

/** The value of one variable. */
export type ValueOf<Each> = Each extends { default: unknown }
  ? Present<Each>
  : Each extends { optional: infer Optional }
    ? Present<Each> | (true extends Optional ? undefined : never)
    : Present<Each>

/** Apart from `Inferred`, so that the compiler works it out once and not for each step. */
type List = readonly (Omit<Variable, 'valid'> & { readonly valid?: unknown })[]

/**
 * The `env` field as a list. The two levels of mapping let the compiler infer `Fields` from the literal
 * while it still types the parameter of `valid`.
 */
export type Inferred<Fields> = {
  readonly [Index in keyof Fields]: {
    [Key in keyof Fields[Index]]: Key extends 'valid'
      ? ((value: Present<Fields[Index]>) => unknown) | undefined
      : Key extends keyof Variable
        ? Fields[Index][Key]
        : never
  }
} & List

/**
 * The `env` field as a record. `Fields` is inferred from it as it is. Inference through a second
 * mapped type would spoil that of lists, so `NoInfer` leaves `Record` only the check. For a list it
 * is `never`, so that the error for a mistake in one speaks of that mistake, and not of records.
 */
export type Schemas<Fields> = Fields extends readonly unknown[]
  ? never
  : Fields & NoInfer<Record<keyof Fields, Schema>>

/**
 * The type of `ctx.env` for a step's `env` field, and of what `readEnv` returns.
 *
 * @example
 * ```ts
 * const variables = [{ name: 'PORT', type: 'port' }] as const
 * const urlOf = (env: EnvOf<typeof variables>) => `http://localhost:${env.PORT}`
 * ```
 */
export type EnvOf<Fields> = Fields extends readonly (infer Each)[]
  ? {
      readonly [
        One in Each as One extends { name: infer Name extends string } ? Name : never
      ]: ValueOf<One>
    }
  : Fields extends object
    ? { readonly [Name in keyof Fields]: Present<{ schema: Fields[Name] }> }
    : unknown

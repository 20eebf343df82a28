import type { Variable } from './declaration.js'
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

/**
 * The `env` field. The two levels of mapping let the compiler infer `Fields` from the literal
 * while it still types the parameter of `valid`.
 */
export type Inferred<Fields> = {
  readonly [Index in keyof Fields]: {
    [Key in keyof Fields[Index]]: Key extends 'valid'
      ? (value: Present<Fields[Index]>) => unknown
      : Key extends keyof Variable
        ? Fields[Index][Key]
        : never
  }
} & readonly (Omit<Variable, 'valid'> & { readonly valid?: unknown })[]

/** `ctx.env`, from the `env` field. */
export type EnvOf<Fields> = Fields extends readonly (infer Each)[]
  ? {
      readonly [
        One in Each as One extends { name: infer Name extends string } ? Name : never
      ]: ValueOf<One>
    }
  : unknown

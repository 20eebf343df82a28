// How the types of step values build up along a chain. Each step adds one member to a flat
// intersection, which keeps a long chain within the compiler's depth limits.
import type { Phase } from './events.js'
import type { ImportRef } from './routines.js'
import type { Context, LifecycleHandle, Step } from './step.js'

type Widened<Key> = string extends Key ? true : false

/** An export replaces a name. A repeated name changes nothing: it lost, or cannot be imported. */
export type Add<Values, Name extends string, Export extends string, Value> = [Export] extends [
  never,
]
  ? Widened<Name> extends true
    ? Values
    : Name extends keyof Values
      ? Values
      : Values & { [Key in Name]: Value }
  : Widened<Export> extends true
    ? Values
    : (Export extends keyof Values ? Omit<Values, Export> : Values) & {
        [Key in Export]: NonNullable<Value>
      }

/** Suggests the names of steps. Those of routines are not followed in the types, so any string fits. */
export type NameIn<Values> = (keyof Values & string) | (string & {})

export type Without<Values, Names> =
  Widened<Names> extends true ? Values : Omit<Values, Names & string>

/** Where imports are only known as `string`, a built-in wins. A step called as a newer one does not lose its type. */
type ImportedKey<Values, Import> = keyof Values &
  (Widened<Import> extends true
    ? Exclude<keyof Values, Exclude<keyof Context, 'waitUntil' | 'handBack' | 'loop'>>
    : Import)

/** Imports shadow what plugins add. */
export type Imported<Values, Import, Extra> = Pick<Values, ImportedKey<Values, Import>> &
  Omit<Extra, ImportedKey<Values, Import>>

type DeclaredAs<Declared, Key> = Key extends keyof Declared
  ? Declared[Key] | PromiseLike<Declared[Key]>
  : unknown

/** What `init` has to give, where the name was declared up front. */
export type ValueFor<Declared, Name, Export> = [Export] extends [never]
  ? DeclaredAs<Declared, Name>
  : DeclaredAs<Declared, Export>

/** In a list, a step's phases cannot be typed from its own fields. `defineStep` does that. */
export type ListItem<Values, Extra> =
  | Step<Context<Extra> & Values & Record<string, unknown>, unknown, string, string, ImportRef>
  | ((ctx: Context<Extra>) => unknown)
  | ({ readonly name: string } & { [Key in Phase | 'check']?: Function })

type InitValue<Item> = Item extends LifecycleHandle
  ? Item
  : Item extends { init?: (ctx: never) => infer Value }
    ? Awaited<Value>
    : unknown

/**
 * The value of a step: what its `init` gives, once awaited.
 *
 * @example
 * ```ts
 * const db = defineStep({ name: 'db', init: async () => new Pool() })
 * type Db = ValueOf<typeof db> // Pool
 * ```
 */
export type ValueOf<Item> = [ExportOf<Item>] extends [never]
  ? InitValue<Item>
  : NonNullable<InitValue<Item>>

/** The name under which an import appears on `ctx`. */
export type KeyOf<Import> = Import extends string
  ? Import
  : Import extends { readonly name: infer Name extends string }
    ? [ExportOf<Import>] extends [never]
      ? Name
      : ExportOf<Import>
    : never

/**
 * A step's type keeps only the name of a step that it imports. If it kept that step's own type, and
 * so those of all before it, checking a chain would take exponential time. The `infer` here and in
 * `ImportPair` makes the compiler work the result out at once, and drop the step.
 */
export type Shallow<Import> = Import extends string
  ? Import
  : [KeyOf<Import>] extends [infer Key extends string]
    ? Readonly<Record<'name', Key>>
    : never

/** What is known of an import away from any lifecycle: a step's value, and of a name nothing. */
export type ImportPair<Import> = Import extends string
  ? [Import, unknown]
  : [KeyOf<Import>, ValueOf<Import>] extends [infer Key extends string, infer Value]
    ? [Key, Value]
    : never

/** As `NoInfer`, but gone once `Type` is known, so that a union inside it is still a union. */
export type Settled<Type> = [Type][Type extends unknown ? 0 : never]

/** Names that are only known as `string`, as in a class, are left to the check at run time. */
export type KnownImport<Values, Import extends ImportRef> = Import extends keyof Values | object
  ? Import
  : Widened<Import> extends true
    ? string
    : keyof Values & string

type NotRegistered<Values, Key> = Key extends keyof Values
  ? never
  : Widened<Key> extends true
    ? never
    : Key

/**
 * The type of `this` in a call that imports steps. Where one is not registered it is a text that
 * names the step, which makes a far shorter error than a mismatch of the step's own type would.
 */
export type IfRegistered<
  Values,
  Import,
  Missing = NotRegistered<Values, KeyOf<Exclude<Import, string>>>,
> = [Missing] extends [never] ? unknown : `Register '${Missing & string}' first.`

type ImportOf<Item> = 'imports' extends keyof Item
  ? KeyOf<(Item['imports'] & readonly unknown[])[number]>
  : never

type ExportOf<Item> = 'export' extends keyof Item ? Item['export'] & string : never

type AddItem<Values, Item> = Item extends { name: infer Name extends string }
  ? Add<Values, Name, ExportOf<Item>, InitValue<Item>>
  : Values

export type AddAll<Values, List> = List extends readonly [infer Item, ...infer Rest]
  ? AddAll<AddItem<Values, Item>, Rest>
  : Values

type ContextOf<Item> = Item extends { init?: (ctx: infer Ctx) => unknown } ? Ctx : unknown

/** The names that an item imports but cannot have, or whose value it gives wrongly. */
type Unmet<Values, Declared, Item, Import = ImportOf<Item>> =
  | (Import extends keyof Values
      ? Values[Import] extends ContextOf<Item>[Import & keyof ContextOf<Item>]
        ? never
        : Import & keyof ContextOf<Item>
      : Widened<Import> extends true
        ? never
        : Import)
  | (Item extends { name: infer Name }
      ? InitValue<Item> extends ValueFor<Declared, Name, ExportOf<Item>>
        ? never
        : Name
      : never)

/** Unknown if every item fits where it stands, and else something that no list is. */
export type NeedsMet<Values, Declared, List> = List extends readonly [infer Item, ...infer Rest]
  ? [Unmet<Values, Declared, Item>] extends [never]
    ? NeedsMet<AddItem<Values, Item>, Declared, Rest>
    : { doesNotFit: Unmet<Values, Declared, Item> }
  : unknown

/** A private member keeps a class from fitting `Step`, though it means nothing to the lifecycle. */
export type WithPrivateField<Item> = Item extends {
  name: unknown
  critical?: unknown
  stopEarly?: unknown
}
  ? never
  : Item

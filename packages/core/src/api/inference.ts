// How the types of step values build up along a chain. Each step adds one member to a flat
// intersection, which keeps a long chain within the compiler's depth limits.
import type { Phase } from './events.js'
import type { Except } from './generic.js'
import type { ImportRef } from './routines.js'
import type { Context, LifecycleHandle, Step } from './step.js'

type Widened<Key> = string extends Key ? true : false

// A helper that is not exported is spelt out in a user's declarations. One that is exported here
// has to be exported by the package too, if it can show in the result of a generic function.

/** `Usual` if there is no `Clash`, or if that is not known yet. See generic.ts. */
type Unless<Clash, Usual> = {
  usual: Usual
  [rare: number]: unknown
}[[Clash] extends [never] ? 'usual' : never]

/**
 * Fits `{ isNew: true }` if `Values` lacks the name, and also where `Values` is generic. The compiler
 * does not put that test off, because the part that it does not know lies inside an object. If it
 * did, each step would repeat the type of all before it, and ten steps would be too many.
 * `Name extends string` only makes it wait until `Name` is known.
 */
type Lookup<Values, Name> = Name extends string
  ? { isNew: Unless<keyof Values & Name, true> }
  : never

/**
 * The new member. A generic function's caller may turn out to have the name: the value is then
 * `unknown`, which leaves the caller's as it is. It takes `Clash`, so that it does not hold `Values`,
 * and is conditional, so that an editor shows `{ db: Pool }` and not this alias.
 */
type New<Name, Clash, Value> = Name extends string ? { [Key in Name]: Unless<Clash, Value> } : never

/** An export replaces a name. A repeated name changes nothing: it lost, or cannot be imported. */
export type Add<Values, Name extends string, Export extends string, Value> = [Export] extends [
  never,
]
  ? Widened<Name> extends true
    ? Values
    : Name extends string
      ? Lookup<Values, Name> extends { isNew: true }
        ? Values & New<Name, keyof Values & Name, Value>
        : Values
      : never
  : Widened<Export> extends true
    ? Values
    : (Lookup<Values, Export> extends { isNew: true } ? Values : Omit<Values, Export>) & {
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
  Except<Extra, ImportedKey<Values, Import>>

/** Written as in generic.ts, since a function may be generic in `Declared` or in a step's name. */
type DeclaredAs<Declared, Key> = {
  usual: unknown
  [rare: number]: Declared[Key & keyof Declared] | PromiseLike<Declared[Key & keyof Declared]>
}[Key extends keyof Declared ? never : 'usual']

/** What `init` has to give, where the name was declared up front. */
export type ValueFor<Declared, Name, Export> = [Export] extends [never]
  ? DeclaredAs<Declared, Name>
  : DeclaredAs<Declared, Export>

/** In a list, a step's phases cannot be typed from its own fields. `defineStep` does that. */
export type ListItem<Values, Extra> =
  | Step<
      Except<Context<Extra>, 'loop' & keyof Values> & Values & Record<string, unknown>,
      unknown,
      string,
      string,
      ImportRef
    >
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

/**
 * The name under which an import appears on `ctx`. The declarations of a step factory mention it.
 *
 * @example
 * ```ts
 * const postgres = defineStep({ name: 'postgres', export: 'db', init: () => new Pool() })
 * type Name = KeyOf<typeof postgres> // 'db'
 * ```
 */
export type KeyOf<Import> = Import extends string
  ? Import
  : Import extends { readonly name: infer Name extends string }
    ? [ExportOf<Import>] extends [never]
      ? Name
      : ExportOf<Import>
    : never

/** Names that are only known as `string`, as in a class, are left to the check at run time. */
export type KnownImport<Values, Import extends ImportRef> = Import extends object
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
 * In a generic function both tests are put off, which leaves the usual case (see generic.ts): the
 * lifecycle's `get` has to take the names.
 */
export type IfRegistered<
  Values,
  Import,
  Missing = NotRegistered<Values, KeyOf<Exclude<Import, string>>>,
> = [Import] extends [never]
  ? unknown
  : | ([Missing] extends [never] ? unknown : never)
    | {
        usual: { get: (name: NoInfer<KeyOf<Import>>) => unknown }
        [rare: number]: `Register '${Missing & string}' first.`
      }[[Missing] extends [never] ? 'usual' : never]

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

// How the types of step values build up along a chain. Each step adds one member to a flat
// intersection, which keeps a long chain within the compiler's depth limits.
//
// The compiler writes a helper that is not exported out in full in a user's declarations. If you
// export one here that can show in a generic function's result, export it from the package too.
import type { Phase } from './events.js'
import type { Except } from './generic.js'
import type { ImportRef } from './routines.js'
import type { Context, LifecycleHandle, Step } from './step.js'

/** Whether a name is only known as `string`, and not as a literal such as `'db'`. */
type Widened<Key> = string extends Key ? true : false

/** `unknown` if `Clash` has a name, else `Usual`, also in a generic function. See generic.ts. */
type Unless<Clash, Usual> = {
  usual: Usual
  [rare: number]: unknown
}[[Clash] extends [never] ? 'usual' : never]

/**
 * `{ isNew: true }` if `Values` lacks `Name`, or is generic. The answer is inside an object so that
 * the compiler decides a test of it at once. A test that it put off would repeat the types of all
 * earlier steps, and ten steps would be too many. `Name extends string` waits for the name.
 */
type Lookup<Values, Name> = Name extends string
  ? { isNew: Unless<keyof Values & Name, true> }
  : never

/**
 * The member that a step adds, such as `{ db: Pool }`. If a generic function's caller has a `db`
 * already, it is `{ db: unknown }`, and the caller's type wins. Taking `Clash` in place of `Values`
 * keeps the type small. The condition makes an editor show the member, and not this alias.
 */
type New<Name, Clash, Value> = Name extends string ? { [Key in Name]: Unless<Clash, Value> } : never

/**
 * `Values` with one more step. An `export` replaces an earlier value of that name. A `name` that is
 * taken adds nothing: an earlier export keeps it, and a name that steps share cannot be imported.
 */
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

/** An editor offers the names of steps. Any string fits, since routines are not in the types. */
export type NameIn<Values> = (keyof Values & string) | (string & {})

export type Without<Values, Names> =
  Widened<Names> extends true ? Values : Omit<Values, Names & string>

/**
 * The names that imports put on `ctx`. If `imports` is a plain `string[]`, that is every earlier
 * step, unless it has the name of a built-in such as `logger`. A step called `waitUntil`, `handBack`
 * or `loop` still counts, since programs had such steps before `ctx` had those members.
 */
type ImportedKey<Values, Import> = keyof Values &
  (Widened<Import> extends true
    ? Exclude<keyof Values, Exclude<keyof Context, 'waitUntil' | 'handBack' | 'loop'>>
    : Import)

/** Imports shadow what plugins add. */
export type Imported<Values, Import, Extra> = Pick<Values, ImportedKey<Values, Import>> &
  Except<Extra, ImportedKey<Values, Import>>

/** The type that `Key` was declared with, or its promise, or else `unknown`. See generic.ts. */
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
 * A generic function cannot tell what is missing. It gets the `usual` case (see generic.ts), which
 * asks that the lifecycle's `get` takes the imported names.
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

/** `unknown` if each item fits its place. If not, `{ doesNotFit }`, so the error names the item. */
export type NeedsMet<Values, Declared, List> = List extends readonly [infer Item, ...infer Rest]
  ? [Unmet<Values, Declared, Item>] extends [never]
    ? NeedsMet<AddItem<Values, Item>, Declared, Rest>
    : { doesNotFit: Unmet<Values, Declared, Item> }
  : unknown

/** `Item` if it is a class with a private `critical` or `stopEarly`, which does not fit `Step`. */
export type WithPrivateField<Item> = Item extends {
  name: unknown
  critical?: unknown
  stopEarly?: unknown
}
  ? never
  : Item

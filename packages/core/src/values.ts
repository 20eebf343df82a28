// How the types of step values build up along a chain. Each step adds one member to a flat
// intersection, which keeps a long chain within the compiler's depth limits.
import type { Context } from './context.js'
import type { LifecycleHandle } from './lifecycle-types.js'
import type { Step } from './step.js'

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

/** Imports shadow what plugins add. */
export type Imported<Values, Import extends keyof Values, Extra> = Pick<Values, Import> &
  Omit<Extra, Import>

type DeclaredAs<Declared, Key> = Key extends keyof Declared
  ? Declared[Key] | PromiseLike<Declared[Key]>
  : unknown

/** What `init` has to give, where the name was declared up front. */
export type ValueFor<Declared, Name, Export> = [Export] extends [never]
  ? DeclaredAs<Declared, Name>
  : DeclaredAs<Declared, Export>

/** In a list, a step's phases cannot be typed from its own fields. `defineStep` does that. */
export type ListItem<Values, Extra> =
  | Step<Context<Extra> & Values & Record<string, unknown>>
  | ((ctx: Context<Extra>) => unknown)
  | { readonly name: string }

type ValueOf<Item> = Item extends LifecycleHandle
  ? Item
  : Item extends { init?: (ctx: never) => infer Value }
    ? Awaited<Value>
    : unknown

type ExportOf<Item> = 'export' extends keyof Item ? Item['export'] & string : never

type ImportOf<Item> = 'imports' extends keyof Item
  ? (Item['imports'] & readonly string[])[number]
  : never

type AddItem<Values, Item> = Item extends { name: infer Name extends string }
  ? Add<Values, Name, ExportOf<Item>, ValueOf<Item>>
  : Values

export type AddAll<Values, List> = List extends readonly [infer Item, ...infer Rest]
  ? AddAll<AddItem<Values, Item>, Rest>
  : Values

/** Unknown if every item's imports come before it, and else something that no list is. */
export type ImportsMet<Values, List> = List extends readonly [infer Item, ...infer Rest]
  ? [ImportOf<Item>] extends [keyof Values]
    ? ImportsMet<AddItem<Values, Item>, Rest>
    : { unknownImport: Exclude<ImportOf<Item>, keyof Values> }
  : unknown

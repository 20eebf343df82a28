// Types that keep their members inside a generic function, such as
// `<Values, Extra>(lc: Lifecycle<Values, Extra>) => lc.register(db)`.
//
// There the compiler cannot tell which names `Values` has. So it puts off any `Omit` or conditional
// type that asks, and a type that is put off has no members. An indexed access is different:
// `Cases[Test ? 'usual' : never]` is read as `Cases['usual']` for as long as the test is put off.
// So the usual case goes under a name, and the rare one under a number signature, which is what an
// index of `never` selects. Once `Values` is known, the right case is chosen.

/** As `Omit`. In a generic function it has all the members that `Type` is known to have. */
export type Except<Type, Keys extends PropertyKey> = {
  usual: Pick<Type, keyof Type>
  [rare: number]: Omit<Type, Keys>
}[[keyof Type & Keys] extends [never] ? 'usual' : never]

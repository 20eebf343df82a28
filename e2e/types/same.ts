type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `exactly<number>()(value)` compiles only if `value` is a number: not `any`, and not `1`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void

export declare class Pool {
  query(sql: string): Promise<string[]>
}

/**
 * How long a wait may take if it has to end before `limit` ms are over. It ends `margin` ms early,
 * but never by more than a quarter of the limit.
 */
export const justBefore = (limit: number, margin: number = limit / 10): number =>
  limit === Infinity ? limit : limit - Math.min(margin, limit / 4)

/** The `handlerGrace` of `serve()` and of the adapters: as given, or 5 s, or a longer `idleGrace`. */
export const handlerGraceOf = (options: {
  handlerGrace?: number | undefined
  idleGrace?: number | undefined
}): number => options.handlerGrace ?? Math.max(5000, options.idleGrace ?? 0)

const FIRST_PAUSE = 100
const LONGEST_PAUSE = 30_000

/** `delay`, doubled for each further failure in a row, and then cut by up to half at random. */
export function backOff(failures: number, delay: number = FIRST_PAUSE): number {
  if (delay === 0) return 0
  const longest = Math.min(delay * 2 ** (failures - 1), Math.max(delay, LONGEST_PAUSE))
  return Math.round(longest * (0.5 + Math.random() / 2))
}

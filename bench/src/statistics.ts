const ascending = (values: number[]): number[] => values.toSorted((a, b) => a - b)

export function median(values: number[]): number {
  const sorted = ascending(values)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/**
 * Where the true median lies with at least 95% confidence, given six values or more. Each value is
 * below it as often as a coin shows heads, so this assumes nothing of how they are spread.
 */
export function medianInterval(values: number[]): [number, number] {
  const sorted = ascending(values)
  const count = sorted.length
  let rank = 0
  // The chance that exactly `rank` values are below, as a logarithm, and that at most so many are.
  let logExactly = -count * Math.LN2
  let atMost = Math.exp(logExactly)
  for (;;) {
    logExactly += Math.log((count - rank) / (rank + 1))
    atMost += Math.exp(logExactly)
    if (atMost > 0.025) return [sorted[rank]!, sorted[count - 1 - rank]!]
    rank += 1
  }
}

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`

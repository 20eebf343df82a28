/** Whether two words differ at most in case, and in one letter or a swap of two neighbours. */
export function isOneEdit(first: string, second: string): boolean {
  const [a, b] = [first.toUpperCase(), second.toUpperCase()]
  if (a === b) return true
  let same = 0
  while (a[same] === b[same]) same++
  const restMatches = (skipA: number, skipB: number): boolean =>
    a.slice(same + skipA) === b.slice(same + skipB)
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same] && restMatches(2, 2)
  return swapped || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1)
}

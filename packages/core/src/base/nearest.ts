const MAX_EDITS = 3

/** Edits that turn one word into the other, ignoring case. Swapping neighbours is one edit. */
function distance(first: string, second: string): number {
  const a = first.toLowerCase()
  const b = second.toLowerCase()
  const table: number[][] = []
  /** The distance between the first `i` letters of one word and the first `j` of the other. */
  const between = (i: number, j: number): number => table[i]?.[j] ?? Math.max(i, j)
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = []
    table[i] = row
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        between(i - 1, j) + 1,
        between(i, j - 1) + 1,
        between(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? between(i - 2, j - 2) + 1 : Infinity,
      )
    }
  }
  return between(a.length, b.length)
}

/** One edit for every three letters, and one for a word of two. A single letter is near nothing. */
function editsAllowed({ length }: string): number {
  return length === 2 ? 1 : Math.min(Math.floor(length / 3), MAX_EDITS)
}

/** The candidate closest to `word`, if one is near enough for `word` to be a typo of it. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = editsAllowed(word)
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue
    const edits = distance(word, candidate)
    if (edits > limit) continue
    best = candidate
    limit = edits - 1
  }
  return best
}

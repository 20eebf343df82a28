// Finds any number of strings in one pass over a text, by the method of Aho and Corasick. Its tree
// grows only where a text leads, so making one costs a boot next to nothing.

export type Range = [start: number, end: number]

/**
 * `show` ends a string with this where it cuts it short, which may be in the middle of a secret.
 */
const CUT = '"…'
/** A cut-off string is found if this much of it is left. Fewer characters match by chance. */
const SHORTEST_CUT_OFF = 3
/** Nothing can be found in a text that is shorter than this. */
export const SHORTEST_FOUND: number = SHORTEST_CUT_OFF + CUT.length
/** The search skips ahead by this much, which holds only for strings of 6 characters or more. */
const STRIDE = 4
const HASHES = 1 << 16

/** A prefix that some of the strings share. */
interface Node {
  readonly length: number
  readonly strings: readonly string[]
  /**
   * Where to go on after a mismatch: the longest suffix that is a prefix too. The root has none.
   */
  readonly fallback: Node | undefined
  /** The length of the longest whole string that this prefix ends in, or 0. */
  readonly matched: number
  /** By the next character: its node, or the strings to make that of when it is first reached. */
  readonly next: Map<number, Node | string[]>
  /** The last step from here. Most nodes have only one, and this is quicker than the map. */
  lastCode: number
  lastNode: Node | undefined
}

function createNode(strings: readonly string[], length: number, fallback?: Node): Node {
  const next = new Map<number, string[]>()
  let matched = fallback?.matched ?? 0
  for (const string of strings) {
    const code = string.charCodeAt(length)
    if (string.length === length) matched = length
    else if (next.has(code)) next.get(code)?.push(string)
    else next.set(code, [string])
  }
  return { length, strings, fallback, matched, next, lastCode: -1, lastNode: undefined }
}

/** Reads one more character, and gives the longest prefix that the text now ends in. */
function advance(from: Node, code: number): Node {
  if (from.lastCode === code && from.lastNode) return from.lastNode
  let node = from
  while (node.fallback && !node.next.has(code)) node = node.fallback
  let next = node.next.get(code) ?? node
  if (Array.isArray(next)) {
    next = createNode(next, node.length + 1, node.fallback ? advance(node.fallback, code) : node)
    node.next.set(code, next)
  }
  from.lastCode = code
  from.lastNode = next
  return next
}

function hashOfThree(text: string, at: number): number {
  const sum = text.charCodeAt(at) * 1681 + text.charCodeAt(at + 1) * 41 + text.charCodeAt(at + 2)
  return sum & (HASHES - 1)
}

export class Finder {
  readonly #root: Node
  /** By hash, each run of three characters that occurs in the first six of any string. */
  readonly #inPrefixes = new Uint8Array(HASHES)

  /** Each string has at least 6 characters. */
  constructor(strings: readonly string[]) {
    this.#root = createNode(strings, 0)
    for (const string of strings) {
      for (let at = 0; at < STRIDE; at++) this.#inPrefixes[hashOfThree(string, at)] = 1
    }
  }

  /** Where the strings are between `start` and `end`, whole or cut off. The ranges may overlap. */
  find(text: string, start = 0, end: number = text.length): Range[] {
    const found: Range[] = []
    const mayBeCut = text.slice(start, end + CUT.length).includes('…')
    let node = this.#root
    for (let at = start; at < end;) {
      if (node === this.#root && !mayBeCut) at = this.#skip(text, at, end)
      if (at === end) break
      node = advance(node, text.charCodeAt(at++))
      const isCutOff = mayBeCut && node.length >= SHORTEST_CUT_OFF && text.startsWith(CUT, at)
      const length = isCutOff ? node.length : node.matched
      if (length > 0) found.push([at - length, at])
    }
    return found
  }

  /**
   * Skips text in which no string can begin. If one begins at any of four places, the three
   * characters at the fourth place are among its first six. So one look-up covers all four.
   */
  #skip(text: string, from: number, end: number): number {
    for (let at = from; at + STRIDE + 2 <= end; at += STRIDE) {
      if (this.#inPrefixes[hashOfThree(text, at + STRIDE - 1)]) return at
    }
    return end
  }
}

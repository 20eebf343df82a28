// Removes secrets by value from what is about to be written. A secret that could be one of our own
// words or names is removed only from the text of others.
import { attempt, looksLikeOurs, read, readText } from '@lc/internal/untrusted'
import { Finder, SHORTEST_FOUND, type Range } from './finder.js'
import { maskInside, type Mask } from './mask-inside.js'

const MASK = '***'
/** A shorter value occurs by chance. */
const SHORTEST_SECRET = 6
/** A secret of this length cannot be mistaken for a word, number or code in our messages. */
const SHORTEST_UNMISTAKABLE = 24
/** Letters in words, or digits in a number or an address. */
const COULD_BE_OURS = /^(?:[A-Z]?[a-z _-]+|[A-Z _-]+|[\d.:]+)$/
const MAX_ERRORS = 20
/** The fields of a user's error that our messages quote. */
const QUOTED_FIELDS = ['name', 'code', 'message']
/** A quote is matched by this many characters at each end, so a long one takes no longer. */
const END_OF_A_QUOTE = 32

interface Secret {
  /** As it is, and as URLs and JSON have it. */
  readonly forms: readonly string[]
  readonly couldBeOurs: boolean
}

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1)

function formsOf(value: string): string[] {
  if (/^[\w.-]+$/.test(value)) return [value]
  const inUrls = attempt(
    () => [
      encodeURIComponent(value),
      encodeURI(value),
      new URLSearchParams({ value }).toString().slice('value='.length),
      Object.assign(new URL('x://host'), { password: value }).password,
    ],
    [],
  )
  const inSmallLetters = inUrls.map((form) => form.replace(/%../g, (code) => code.toLowerCase()))
  return [...new Set([value, inJson(value), inJson(inJson(value)), ...inUrls, ...inSmallLetters])]
}

/** The text of each error that is not ours, among `thrown`, its causes and its parts. */
function quotesIn(thrown: unknown): string[] {
  const errors = new Set([thrown])
  for (const error of errors) {
    const parts = attempt(() => [...(read(error, 'errors') as unknown[])].slice(0, MAX_ERRORS), [])
    for (const inner of [
      ...['cause', 'error', 'suppressed'].map((key) => read(error, key)),
      ...parts,
    ]) {
      if (inner !== undefined && errors.size < MAX_ERRORS) errors.add(inner)
    }
  }
  return [...errors]
    .filter((error) => !looksLikeOurs(error))
    .flatMap((error) =>
      typeof error === 'string' ? error : QUOTED_FIELDS.map((key) => readText(error, key)),
    )
    .flatMap((text) => (text ? [text, inJson(text.slice(0, 200))] : []))
}

/** The parts of `text` that are not our own words. */
function quotedRanges(text: string, thrown: unknown): Range[] {
  const ranges: Range[] = []
  for (const quote of new Set(quotesIn(thrown))) {
    const [head, tail] = [quote.slice(0, END_OF_A_QUOTE), quote.slice(-END_OF_A_QUOTE)]
    for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
      const end = at + quote.length
      if (text.startsWith(tail, end - tail.length)) ranges.push([at, end])
    }
  }
  return merge(ranges)
}

/** In order, with those that overlap made one. */
function merge(ranges: readonly Range[]): Range[] {
  const merged: Range[] = []
  for (const [start, end] of ranges.toSorted((one, other) => one[0] - other[0])) {
    const last = merged.at(-1)
    if (last && start < last[1]) last[1] = Math.max(last[1], end)
    else merged.push([start, end])
  }
  return merged
}

function maskRanges(text: string, ranges: readonly Range[]): string {
  if (ranges.length === 0) return text
  let masked = ''
  let done = 0
  for (const [start, end] of merge(ranges)) {
    masked += text.slice(done, start) + MASK
    done = end
  }
  return masked + text.slice(done)
}

/** Searches for one set of secrets. */
class Search {
  readonly #secrets: readonly Secret[]
  readonly #all: Finder
  /** Finds only the secrets that cannot be our own words. Made when a line first holds a secret. */
  #unmistakable: Finder | undefined
  readonly #numbers: ReadonlySet<number>

  constructor(secrets: ReadonlyMap<string, Secret>) {
    this.#secrets = [...secrets.values()]
    this.#all = new Finder(this.#secrets.flatMap(({ forms }) => forms))
    const numbers = [...secrets.keys()].filter((value) => String(Number(value)) === value)
    this.#numbers = new Set(numbers.map(Number))
  }

  line(text: string, thrown: unknown): string {
    if (this.#all.find(text).length === 0) return text
    this.#unmistakable ??= new Finder(
      this.#secrets.flatMap(({ forms, couldBeOurs }) => (couldBeOurs ? [] : forms)),
    )
    const quoted = quotedRanges(text, thrown).flatMap((range) => this.#all.find(text, ...range))
    return maskRanges(text, this.#unmistakable.find(text).concat(quoted))
  }

  readonly mask: Mask = (value) => {
    if (typeof value === 'number') return this.#numbers.has(value) ? MASK : value
    return value.length < SHORTEST_FOUND ? value : maskRanges(value, this.#all.find(value))
  }
}

/** Copies a list of secrets. A frozen one cannot change, so later it is compared by identity. */
const snapshotOf = (values: Iterable<unknown>): readonly unknown[] =>
  Array.isArray(values) && Object.isFrozen(values) ? values : attempt(() => [...values], [])

const isSame = (one: readonly unknown[], other: readonly unknown[] = []): boolean =>
  one === other || (one.length === other.length && one.every((item, at) => item === other[at]))

/** The secrets of one application. */
export class Redactor {
  readonly #lists: () => Iterable<unknown>[]
  readonly #names: () => string[]
  #lastLists: (readonly unknown[])[] = []
  #known = new Map<string, Secret>()
  #search: Search | undefined

  /** `lists` gives the secrets of each plugin, and `names` those of the steps and routines. */
  constructor(lists: () => Iterable<unknown>[], names: () => string[]) {
    this.#lists = lists
    this.#names = names
  }

  /**
   * Masks a line of ours. A secret that looks like our words is masked only in quotes of `thrown`.
   */
  line(text: string, thrown?: unknown): string {
    return this.#currentSearch()?.line(text, thrown) ?? text
  }

  /** Masks every secret in a user's text or object. An object that holds one is copied. */
  foreign<Value>(value: Value): Value {
    const search = this.#currentSearch()
    return search ? (maskInside(value, search.mask) as Value) : value
  }

  /** Undefined while there is no secret. */
  #currentSearch(): Search | undefined {
    const [lists, last] = [this.#lists().map(snapshotOf), this.#lastLists]
    this.#lastLists = lists
    if (lists.length === last.length && lists.every((list, at) => isSame(list, last[at])))
      return this.#search
    const before = this.#known
    this.#known = new Map()
    for (const value of new Set(lists.flat())) {
      if (typeof value !== 'string' || value.length < SHORTEST_SECRET) continue
      this.#known.set(value, before.get(value) ?? this.#describe(value))
    }
    this.#search = this.#known.size > 0 ? new Search(this.#known) : undefined
    return this.#search
  }

  #describe(value: string): Secret {
    const isWordLike = value.length < SHORTEST_UNMISTAKABLE && COULD_BE_OURS.test(value)
    const couldBeOurs = isWordLike || this.#names().some((name) => name.includes(value))
    return { forms: formsOf(value), couldBeOurs }
  }
}

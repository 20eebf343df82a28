// Removes secrets by value from what is about to be written. A secret that could be one of our own
// words or names is removed only from the text of others.
import { attempt, isError, looksLikeOurs, read, readText } from '@lc/internal/untrusted'

const MASK = '***'
/** A shorter value occurs by chance. */
const SHORTEST_SECRET = 6
/** No word, number, address or code of ours is as long as this. */
const SHORTEST_UNMISTAKABLE = 24
/** Letters in words, or digits in a number or an address. */
const COULD_BE_OURS = /^(?:[A-Z]?[a-z _-]+|[A-Z _-]+|[\d.:]+)$/
const MAX_ERRORS = 20
/** Loggers read these, though they may be inherited or hidden. */
const ERROR_FIELDS = ['name', 'message', 'code', 'stack', 'cause', 'errors']
/** What our lines quote of another's error. */
const QUOTED_FIELDS = ['name', 'code', 'message']

type Range = [start: number, end: number]

interface Secret {
  /** As it is, and as URLs and JSON have it. */
  readonly forms: readonly string[]
  readonly couldBeOurs: boolean
}

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1)

function formsOf(value: string): string[] {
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

function* find(text: string, part: string): Generator<Range> {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    yield [at, at + part.length]
  }
}

/** A message quotes only the beginning of a long string, which may end in the middle of a secret. */
function* findCutOff(text: string, part: string): Generator<Range> {
  for (const [end] of find(text, '"…')) {
    const starts = [...find(text.slice(0, end), part.slice(0, 3))].map(([start]) => start)
    const start = starts.find((each) => part.startsWith(text.slice(each, end)))
    if (start !== undefined) yield [start, end]
  }
}

/** What others have said in `thrown`, its causes and its parts. */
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

/** The secrets of one application. */
export class Redactor {
  readonly #values: () => Iterable<unknown>
  readonly #names: () => string[]
  #known = new Map<unknown, Secret>()

  /** `names` gives those of the steps and routines. */
  constructor(values: () => Iterable<unknown>, names: () => string[]) {
    this.#values = values
    this.#names = names
  }

  /** A line in our own words, which may quote `thrown`. */
  line(text: string, thrown?: unknown): string {
    const secrets = this.#secrets()
    if (secrets.length === 0) return text
    const quoted = quotesIn(thrown).flatMap((quote) => [...find(text, quote)])
    return mask(text, secrets, quoted)
  }

  /** What others have written: text, or a copy of an error, a list or a plain object that needs one. */
  foreign<Value>(value: Value): Value {
    const secrets = this.#secrets()
    return secrets.length === 0 ? value : (maskInside(value, secrets) as Value)
  }

  #secrets(): Secret[] {
    const before = this.#known
    this.#known = new Map()
    for (const value of this.#values()) {
      if (typeof value !== 'string' || value.length < SHORTEST_SECRET) continue
      this.#known.set(value, before.get(value) ?? this.#describe(value))
    }
    return [...this.#known.values()]
  }

  #describe(value: string): Secret {
    const isWordLike = value.length < SHORTEST_UNMISTAKABLE && COULD_BE_OURS.test(value)
    const couldBeOurs = isWordLike || this.#names().some((name) => name.includes(value))
    return { forms: formsOf(value), couldBeOurs }
  }
}

/** `quoted` are the parts of `text` that are not our own words. */
function mask(text: string, secrets: readonly Secret[], quoted: readonly Range[]): string {
  const isQuoted = ([start, end]: Range): boolean =>
    quoted.some(([from, to]) => from <= start && end <= to)
  const found = secrets.flatMap(({ forms, couldBeOurs }) =>
    forms
      .flatMap((form) => [...find(text, form), ...findCutOff(text, form)])
      .filter((range) => !couldBeOurs || isQuoted(range)),
  )
  let masked = ''
  let done = 0
  for (const [start, end] of found.toSorted(([one], [other]) => one - other)) {
    if (start >= done) masked += text.slice(done, start) + MASK
    done = Math.max(done, end)
  }
  return masked + text.slice(done)
}

/** Gives `root` itself if it holds no secret. */
function maskInside(root: unknown, secrets: readonly Secret[]): unknown {
  const results = new Map<object, unknown>()
  let hasSecret = false

  function maskText(text: string): string {
    const masked = mask(text, secrets, [[0, text.length]])
    hasSecret ||= masked !== text
    return masked
  }

  function maskObject(value: object): unknown {
    if (value instanceof URL)
      return maskText(value.href) === value.href ? value : maskText(value.href)
    const prototype = Object.getPrototypeOf(value) as object | null
    const isList = Array.isArray(value)
    const isPlain = !prototype || !Object.getPrototypeOf(prototype) || value.constructor === Object
    if (!isList && !isPlain && !isError(value)) return value
    const copy: object = isList ? [] : isError(value) ? new Error() : {}
    // A field that leads back here gets the copy.
    results.set(value, copy)
    let isChanged = false
    const inherited = isError(value) ? ERROR_FIELDS.filter((key) => key in value) : []
    for (const key of new Set([...inherited, ...Reflect.ownKeys(value)])) {
      const field = Object.getOwnPropertyDescriptor(value, key) ?? {}
      const { enumerable = false } = field
      if (typeof key === 'string' && (enumerable || inherited.includes(key))) {
        const before = read(value, key)
        const [name, after] = [maskText(key), maskPart(before)]
        isChanged ||= name !== key || !Object.is(before, after)
        Reflect.defineProperty(copy, name, {
          value: after,
          enumerable,
          writable: true,
          configurable: true,
        })
      } else {
        Reflect.defineProperty(copy, key, field)
      }
    }
    if (!isChanged) return value
    const toJSON = read(value, 'toJSON')
    // It may read private fields, which the copy lacks.
    if (typeof toJSON === 'function')
      Reflect.defineProperty(copy, 'toJSON', {
        value: () => maskInside(toJSON.call(value), secrets),
      })
    return Object.setPrototypeOf(copy, prototype)
  }

  function maskPart(value: unknown): unknown {
    if (typeof value === 'string') return maskText(value)
    if (typeof value !== 'object' || value === null) return value
    if (!results.has(value))
      results.set(
        value,
        attempt(() => maskObject(value), value),
      )
    return results.get(value)
  }

  const masked = maskPart(root)
  return hasSecret ? masked : root
}

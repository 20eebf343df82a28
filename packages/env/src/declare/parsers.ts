import { isPort } from '@lc/internal/ports'
import { attempt } from '@lc/internal/untrusted'

/** What each type of variable parses to. */
export interface Parsed {
  string: string
  number: number
  integer: number
  port: number
  boolean: boolean
  url: string
  duration: number
  list: string[]
  json: unknown
}

export interface Parser {
  /** To follow "must be". */
  readonly expected: string
  /** Gives undefined, or throws, for text that it cannot read. */
  readonly parse: (text: string) => unknown
  /** Whether a parsed value or a default is of this type. */
  readonly fits: (value: unknown) => boolean
}

const TRUE = /^(true|yes|y|on|1)$/i
const FALSE = /^(false|no|n|off|0)$/i
const DURATION_PART = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/giy
const UNITS: [RegExp, number][] = [
  [/^(ms|msecs?|milliseconds?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, 1000],
  [/^(m|mins?|minutes?)$/i, 60_000],
  [/^(h|hrs?|hours?)$/i, 3_600_000],
  [/^(d|days?)$/i, 86_400_000],
  [/^(w|weeks?)$/i, 604_800_000],
]

// Number() alone would also take "0x10" and "Infinity".
const decimal = (text: string): number =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN
const whole = (text: string): number => (/^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN)

function duration(text: string): number {
  if (text.replace(DURATION_PART, '')) return decimal(text)
  let total = 0
  for (const [, amount, unit = ''] of text.matchAll(DURATION_PART)) {
    total += Number(amount) * (UNITS.find(([name]) => name.test(unit))?.[1] ?? Number.NaN)
  }
  // 1.1 * 1000 is not quite 1100.
  return Number(total.toPrecision(15))
}

function list(text: string): unknown {
  if (/^\[\s*("|]$)/.test(text)) return JSON.parse(text)
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

function isUrl(value: unknown): boolean {
  if (typeof value !== 'string' || /[\r\n\t]/.test(value)) return false
  // URL would take "db:5432", "user:secret@db" and "C:\data" for a scheme and a path.
  if (!/^[a-z][\w+.:-]*:\/\/|^(data|file|mailto|sqlite|tel|unix|urn):./i.test(value)) return false
  // Database URLs may list several hosts, or none.
  const oneHost = value
    .replace(/(:\d+),[^/?@]*(@?)/g, (all, port: string, at: string) => (at ? all : port))
    .replace('@/', '@host/')
  return URL.canParse(value) || URL.canParse(oneHost)
}

export const PARSERS: Record<keyof Parsed, Parser> = {
  string: { expected: 'text', parse: String, fits: (value) => typeof value === 'string' },
  number: { expected: 'a number, such as 1.5', parse: decimal, fits: Number.isFinite },
  integer: { expected: 'a whole number', parse: whole, fits: Number.isSafeInteger },
  port: { expected: 'a port, from 0 to 65535', parse: whole, fits: isPort },
  boolean: {
    expected: 'true or false (or yes, no, on, off, 1, 0)',
    parse: (text) => TRUE.test(text) || (FALSE.test(text) ? false : undefined),
    fits: (value) => typeof value === 'boolean',
  },
  url: {
    expected: 'a URL with its scheme, such as https://example.com',
    parse: String,
    fits: isUrl,
  },
  duration: {
    expected: 'a duration, such as 500ms, 30s, 5m or 1h30m',
    parse: duration,
    fits: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  list: {
    expected: 'a list, separated by commas',
    parse: list,
    fits: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  },
  json: { expected: 'JSON', parse: JSON.parse, fits: (value) => value !== undefined },
}

/** Undefined if `text` is not of the type. A parser's own error is dropped: it quotes the text. */
export function parse(type: keyof Parsed, text: string): unknown {
  const value = attempt(
    () => PARSERS[type].parse(type === 'string' ? text : text.trim()),
    undefined,
  )
  return PARSERS[type].fits(value) ? value : undefined
}

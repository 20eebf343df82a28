import type { Declaration } from '../declare/declaration.js'
import { entriesOf, type Entry } from './documents.js'
import { HIDDEN } from '../secrets/show.js'

/** An underscore inside a word is no mark-up, nor is an ampersand that begins no entity. */
const MARK_UP = /[\\`*[\]<>~|$]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi

function escapeWord(word: string): string {
  const escaped = word.replace(MARK_UP, '\\$&')
  // An address that is made a link would show its backslashes.
  return escaped === word ? word : escaped.replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&')
}

function plain(text: string): string {
  return text.split(/\s+/).map(escapeWord).join(' ')
}

function code(text: string): string {
  if (/[\r\n]/.test(text)) return code(JSON.stringify(text))
  // Renderers differ on a backslash before a pipe in a code span.
  if (text.includes('\\|')) return plain(text)
  const runs: string[] = text.match(/`+/g) ?? []
  const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 0) + 1)
  const padding = /^[` ]|[` ]$/.test(text) && text.trim() ? ' ' : ''
  return fence + padding + text.replaceAll('|', '\\|') + padding + fence
}

function defaultCell({ required, fallback }: Entry): string {
  if (required === undefined) return 'up to its schema'
  if (required) return 'required'
  if (!fallback) return 'optional'
  return fallback.hidden ? HIDDEN : code(fallback.text || "''")
}

export function markdown(declarations: readonly Declaration[]): string {
  const head = ['Variable', 'Type', 'Default', 'Used by', 'Hint']
  const rows = entriesOf(declarations).map((entry) => [
    code(entry.name),
    plain(entry.type),
    defaultCell(entry),
    plain(entry.steps),
    plain(entry.hint),
  ])
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('')
}

import type { Declaration } from '../declare/declaration.js'
import { entriesOf, type Entry } from './documents.js'
import { parseEnvFile } from '../files/env-file.js'
import { isExpandable } from '../files/expand.js'

/** Whether `written` gives `text`, with `expand` and without it. */
function readsBack(written: string, text: string): boolean {
  const [line, ...more] = parseEnvFile(`NAME=${written}`)
  if (line?.kind !== 'value' || more.length > 0) return false
  return line.text === text && !isExpandable(line.template)
}

/** The spelling that most tools read alike. Empty if there is none, which leaves the default. */
function spell(text: string): string {
  if (text.includes('\0')) return ''
  const escaped = text.replaceAll('\n', '\\n').replaceAll('\r', '\\r')
  const spellings = [
    `'${text}'`,
    `"${escaped}"`,
    `\`${text}\``,
    `"${escaped.replaceAll('"', '\\"')}"`,
  ]
  if (/^[\w%+,./:=@^-]*$/.test(text)) return text
  return spellings.find((written) => readsBack(written, text)) ?? ''
}

function block({ name, type, required, fallback, hint, steps }: Entry): string {
  const known = `${required ? 'Required' : 'Optional'} ${type}`
  const kind =
    required === undefined ? `Of type ${type}. Its schema says if it may be unset` : known
  const comment = `${hint}\n${kind}. Used by ${steps}.`
  const lines = comment.trim().split(/\r\n|[\n\r\u2028\u2029]/)
  // A copy of this file must not put a mask in place of the real default.
  const value = fallback?.whole ? spell(fallback.text) : ''
  const assignment = `${name}=${value}`
  const fitsInAFile = parseEnvFile(`${name}=`)[0]?.kind === 'value'
  const last = fitsInAFile ? assignment : `# ${name} can only be set in the environment.`
  return `${lines.map((line) => `# ${line}\n`).join('')}${last}\n`
}

export function example(declarations: readonly Declaration[]): string {
  return entriesOf(declarations).map(block).join('\n')
}

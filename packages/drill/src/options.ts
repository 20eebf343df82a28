import { validateHeaderValue } from 'node:http'
import { constants } from 'node:os'
import { parseArgs } from 'node:util'

export const HELP = `Usage: lc-drill --url <url> [options] -- <command>

Starts the command, signals it under load, and says what was lost.

  --url <url>             Where to send requests: http or https, on loopback
  --method <name>         Default: GET, or POST with a body
  --body <text>           Sent as application/json if it begins with { or [
  --header <name: value>  May be repeated
  --signal <name>         Default: SIGTERM
  --delay <time>          How long new requests still come after the signal. Default: 0
  --kill-after <time>     From the signal to SIGKILL. Default: 10s
  --start-timeout <time>  How long to wait for the first answer. Default: 15s
  --rounds <count>        Default: 3, or fewer if they are slow. A loss ends the drill
  --json                  Prints the report as JSON
  --help                  Prints this

A time is 500ms or 5s, and a plain number is milliseconds.
Exits with 0 for a clean run, 1 for a loss, and 2 if it could not run.`

export interface Options {
  command: [string, ...string[]]
  url: URL
  method: string
  headers: Record<string, string>
  body: string | undefined
  signal: NodeJS.Signals
  delay: number
  killAfter: number
  startTimeout: number
  rounds: number | undefined
}

const FLAGS = {
  url: { type: 'string' },
  method: { type: 'string' },
  body: { type: 'string' },
  header: { type: 'string', multiple: true },
  signal: { type: 'string' },
  delay: { type: 'string' },
  'kill-after': { type: 'string' },
  'start-timeout': { type: 'string' },
  rounds: { type: 'string' },
  json: { type: 'boolean' },
} as const

function time(flag: string, text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(text) ?? []
  const ms = Math.round(Number(amount) * (unit === 's' ? 1000 : 1))
  if (ms <= 600_000) return ms
  throw new Error(`${flag} must be a time such as 500ms or 5s, up to 600s; got "${text}".`)
}

function headersOf(lines: string[], body: string | undefined): Options['headers'] {
  const headers = new Headers()
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/.exec(line) ?? []
    try {
      validateHeaderValue(name, value)
      headers.append(name, value)
    } catch {
      throw new Error(`--header must be like "Name: value"; got ${JSON.stringify(line)}.`)
    }
    if (/^(content-length|transfer-encoding)$/i.test(name))
      throw new Error(`--header cannot set ${name}, which follows from --body.`)
  }
  if (body !== undefined) headers.set('content-length', String(Buffer.byteLength(body)))
  if (/^\s*[{[]/.test(body ?? '') && !headers.has('content-type'))
    headers.set('content-type', 'application/json')
  return Object.fromEntries(headers)
}

/** Reads the words before `--` and those after it. Throws for the first mistake. */
export function parseOptions(flags: string[], [program, ...args]: string[]): Options {
  if (!program) throw new Error('The command is missing. Put it last, as in: -- node server.js')
  const { values } = parseArgs({ args: flags, options: FLAGS })
  const { url = '', body, rounds } = values
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new Error(`--url must be a URL such as http://127.0.0.1:3000/; got "${url}".`)

  const method = (values.method ?? (body === undefined ? 'GET' : 'POST')).toUpperCase()
  if (!/^[A-Z-]+$/.test(method))
    throw new Error(`--method must be an HTTP method such as POST; got "${values.method}".`)
  const signal = (values.signal ?? 'TERM').toUpperCase().replace(/^(SIG)?/, 'SIG')
  if (!(signal in constants.signals) || /KILL|STOP/.test(signal))
    throw new Error(
      `--signal must be one that an app can handle, such as SIGINT; got "${values.signal}".`,
    )
  if (rounds !== undefined && !/^([1-9]\d?|100)$/.test(rounds))
    throw new Error(`--rounds must be a whole number from 1 to 100; got "${rounds}".`)
  const delay = time('--delay', values.delay ?? '0')
  const killAfter = time('--kill-after', values['kill-after'] ?? '10s')
  if (delay >= killAfter)
    throw new Error(`--kill-after (${killAfter} ms) must be longer than --delay (${delay} ms).`)

  return {
    command: [program, ...args],
    url: new URL(url),
    method,
    headers: headersOf(values.header ?? [], body),
    body,
    signal: signal as NodeJS.Signals,
    delay,
    killAfter,
    startTimeout: time('--start-timeout', values['start-timeout'] ?? '15s'),
    rounds: rounds === undefined ? undefined : Number(rounds),
  }
}

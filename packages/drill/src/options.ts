import { validateHeaderValue } from 'node:http'
import { constants } from 'node:os'
import { parseArgs } from 'node:util'
import { loopbackAddresses, type Address } from './loopback.js'

export const HELP = `Usage: lc-drill --url <url> [options] -- <command>
       lc-drill --ready <url or text> [options] -- <command>

Starts the command, signals it under load, and says what was lost.

  --url <url>             Where to send requests: http or https, on loopback
  --method <name>         Default: GET, or POST with a body
  --body <text>           Sent as application/json if it begins with { or [
  --header <name: value>  May be repeated
  --ready <url or text>   Waits for a 2xx or 3xx from there, or until the app prints this
  --before <command>      Runs just before the signal, such as to add jobs
  --verify <command>      Runs after the exit. If it fails, that is a loss
  --signal <name>         Default: SIGTERM
  --delay <time>          How long new requests still come after the signal. Default: 0
  --kill-after <time>     From the signal to SIGKILL. Default: 10s
  --start-timeout <time>  How long the start, --before and --verify may each take. Default: 15s
  --rounds <count>        Default: 3, or fewer if they are slow. A loss ends the drill
  --json                  Prints the report as JSON
  --help                  Prints this

A time is 500ms or 5s, and a plain number is milliseconds.
Exits with 0 for a clean run, 1 for a loss, and 2 if it could not run.`

/** A request, and where to send it. */
export interface Target {
  flag: '--url' | '--ready'
  url: URL
  addresses: Address[]
  method: string
  headers: Record<string, string>
  body: string | undefined
}

export interface Options {
  command: [string, ...string[]]
  /** Of the load. There is none for an app with no HTTP. */
  target: Target | undefined
  ready: Target | string | undefined
  before: string | undefined
  verify: string | undefined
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
  ready: { type: 'string' },
  before: { type: 'string' },
  verify: { type: 'string' },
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

function headersOf(lines: string[], body: string | undefined): Target['headers'] {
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

const HTTP = /^https?:\/\//i

async function targetOf(
  flag: Target['flag'],
  text: string,
  request: { method?: string; header?: string[]; body?: string } = {},
): Promise<Target> {
  if (!HTTP.test(text) || !URL.canParse(text))
    throw new Error(`${flag} must be a URL such as http://127.0.0.1:3000/; got "${text}".`)
  const { header = [], body } = request
  const method = (request.method ?? (body === undefined ? 'GET' : 'POST')).toUpperCase()
  if (!/^[A-Z-]+$/.test(method))
    throw new Error(`--method must be an HTTP method such as POST; got "${request.method}".`)
  const headers = headersOf(header, body)
  const url = new URL(text)
  const addresses = await loopbackAddresses(url, undefined, flag)
  return { flag, url, addresses, method, headers, body }
}

/** Reads the words before `--` and those after it. Rejects for the first mistake. */
export async function parseOptions(
  flags: string[],
  [program, ...args]: string[],
): Promise<Options> {
  if (!program) throw new Error('The command is missing. Put it last, as in: -- node server.js')
  const { values } = parseArgs({ args: flags, options: FLAGS })
  const { url, ready, before, verify, rounds } = values
  if (url === undefined && ready === undefined)
    throw new Error(
      '--url must be a URL such as http://127.0.0.1:3000/. With no HTTP, give --ready.',
    )
  for (const name of ['method', 'body', 'header', 'delay'] as const)
    if (url === undefined && name in values) throw new Error(`--${name} needs --url.`)
  // As from a variable that is not set. An empty --verify would pass every time.
  for (const name of ['ready', 'before', 'verify'] as const)
    if (values[name]?.trim() === '') throw new Error(`--${name} is empty.`)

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
    target: url === undefined ? undefined : await targetOf('--url', url, values),
    ready: ready && HTTP.test(ready) ? await targetOf('--ready', ready) : ready,
    before,
    verify,
    signal: signal as NodeJS.Signals,
    delay,
    killAfter,
    startTimeout: time('--start-timeout', values['start-timeout'] ?? '15s'),
    rounds: rounds === undefined ? undefined : Number(rounds),
  }
}

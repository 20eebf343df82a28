// Finds passwords in text. It parses no format, because a wrong value has to be masked too.
// Where a password ends depends on the format, so all that follows its start is masked. The one
// exception is a plain `user:password@host`, whose host stays readable.
import { looksSecret } from './secret-names.js'

export const MASK = '***'

/** Each match ends where a secret starts. */
const BEFORE_A_SECRET = [
  /\bbearer\s|\bbasic\s(?=[\w+/]{8})|\bidentified by\s|\brequirepass\s|PRIVATE KEY( BLOCK)?-/i,
  // .netrc
  /\b(login|user|username)\s+\S+\s+password\s/i,
  // The flags of mysql, redis-cli and curl.
  /(?<![^\s,])-([pP]|[au][\s,])/,
  // Parameters whose names tell nothing outside a query.
  /[?&](code|appid|otp|session|sessionid|ticket|[kpt])=/i,
  /\/webhooks?\/|hooks\.slack\.com\/\w+\//i,
  // A JWT, and the tokens of GitHub, GitLab, Slack and Stripe.
  /\b(?=eyJ[\w-]{10}|gh[opsu]_\w{10}|github_pat_|glpat-|xox[abp]-|[rs]k_(live|test)_)/,
  // host:port:user:password, as in .pgpass and lists of proxies, but no IPv6 address or time.
  /^(?![\da-f]{0,4}:\d+:[\da-f:]*$|[\d-]{10}T)[\w.*-]+:(\d+|\*):/im,
  // Oracle's user@host/password.
  /^[\w$#]+@[\w.-]+\//,
]

/** `name=`, `"name":`, `[name]=`, `<name>` and `"name",`. */
const LABEL = /(?<![\w.-])([\w.-]+)(?:[\\"'\]]*\s*(?:=|>|:(?!\/\/))|["'],)/g
const FLAG = /(?<![^\s,])(-[\w-]+)[\s,]/g
const PORT = /^\d{1,5}(?:[/?,;\s"']|$)/
const SCHEME = /^[\s"'[]*(?:jdbc:|r2dbc:)?([a-z][\w+.-]*):\/\//i
/** In other schemes, what stands alone before the `@` is a token. */
const SCHEME_WITH_USERS = /^(postgres|mysql|mariadb|mssql|sqlserver|mongodb|s?ftp|(git\+)?ssh)/i
/** Here a token may stand in the user's place, before a password that means nothing. */
const WEB_SCHEME = /(http|ws)s?$/i
const PATH_OR_MAIL =
  /^(?:\.{0,2}|~)\/[^\s:]*$|^(?:mailto:|[\w ]+: )[^:/@]*@[\w.-]+\.[a-z]{2,20}>?$/i
const HOST_AND_PATH = /^@[\w.,:%()[\]/-]*(?:[?;]|["']?\s*$)/
/** `user:` or `user/`, but not a scheme, a host with its port, or a network with its size. */
const BARE_USER = /^["']?[\w$#.-]+(?::(?!\/\/|\d{1,5}(?:[/,]|$))|\/(?!\d{1,3}(?:,|$)))/
const NAME_OF_A_LOGIN = /conn|log[io]n|oracle|proxy|user_?(id|info)/i
const ESCAPE = /%(?:25)*([\da-f]{2})|\\u00([\da-f]{2})/gi

/** The index after the first match, or Infinity. */
function after(pattern: RegExp, text: string): number {
  const match = pattern.exec(text)
  return match ? match.index + match[0].length : Infinity
}

function afterSecretLabel(pattern: RegExp, text: string): number {
  for (const { 0: label, 1: name = '', index } of text.matchAll(pattern)) {
    if (!looksSecret(name)) continue
    const end = index + label.length
    const mayBeHost = text[index - 1] === '/' || !/pass|pw|pin|secret|token|key/i.test(name)
    const isHostAndPort = mayBeHost && label.endsWith(':') && PORT.test(text.slice(end, end + 6))
    if (!isHostAndPort) return end
  }
  return Infinity
}

/** Where a URL's path or query has a long run of letters and digits, as keys and UUIDs do. */
function startOfToken(text: string): number {
  if (!text.includes('://')) return Infinity
  const isRandom = (part: string): boolean =>
    part.length >= 12 && /\d/.test(part) && /[a-z]/i.test(part)
  for (const { 0: segment, index } of text.matchAll(/(?<=[/=?#])(?<!\/\/)[\w+:-]{16,}/g)) {
    if (segment.split(/[_:-]/).some(isRandom)) return index
  }
  return Infinity
}

/** Where the secret before the `@` at index `at` starts, or Infinity. */
function startBeforeHost(text: string, at: number): number {
  if (PATH_OR_MAIL.test(text)) return Infinity
  const [prefix = '', scheme] = SCHEME.exec(text) ?? []
  const login = text.slice(prefix.length, at)
  const afterUser = prefix.length + after(/[:/]/, login)
  if (scheme === undefined || SCHEME_WITH_USERS.test(scheme)) return afterUser
  const namesUser = /^[^:/]*:./s.test(login) && !WEB_SCHEME.test(scheme)
  return namesUser ? afterUser : prefix.length
}

/** Where the password of a login with no host starts, or Infinity. */
function startWithoutHost(text: string, name: string): number {
  // A URL that was cut short has its password in the place of a port.
  const inUrl = after(/:\/\/[^\s:/?#[,;]*:(?!\d{1,5}(?:[/?,;\s"']|$))/, text)
  // Only the variable's name tells scott/tiger from Europe/Paris.
  if (!NAME_OF_A_LOGIN.test(name) && !/\sas sys/i.test(text)) return inUrl
  return Math.min(inUrl, after(BARE_USER, text))
}

function maskFrom(text: string, start: number): string {
  return start === Infinity ? text : text.slice(0, start) + MASK
}

function maskUnescaped(text: string, name: string): string {
  const start = Math.min(
    afterSecretLabel(LABEL, text),
    afterSecretLabel(FLAG, text),
    startOfToken(text),
    ...BEFORE_A_SECRET.map((pattern) => after(pattern, text)),
  )
  const at = text.lastIndexOf('@')
  if (at < 0) return maskFrom(text, Math.min(start, startWithoutHost(text, name)))

  const password = startBeforeHost(text, at)
  const isPlain =
    password <= at &&
    start > at &&
    !/[\s/?#@;=]/.test(text.slice(password, at)) &&
    HOST_AND_PATH.test(text.slice(at))
  if (!isPlain) return maskFrom(text, Math.min(start, password))
  return maskFrom(text, password) + maskFrom(text.slice(at), start - at)
}

/** `text` with no part of a password or a token. `name` is that of its variable or field. */
export function maskPasswords(text: string, name = ''): string {
  const masked = maskUnescaped(text, name)
  if (masked.search(ESCAPE) < 0) return masked
  // One connection string may be encoded inside another, as in ?odbc_connect=PWD%3D…
  const decoded = text.replace(ESCAPE, (_, percent?: string, unicode?: string) =>
    String.fromCharCode(Number.parseInt(percent ?? unicode ?? '', 16)),
  )
  return maskUnescaped(decoded, name) === decoded ? masked : MASK
}

// A "#", "/" or "?" ends the part of a URL that has its login and host. In a password, it makes
// the URL invalid, or a valid one whose host is the user's name.
import { PARSERS } from './parsers.js'

/** The scheme, what a parser takes for login and host, the rest up to the last `@`, and beyond. */
const PARTS = /^(?:jdbc:|r2dbc:)?([a-z][\w+.-]*):\/\/([^\s#/?]*)([#/?].*)@([^@]*)$/is
const BEFORE_ANOTHER_URL = /[\s,;](?=[a-z][\w+.-]{0,30}:\/\/)/i
const WEB_SCHEME = /(http|ws)s?$/i
const HOST = /^(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?(?:[/?,]|$)/i
/** As in `?user=shop@example.com`. */
const PARAMETER = /[?&;][\w.-]+=/

function isCutShort(url: string): boolean {
  const [, scheme = '', authority = '', middle = '', end = ''] = PARTS.exec(url) ?? []
  if (!/^[^:[]*:/.test(authority)) return false
  const isValid = PARSERS.url.fits(url)
  if (!isValid && !/:\d+(?:;|$)/.test(authority)) return true
  // It can be read as it is, so the "@" may well belong to a query or a path.
  if (isValid && WEB_SCHEME.test(scheme)) return false
  if (PARAMETER.test(authority + middle) || !HOST.test(end)) return false
  // After what looks like a host, it takes a stronger sign: a "#", or a second port or path.
  const hasLikelyHost = /[@.]|^localhost:/.test(authority)
  return !hasLikelyHost || middle.startsWith('#') || /[:/]/.test(end)
}

/** Whether `text` is a URL, or a list of them, with such a password. */
export const hasUnencodedPassword = (text: string): boolean =>
  text.trim().split(BEFORE_ANOTHER_URL).some(isCutShort)

/** The end of a sentence that starts with the variable's name. */
export const UNENCODED_PASSWORD =
  'seems to be a URL whose password has a "#", "/" or "?". Percent-encode the password, as encodeURIComponent() does: these become %23, %2F and %3F'

const ANYWHERE =
  /secret|passw|passphrase|passcode|credential|creds|private|conn(ection)?_?str|webhook|signature/i
const AT_THE_END_OF_A_WORD = /(key|token|pass|pwd|pswd?|dbpw)s?(?![a-z])/i
const AS_A_WORD =
  /(?<![a-z])(auth|authorization|bearer|cert|cookie|dsn|hmac|jwt|pepper|pin|pw|salt|sas|sig)(?![a-z])/i

const OF_A_PASSWORD = /passw|passphrase|passcode|(?<![a-z])(pass|pwd?|pswd?|pin)(?![a-z])/i
const NEVER_A_SETTING = /secret|private|credential|creds/i
/** Keys that are no secrets. */
const KEY_OF_DATA =
  /(?<![a-z])(sort|partition|range|primary|foreign|shard|index|row|cache|routing|binding|idempotency|dedupe?|group|lock|object|metadata|id)[_.-]?keys?$/i
/** Last words that make a name that of a setting of the secret, as in TOKEN_TTL. */
const SETTING =
  /(?<![a-z])(ttl|age|timeout|lifetime|duration|interval|expiry|expiration|expires([_.-]in)?|leeway|ms|seconds|minutes|hours|days|length|size|limit|domain|host|hostname|issuer|audience|realm|region|prefix|suffix|namespace|name|header|field|column|attribute|param|claim|table|bucket|queue|topic|provider|strategy|method|mode|type|scheme|format|encoding|alg|algorithm|scope|policy|location|same[_.-]?site|secure|enabled|disabled|required)s?$/i

const wordsOf = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1_$2')

/** Whether a variable, a field or a parameter of this name is likely to hold a secret. */
export function looksSecret(name: string): boolean {
  const words = wordsOf(name)
  return ANYWHERE.test(words) || AT_THE_END_OF_A_WORD.test(words) || AS_A_WORD.test(words)
}

export const isOfPassword = (name: string): boolean => OF_A_PASSWORD.test(wordsOf(name))

/** Whether a name that looks secret may well be a setting's. One that is not known here is not. */
export function mayBeSetting(name: string): boolean {
  const words = wordsOf(name)
  if (isOfPassword(name) || NEVER_A_SETTING.test(words)) return false
  return KEY_OF_DATA.test(words) || SETTING.test(words)
}

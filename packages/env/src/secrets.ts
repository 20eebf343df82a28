const SECRET_NAME =
  /secret|passw|passphrase|passcode|credential|creds|private|connection_?string|webhook|(key|token|pass|pwd)s?(?![a-z])|(?<![a-z])(auth|authorization|bearer|cert|cookie|dsn|jwt|pepper|pin|pw|salt|sig|signature)(?![a-z])/i

export const HIDDEN = '(hidden)'

export const looksSecret = (name: string): boolean =>
  SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'))

/** Works on text, and masks too much rather than too little, since a wrong URL does not parse. */
export function maskPasswords(text: string): string {
  const at = text.lastIndexOf('@')
  const colon = text.search(text.includes('://') ? /:(?!\/\/|[a-z]+:\/\/)/ : /:(?!\s)/)
  const masked = colon >= 0 && colon < at ? `${text.slice(0, colon)}:***${text.slice(at)}` : text
  const withoutTokens = masked.replace(/(https?:\/\/)[^\s:/@]+@/gi, '$1***@')
  // Where a password ends depends on the format, so all that follows its name goes.
  const pairs = withoutTokens.matchAll(
    /(?<![\w-])([\w-]+)["']?\s*(?:=|:(?!\*\*\*|\/\/|\d+(?!\w)))/g,
  )
  const secret = [...pairs].find(([, name]) => looksSecret(name!))
  return secret ? `${withoutTokens.slice(0, secret.index + secret[0].length)}***` : withoutTokens
}

/** JSON, with what looks secret masked at any depth. */
export function toMaskedJson(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (looksSecret(key)) return '***'
    if (typeof part === 'string') return maskPasswords(part)
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part
    return Object.fromEntries(
      Object.entries(part).map(([name, inner]) => [maskPasswords(name), inner]),
    )
  })
}

/** A value for a log or a message. */
export function showValue(value: unknown): string {
  try {
    const text = toMaskedJson(value)
    return text.length > 200 ? `${text.slice(0, 200)}…` : text
  } catch {
    return maskPasswords(String(value))
  }
}

const SECRET_NAME =
  /secret|passw|passphrase|passcode|credential|creds|private|connection_?string|webhook|(key|token|pass|pwd)s?(?![a-z])|(?<![a-z])(auth|authorization|bearer|cert|cookie|dsn|jwt|pepper|pin|pw|salt|sig|signature)(?![a-z])/i

export const HIDDEN = '(hidden)'

export const looksSecret = (name: string): boolean =>
  SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'))

/** Works on text, and masks too much rather than too little, since a wrong URL does not parse. */
export function maskPasswords(text: string): string {
  const at = text.lastIndexOf('@')
  const colon = text.search(/:(?!\/\/|\s|[a-z]+:\/\/)/)
  const masked = colon >= 0 && colon < at ? `${text.slice(0, colon)}:***${text.slice(at)}` : text
  return masked
    .replace(/(https?:\/\/)[^\s:/@]+@/gi, '$1***@')
    .replace(/(?<![\w-])([\w-]+)=('[^']*'|[^\s&;"]*)/g, (pair, name: string) =>
      looksSecret(name) ? `${name}=***` : pair,
    )
    .replace(/"([\w-]+)"\s*:\s*"[^"]*/g, (pair, name: string) =>
      looksSecret(name) ? `"${name}":"***` : pair,
    )
}

/** JSON, with what looks secret masked at any depth. */
export function toMaskedJson(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (looksSecret(key)) return '***'
    return typeof part === 'string' ? maskPasswords(part) : part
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

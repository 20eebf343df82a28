const SECRET_NAME =
  /secret|passw|passphrase|credential|private|connection_?string|webhook|(key|token|pass|pwd)s?(?![a-z])|(?<![a-z])(auth|authorization|bearer|cert|cookie|dsn|jwt|pepper|pin|pw|salt|signature)(?![a-z])/i

export const HIDDEN = '(hidden)'

export const looksSecret = (name: string): boolean =>
  SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'))

/** Works on text, and masks too much rather than too little, since a wrong URL does not parse. */
export function maskPasswords(text: string): string {
  const at = text.lastIndexOf('@')
  const colon = text.search(/:(?!\/\/)(?![a-z]+:\/\/)/)
  const masked = colon >= 0 && colon < at ? `${text.slice(0, colon)}:***${text.slice(at)}` : text
  return masked.replace(
    /([?&;][\w-]*(?:password|passwd|pwd|secret|token|key|sig)=)[^&;"]*/gi,
    '$1***',
  )
}

/** A value for a log or a message. */
export function showValue(value: unknown): string {
  try {
    const text = JSON.stringify(value, (_, part: unknown) =>
      typeof part === 'string' ? maskPasswords(part) : part,
    )
    return text.length > 200 ? `${text.slice(0, 200)}…` : text
  } catch {
    return maskPasswords(String(value))
  }
}

const ANYWHERE =
  /secret|passw|passphrase|passcode|credential|creds|private|conn(ection)?_?str|webhook|signature/i
const AT_THE_END_OF_A_WORD = /(key|token|pass|pwd|pswd?|dbpw)s?(?![a-z])/i
const AS_A_WORD =
  /(?<![a-z])(auth|authorization|bearer|cert|cookie|dsn|hmac|jwt|pepper|pin|pw|salt|sas|sig)(?![a-z])/i

/** Whether a variable, a field or a parameter of this name is likely to hold a secret. */
export function looksSecret(name: string): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2')
  return ANYWHERE.test(words) || AT_THE_END_OF_A_WORD.test(words) || AS_A_WORD.test(words)
}

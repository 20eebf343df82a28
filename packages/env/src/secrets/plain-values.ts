// Values too common to remove from a log. In doubt each test says no, so the value counts as secret.

const MAX_LENGTH = 64
const WORD = /^(?:[A-Z]?[a-z]{1,14}|[A-Z]{1,14})$/
/** Random letters mostly have such a run, and words hardly ever. */
const CONSONANTS = /[^aeiouy]{5}/i
const NUMBER = /^\d{1,12}(?:\.\d{1,3})? ?(?:ms|[smhdw]|(?:second|minute|hour|day|week)s?)?$/
const HOST =
  /^(?:\.?(?:[a-z\d-]{1,24}\.)+[a-z]{2,12}|localhost|(?:\d{1,3}\.){3}\d{1,3})(?::\d{1,5})?$/

/** Such as `orders`, `createdAt`, `x-api-key` or the prefix `orders:`. */
export function isPlainWord(text: string, maxWords = 3): boolean {
  if (text.length > MAX_LENGTH) return false
  const words = text.replace(/[_:/-]$/, '').split(/[_-]|(?<=[a-z])(?=[A-Z][a-z])/)
  return (
    words.length <= maxWords && words.every((word) => WORD.test(word) && !CONSONANTS.test(word))
  )
}

/** The name of a field may be longer, and have a number in it, as `client_x509_cert_url` has. */
export const isFieldName = (text: string): boolean => isPlainWord(text.replace(/\d{1,3}/, ''), 6)

/** A plain word, a number with or without a unit of time, or a host. */
export function isPlainValue(text: string): boolean {
  return text.length <= MAX_LENGTH && (isPlainWord(text) || NUMBER.test(text) || HOST.test(text))
}

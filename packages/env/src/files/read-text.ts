import { isUtf8 } from 'node:buffer'
import { closeSync, constants, createReadStream, openSync, readSync, statSync } from 'node:fs'
import type { Limit } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { MAX_TIMER } from '@lc/internal/wait'

const MAX_BYTES = 1024 * 1024

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode it as Latin-1, which differs here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Why a file or a value cannot be read. Its message never quotes a value. */
export class Unreadable extends Error {
  readonly line: number | undefined

  constructor(message: string, line?: number) {
    super(message)
    this.line = line
  }
}

export interface Text {
  readonly text: string
  /** The first line that was not UTF-8, where the file was taken for Windows-1252. */
  readonly guessedFrom?: number
}

const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split(/\r\n?|\n/).length

function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

function decode(bytes: Buffer): Text {
  const utf16 = utf16Of(bytes)
  if (utf16 || isUtf8(bytes)) {
    const text = new TextDecoder(utf16).decode(bytes)
    // As when text of one encoding was appended to a file of another.
    const garbled = text.search(utf16 ? /[\0\ufffd]|^[\u2000-\uffff]{4}/m : /\0/)
    if (garbled < 0) return { text }
    throw new Unreadable(
      'this is not text in one encoding. Save the file as UTF-8',
      lineAt(text, garbled),
    )
  }

  const latin1 = bytes.toString('latin1')
  const lines = latin1.split(/\r\n?|\n/)
  const isValid = (line: string): boolean => isUtf8(Buffer.from(line, 'latin1'))
  const line = lines.findIndex((each) => !isValid(each)) + 1
  // A byte-order mark, an accented letter or a typographic sign as UTF-8 writes it, or a whole line.
  const partlyUtf8 =
    /\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x82]/.test(latin1) ||
    lines.some((each) => /[\x80-\xff]/.test(each) && isValid(each))
  if (partlyUtf8 || /[\0\x81\x8d\x8f\x90\x9d]/.test(latin1)) {
    throw new Unreadable(
      'this is neither UTF-8 nor Windows-1252 throughout. Save the file as UTF-8',
      line,
    )
  }
  const text = latin1.replace(/[\x80-\x9f]/g, (char) =>
    WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80),
  )
  return { text, guessedFrom: line }
}

/** A file's text, however an editor saved it. Undefined if there is no such file. */
export type Loaded = Text | Unreadable | undefined

function textOf(bytes: Buffer): Text {
  if (bytes.length <= MAX_BYTES) return decode(bytes)
  throw new Unreadable('it is larger than 1 MB. Check that it is the right file')
}

function failureOf(error: unknown): Loaded {
  if (error instanceof Unreadable) return error
  const { code } = error as NodeJS.ErrnoException
  if (code === 'ENOENT') return undefined
  return new Unreadable(
    code === 'EISDIR' ? 'it is a folder. Name a file' : `it cannot be read (${code})`,
  )
}

/** Read as a file, a pipe with no writer would block a thread, which even `process.exit` waits for. */
async function readPipe(path: string, { signal, timeLeft }: Limit): Promise<Buffer> {
  const { Socket } = await import('node:net')
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
  const pipe = new Socket({ fd, writable: false, signal })
  // Just ahead of the limit, so that the error can name the file.
  const timer = setTimeout(
    () =>
      pipe.destroy(new Unreadable('it is a pipe, and its writer has not come or finished in time')),
    Math.min(justBefore(timeLeft()), MAX_TIMER),
  )
  const chunks: Buffer[] = []
  let length = 0
  try {
    for await (const chunk of pipe as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      length += chunk.length
      if (length > MAX_BYTES) break
    }
  } finally {
    clearTimeout(timer)
  }
  return Buffer.concat(chunks)
}

// These two read at most MAX_BYTES, since a pipe or a device does not report its size.

export async function readText(path: string, limit: Limit): Promise<Loaded> {
  try {
    const stats = statSync(path)
    // A stream would take many times as long as the read itself.
    if (stats.isFile()) return readTextSync(path)
    if (stats.isFIFO()) return textOf(await readPipe(path, limit))
    return textOf(Buffer.concat(await createReadStream(path, { end: MAX_BYTES }).toArray()))
  } catch (error) {
    return failureOf(error)
  }
}

export function readTextSync(path: string): Loaded {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const bytes = Buffer.allocUnsafe(MAX_BYTES + 1)
    let length = 0
    for (;;) {
      const count = readSync(descriptor, bytes, length, bytes.length - length, null)
      if (count === 0) return textOf(bytes.subarray(0, length))
      length += count
    }
  } catch (error) {
    return failureOf(error)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** `file:line`, for a message. */
export const placeIn = (file: string, line: number | undefined): string =>
  line ? `${file}:${line}` : file

export const guessWarning = (file: string, line: number): string =>
  `${placeIn(file, line)} is not UTF-8, and was read as Windows-1252. Save the file as UTF-8 to be sure.`

/** To follow any problem with a file whose encoding was guessed. */
export const ENCODING_ADVICE = '. The likely cause is that the file is not UTF-8. Save it as UTF-8'

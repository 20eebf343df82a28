import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { read } from './helpers.ts'

function readFile(content: string | Uint8Array, names = ['A', 'B']) {
  return read(
    names.map((name) => ({ name, optional: true })),
    {},
    [join(tempFolder({ '.env': content }), '.env')],
  )
}

const TEXT = 'A=café €5\n# a comment\nB="two\nlines"\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a BOM', `\ufeff${TEXT}`],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no BOM', utf16(TEXT)],
  ['UTF-16BE with no BOM', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['no final newline', TEXT.trim()],
  ['Ctrl+Z at the end', `${TEXT}\x1a`],
  ['two files with BOMs, joined', `\ufeff${TEXT.replace('B=', '\ufeffB=')}`],
])('%s gives the same values', async (_, content) => {
  expect((await readFile(content)).values).toEqual({ A: 'café €5', B: 'two\nlines' })
})

test.each([
  ['A= \nB=2', undefined],
  ['A=\n\nB="2"', undefined],
  ['A= # nothing\nB=2', undefined],
  ['export\t A = 1 \n\tB=2', '1'],
  ['  # A=0\nA=1 # one\nB=2\n#A=3', '1'],
  ['A=0\nA=1\nB=2', '1'],
  ['A="a#b" # c\nB=2', 'a#b'],
  ["A='a\\nb'\nB=2", 'a\\nb'],
  ['A="a\\nb"\nB=2', 'a\nb'],
  ['A="{\\"a\\":\\"b\\"}"\nB=2', '{"a":"b"}'],
  ['A={"a":"b"}\nB=2', '{"a":"b"}'],
  ['A=`it\'s "x"`\nB=2', 'it\'s "x"'],
  ["A='C:\\temp\\'\nB='2'", 'C:\\temp\\'],
  ['A="x\nB=1\n\'y\'\n"\nB=2', "x\nB=1\n'y'\n"],
  ['A="[\n\\"a\\"\n]"\nB=2', '[\n"a"\n]'],
  ['A=${B}==\nB=2', '${B}=='],
  ['A=x\u2028y\nB=2', 'x\u2028y'],
])('%j is read', async (content, value) => {
  expect((await readFile(content)).values).toEqual({ A: value, B: '2' })
})

test.each([
  ['A=1\nhunter2\nB=2', 2, 'not NAME=value'],
  ['=hunter2', 1, 'not NAME=value'],
  ['\nset A=hunter2', 2, 'not NAME=value'],
  ['A\u200b=hunter2', 1, 'not NAME=value'],
  ['B="1\n2"\nA="hunter2', 3, 'never closed'],
  ['A="hunter2\nB="2"', 1, 'text after the quote'],
  ['A="a" hunter2', 1, 'text after the quote'],
  ['A="C:\\new"', 1, 'single quotes'],
  ['A="a\\\\nb"', 1, 'single quotes'],
  [Buffer.concat([Buffer.from('A=é'), Buffer.from('é', 'latin1')]), 1, 'Save the file as UTF-8'],
  ['A=hunter2#b', 1, 'Quote the value'],
  ['A=“hunter2”', 1, 'curly quotes'],
  [
    Buffer.concat([Buffer.from('A=é\n'), Buffer.from('B=é', 'latin1')]),
    2,
    'Save the file as UTF-8',
  ],
  [Buffer.concat([Buffer.from('A=1\n'), utf16('B=2\n')]), 2, 'Save the file as UTF-8'],
  [Buffer.concat([utf16('\ufeffA=1\n'), Buffer.from('B=hunter2\n')]), 2, ''],
])('%j is refused with its file and line, and not quoted', async (content, line, text) => {
  const { message } = await readFile(content)
  expect(message).toMatch(new RegExp(`/\\.env:${line}: .*${text}`))
  expect(message).not.toContain('hunter2')
})

test('a guess at Windows-1252 is said', async () => {
  expect((await readFile(Buffer.from('A=1\nB=é', 'latin1'))).logger.lines.warn).toEqual([
    expect.stringContaining('.env:2 is not UTF-8'),
  ])
})

test('the source wins, then the later file; a missing file is skipped', async () => {
  const folder = tempFolder({ first: 'A=1\nB=1\nC=1\nD=1', second: 'A=2\nB=2\nC=' })
  const files = [
    join(folder, 'first'),
    join(folder, 'missing'),
    pathToFileURL(join(folder, 'second')),
  ]
  const { values } = await read(
    [{ name: 'A' }, { name: 'B' }, { name: 'C' }],
    { A: 'real', B: '' },
    files,
  )
  expect([values, values.D, process.env.D]).toEqual([{ A: 'real', B: '2', C: '1' }, '1', undefined])
})

test('a folder, and a file over 1 MB, are refused', async () => {
  expect((await read([], {}, [tempFolder()])).message).toContain('it is a folder')
  expect((await readFile('#'.repeat(1024 * 1024))).error).toBeUndefined()
  expect((await readFile('#'.repeat(1024 * 1024 + 1))).message).toContain('larger than 1 MB')
})

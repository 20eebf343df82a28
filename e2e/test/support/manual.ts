import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repoRoot } from '@lc/testkit'

export const packages = readdirSync(join(repoRoot, 'packages'))
/** Those that are imported. The drill is only a command. */
export const libraries = packages.filter((name) => name !== 'drill')
export const pages = [
  'README.md',
  ...readdirSync(join(repoRoot, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packages.map((name) => `packages/${name}/README.md`),
]

export const read = (path: string) => readFileSync(join(repoRoot, path), 'utf8')

/** The code blocks of a page in one language, from a heading on if one is given. */
export function blocks(page: string, language: string, heading = '') {
  const text = read(page)
  const from = text.indexOf(heading)
  if (from < 0) throw new Error(`${page} has no "${heading}"`)
  return [
    ...text.slice(from).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')),
  ].map((match) => match[1]!)
}

export interface Block {
  language: string
  text: string
}

/** The code blocks of a page in every language, from a heading on, and up to `end` if given. */
export function blocksFrom(page: string, heading: string, end?: string): Block[] {
  const text = read(page)
  const placeOf = (title: string) => {
    const place = text.indexOf(`\n${title}\n`)
    if (place < 0) throw new Error(`${page} has no "${title}"`)
    return place
  }
  const part = text.slice(placeOf(heading), end ? placeOf(end) : undefined)
  return [...part.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language = '', text = '']) => ({
    language,
    text,
  }))
}

/** The files of the guide's sample app, as blocks that name their file. */
export const sampleApp: Block[] = readdirSync(join(repoRoot, 'docs/sample-app'))
  .filter((name) => name.endsWith('.js'))
  .map((name) => ({ language: 'js', text: `// ${name}\n${read(`docs/sample-app/${name}`)}` }))

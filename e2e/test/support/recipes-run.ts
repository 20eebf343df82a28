import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, lines, tempFolder, type Files } from '@lc/testkit'
import ts from 'typescript5'
import { expect } from 'vitest'
import { e2e } from './launched.ts'
import { blocks, read } from './manual.ts'

/** These have a page of their own, which links to the program. */
const OWN_PAGES: Record<string, string> = { Fastify: 'docs/fastify.md', NestJS: 'docs/nest.md' }
/** Workers that are written by hand, as the manual showed before it had @lc/worker. */
const BY_HAND = ['BullMQ', 'pg-boss', 'RabbitMQ']
const PROGRAM = /e2e\/recipes\/[\w-]+\.ts/

/** The file that a recipe links to, which has to hold the text that the recipe shows. */
export function programOf(heading: string, page?: string): string {
  if (!page && BY_HAND.includes(heading)) return `e2e/recipes/${heading.toLowerCase()}.ts`
  if (OWN_PAGES[heading]) return PROGRAM.exec(read(OWN_PAGES[heading]))![0]
  page ??= 'docs/recipes.md'
  const section = read(page).split(`## ${heading}\n`)[1] ?? ''
  const [file] = PROGRAM.exec(section) ?? []
  if (!file) throw new Error(`The recipe "${heading}" has no program`)
  const [shown = ''] = blocks(page, 'typescript', `## ${heading}\n`)
  const unindented = (code: string) => code.replace(/^ +/gm, '')
  expect(unindented(read(file))).toContain(unindented(shown))
  return file
}

/** Node 20 runs no TypeScript, and no Node runs NestJS's decorators. */
function compile(program: string): string {
  const source = read(program)
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    experimentalDecorators: true,
  }
  return ts.transpileModule(source, { compilerOptions }).outputText
}

/** The program under a heading of the page, in a folder of its own. */
export class Recipe {
  readonly folder: string

  constructor(heading: string, files: Files = {}, page?: string) {
    this.folder = tempFolder({ ...files, 'main.js': compile(programOf(heading, page)) }, e2e)
  }

  /** By default on the Node that runs the tests. */
  run(env: NodeJS.ProcessEnv = {}, { node = process.execPath, args = [] as string[] } = {}): Child {
    // Express and Apollo Server behave otherwise under vitest's NODE_ENV.
    const options = { cwd: this.folder, env: { NODE_ENV: 'production', PORT: '0', ...env } }
    return new Child(node, ['main.js', ...args], options)
  }

  /** The lines of a file that it wrote. */
  saved(file: string): string[] {
    return lines(readFileSync(join(this.folder, file), 'utf8'))
  }
}

export async function portOf(child: Child): Promise<number> {
  const [, port] = await child.printed(/Listening on \S+:(\d+)\n/)
  return Number(port)
}

/** What the package `cron` prints by itself when a second begins while it works out its next run. */
const LATE_CRON = /^\[Cron\] Missed execution deadline .*\n/gm

/** The recipes log to the console, so any warning is on stderr. */
export async function expectCleanExit(child: Child): Promise<void> {
  const { code, stderr } = await child.exited
  expect(stderr.replace(LATE_CRON, '')).toBe('')
  expect(code).toBe(0)
}

// Fails if a built file, or the users' manual, is larger than its ceiling.
import { globSync, readFileSync, statSync } from 'node:fs'

const TABLE = 'scripts/ceilings.json'
const MANUAL = ['README.md', 'packages/*/README.md', 'docs/*.md']

const ceilings = JSON.parse(readFileSync(TABLE, 'utf8'))
const problems = []
const show = (number) => number.toLocaleString('en-US')

function check(what, size, unit, ceiling) {
  const has = `${what} has ${show(size)} ${unit}`
  if (ceiling === undefined) problems.push(`${has}, and no ceiling. Give it one in ${TABLE}.`)
  else if (size > ceiling) {
    const excess = `${show(size - ceiling)} over its ceiling of ${show(ceiling)}`
    problems.push(`${has}, ${excess}. Make it smaller, or raise the ceiling in ${TABLE}.`)
  } else console.log(`${has}, of ${show(ceiling)}.`)
}

const built = globSync('packages/*/dist/**/*.{js,cjs,mjs}')
  .map((file) => file.replaceAll('\\', '/'))
  .toSorted()
for (const file of built) check(file, statSync(file).size, 'bytes', ceilings.bytes[file])
for (const file of Object.keys(ceilings.bytes)) {
  if (!built.includes(file)) problems.push(`${file} is not built. Take it out of ${TABLE}.`)
}

// A word is what `wc -w` takes for one.
const words = globSync(MANUAL).flatMap((page) => readFileSync(page, 'utf8').match(/\S+/g) ?? [])
check(`The manual (${MANUAL.join(', ')})`, words.length, 'words', ceilings.manualWords)

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exitCode = 1

// The way into a clone. It needs only Node and npm, and reads the same in every shell.
import { addToApp } from './scripts/run/add.mjs'
import { Failure, install, pnpm, runExample } from './scripts/run/workspace.mjs'

const USAGE = `Usage: node run.mjs <command>

  start [role]     Install, build and run the example service
  test [filter]    Install, build and run the tests
  add <packages>   From your app's folder: install these, and the @lc packages that they need`

const commands = {
  async start(words) {
    await install()
    await pnpm('run', 'build')
    await runExample(words)
  },
  async test(words) {
    await install()
    await pnpm('run', 'test', ...words)
  },
  add: addToApp,
}

const [name, ...words] = process.argv.slice(2)
try {
  if (!Object.hasOwn(commands, name)) throw new Failure(USAGE, 2)
  await commands[name](words)
} catch (error) {
  if (!(error instanceof Failure)) throw error
  if (error.message) console.error(error.message)
  process.exitCode = error.exitCode
}

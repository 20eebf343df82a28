import { drill } from './drill.js'
import { HELP } from './options.js'
import { toText } from './report.js'

const { stdout, stderr } = process
const words = process.argv.slice(2)
const split = words.includes('--') ? words.indexOf('--') : words.length
const flags = words.slice(0, split)

// A reader that has left, such as `head`, must not change the exit code.
for (const stream of [stdout, stderr]) stream.on('error', () => {})

function progress(text: string): void {
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text}`)
}

function finish(stream: NodeJS.WriteStream, text: string, code: number): void {
  stream.write(`${text}\n`, () => process.exit(code))
}

if (flags.includes('--help') || flags.includes('-h')) finish(stdout, HELP, 0)
else if (words.length === 0) finish(stderr, HELP, 2)
else {
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])
      process.on(signal, () => reject(new Error(`It was interrupted by ${signal}.`)))
  })
  interrupted.catch(() => {})
  const report = await drill(flags, words.slice(split + 1), interrupted, progress)
  const code = { passed: 0, failed: 1, error: 2 }[report.result]
  progress('')
  if (flags.includes('--json')) finish(stdout, JSON.stringify(report, null, 2), code)
  else finish(code === 2 ? stderr : stdout, toText(report), code)
}

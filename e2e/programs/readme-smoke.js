// Runs the README's program in the working directory, where the README's packages are installed.
// It needs no test runner and no signal, so it also runs on Windows.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const LOOPBACK = '127.0.0.1'

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8')
writeFileSync('main.mjs', /^```js\n([^]*?)^```/m.exec(readme)[1])

const app = fork('main.mjs', {
  env: { ...process.env, PORT: '0', LC_PROBE_PORT: '0' },
  silent: true,
  timeout: 60_000,
  killSignal: 'SIGKILL',
})
process.on('exit', () => app.kill('SIGKILL'))
const closed = once(app, 'close')

let output = ''
for (const stream of [app.stdout, app.stderr])
  stream.setEncoding('utf8').on('data', (chunk) => (output += chunk))

async function printed(pattern) {
  while (!pattern.test(output) && app.connected) await sleep(20)
  assert.match(output, pattern)
}

async function ask(portPattern, method, path) {
  const [, port] = portPattern.exec(output)
  // Not fetch(): under Wine 8, Node can connect only from an address that it was given.
  const options = { host: LOOPBACK, localAddress: LOOPBACK, port, method, path, agent: false }
  const [response] = await once(http.request(options).end(), 'response')
  return [response.statusCode, await text(response)]
}

await printed(/Ready in/)
assert.deepEqual(await ask(/Probes on port (\d+)/, 'GET', '/ready'), [200, 'ok\n'])
assert.deepEqual(await ask(/Listening on \S+:(\d+)/, 'POST', '/orders'), [202, 'Ordered\n'])
await printed(/Packing/)

// As pm2 does on Windows.
app.send('shutdown')
const [code] = await closed
assert.match(output, /1 job\. No loss was seen/)
assert.equal(code, 0, output)
console.log(`${output}The README's program works on ${process.platform}.`)

// Runs the README's program in the working directory, where the README's packages are installed.
// It needs no test runner and no signal, so it also runs on Windows.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { text } from 'node:stream/consumers'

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
await new Promise((resolve) => {
  app.on('exit', resolve)
  for (const stream of [app.stdout, app.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => {
      output += chunk
      if (output.includes('Ready in')) resolve()
    })
  }
})
assert.match(output, /Ready in/)

async function get(portPattern, path) {
  const [, port] = portPattern.exec(output)
  // Not fetch(): under Wine 8, Node can connect only from an address that it was given.
  const request = http.get({ host: LOOPBACK, localAddress: LOOPBACK, port, path, agent: false })
  const [response] = await once(request, 'response')
  return [response.statusCode, await text(response)]
}
assert.deepEqual(await get(/Listening on \S+:(\d+)/, '/stock'), [200, '[["tea",3]]'])
assert.deepEqual(await get(/Probes on port (\d+)/, '/ready'), [200, 'ok\n'])

// As pm2 does on Windows.
app.send('shutdown')
const [code] = await closed
assert.match(output, /No loss was seen/)
assert.equal(code, 0, output)
console.log(`${output}The README's program works on ${process.platform}.`)

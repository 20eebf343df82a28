// Replaces its worker on each line of input: "disconnect" or "kill".
import cluster from 'node:cluster'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

cluster.setupPrimary({ exec: new URL('service.js', import.meta.url).pathname })
const fork = async () => {
  const worker = cluster.fork()
  await once(worker, 'listening')
  return worker
}

let worker = await fork()
for await (const how of createInterface(process.stdin)) {
  const old = worker
  worker = await fork()
  if (how === 'kill') old.process.kill()
  else old.disconnect()
  const [code] = await once(old, 'exit')
  console.log(`replaced ${code}`)
}

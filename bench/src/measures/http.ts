import { once } from 'node:events'
import { Agent, get, type IncomingMessage } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { startService } from '../program.ts'
import { interleave, median, printTable } from '../report.ts'

const SERVERS = ['bare', 'lc', 'terminus', 'http-terminator']
const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: bench\r\n\r\n')

/** Raw sockets, so that the server and not the client is what runs out of CPU. */
async function requestsPerSecond(port: number, ms: number): Promise<number> {
  let answered = 0
  const sockets = Array.from({ length: 32 }, () => {
    const socket = connect(port, '127.0.0.1').on('data', () => {
      answered++
      socket.write(REQUEST)
    })
    socket.write(REQUEST)
    return socket
  })
  const began = performance.now()
  await sleep(ms)
  for (const socket of sockets) socket.destroy()
  return (answered * 1000) / (performance.now() - began)
}

export async function throughput(): Promise<void> {
  // The second bare server shows how far from 1 a ratio gets by chance.
  const names = [...SERVERS, 'bare again']
  const ratios = Object.fromEntries(names.map((name) => [name, [] as number[]]))
  const rates = structuredClone(ratios)
  // A process may be a little fast or slow for life, and the machine drifts: so many of both.
  for (let generation = 0; generation < 15; generation++) {
    const services = await interleave(names, 1, (name) => startService(name.split(' ')[0]!))
    const load = (ms: number) => (name: string) => requestsPerSecond(services[name]![0]!.port, ms)
    await interleave(names, 1, load(1000))
    const slices = await interleave(names, 10, load(200))
    for (const name of names) {
      rates[name]!.push(median(slices[name]!))
      ratios[name]!.push(median(slices[name]!.map((rate, index) => rate / slices.bare![index]!)))
      await services[name]![0]!.terminate()
    }
  }
  const rows = names.map((name) => [
    name,
    median(rates[name]!),
    median(ratios[name]!),
    Math.min(...ratios[name]!),
    Math.max(...ratios[name]!),
  ])
  printTable('Requests a second', ['Server', 'Per second', 'To bare', 'Lowest', 'Highest'], rows)
}

async function timeToExit(name: string, withIdleSocket: boolean): Promise<number> {
  const service = await startService(name)
  const request = async (path: string): Promise<unknown> => {
    const agent = new Agent({ keepAlive: true })
    const [res] = await once(
      get({ host: '127.0.0.1', port: service.port, path, agent }),
      'response',
    )
    return (res as IncomingMessage).toArray()
  }
  if (withIdleSocket) await request('/')
  const answered = request('/slow').then(() => performance.now())
  await service.printed()
  await service.terminate()
  return performance.now() - (await answered)
}

export async function exit(): Promise<void> {
  // Bare Node waits for seconds, so it gets fewer rounds.
  const measure = async (idle: boolean): Promise<Record<string, number[]>> => ({
    ...(await interleave(SERVERS.slice(0, 1), 3, (name) => timeToExit(name, idle))),
    ...(await interleave(SERVERS.slice(1), 21, (name) => timeToExit(name, idle))),
  })
  const [busy, idle] = [await measure(false), await measure(true)]
  const rows = SERVERS.map((name) => [name, median(busy[name]!), median(idle[name]!)])
  printTable(
    'From the last response to exit',
    ['Server', 'ms', 'With an idle socket too, ms'],
    rows,
  )
}

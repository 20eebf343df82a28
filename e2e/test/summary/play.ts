// Plays a scenario in a real process, with this one as its clients.
import { request } from 'node:http'
import { join } from 'node:path'
import { Child, lines } from '@lc/testkit'
import { REQUESTS, type Piece, type Scenario } from './scenario.ts'

const PROGRAM = join(import.meta.dirname, '../../programs/summary/main.js')

export interface Played {
  /** The app's own record, in order, as in "done piece3". */
  ledger: string[]
  /** The requests whose clients got a whole answer. */
  answered: Set<string>
  losses: { step: string; code: string; count: number }[]
  log: string
}

export const leaves = ({ kind }: Piece): boolean => /^(abandoned|cancelled)/.test(kind)

export async function play(scenario: Scenario): Promise<Played> {
  const child = new Child(process.execPath, [PROGRAM, JSON.stringify(scenario)])
  const port = (await child.printed(/"port","id":(\d+)/))[1]
  const answered = new Set<string>()
  const closings: Promise<unknown>[] = []

  async function send(piece: Piece): Promise<void> {
    const { id, method } = piece
    const client = request({ host: '127.0.0.1', port, method, path: `/${id}`, agent: false })
    closings.push(new Promise((resolve) => client.on('error', () => {}).on('close', resolve)))
    client.end().on('response', (res) => {
      res.on('end', () => res.statusCode === 200 && answered.add(id))
      if (!leaves(piece)) res.resume()
    })
    await child.printed(`"begun","id":"${id}"`)
    if (!leaves(piece)) return
    client.destroy()
    await child.printed(`"hung up","id":"${id}"`)
  }

  await Promise.all(
    scenario.pieces.filter(({ kind }) => REQUESTS.includes(kind as never)).map(send),
  )
  child.process.stdin!.end('go\n')
  const { stdout, stderr } = await child.exited
  await Promise.all(closings)
  const records = lines(stdout).map((line) => JSON.parse(line))
  const { summary } = records.pop()
  if (!summary) throw new Error(`Seed ${scenario.seed} gave no summary:\n${stderr}`)
  const ledger = records.map(({ event, id }) => `${event} ${id}`)
  return { ledger, answered, losses: summary.losses, log: stderr }
}

import { until, type Child } from '@lc/testkit'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { read } from '../support/manual.ts'
import { expectCleanExit, Recipe } from '../support/recipes-run.ts'
import { postgresServer } from '../support/servers.ts'

const RESTARTS = Number(process.env.LC_RESTARTS ?? 3)
/** The recipe's run takes 3 s. */
const TERM_MS = 2000
const EVERY_SECOND = '* * * * * *'

async function withDatabase(SCHEDULE: string) {
  const server = await postgresServer()
  const db = new pg.Pool({ connectionString: server.url }).on('error', () => {})
  onTestFinished(() => db.end())
  const migration = read('e2e/recipes/lease.ts').match(/(?<=^\/\/ {3}).*/gm)!
  await db.query(migration.join('\n'))
  const recipe = new Recipe('One run across replicas')
  const launch = () => recipe.run({ DATABASE_URL: server.url, SCHEDULE, TERM_MS: String(TERM_MS) })
  const reports = async () => (await db.query('select * from reports order by began')).rows
  return { server, launch, reports }
}

const runsOf = ({ stdout }: Child) => stdout.split('Writing a report').length - 1

/** Waits for a run to begin, and gives the index of the replica that has it. */
async function nextRunIn(replicas: Child[]): Promise<number> {
  const before = replicas.map(runsOf)
  const index = () => replicas.findIndex((replica, at) => runsOf(replica) > before[at]!)
  await until(() => index() >= 0, 60_000)
  return index()
}

test(
  'two replicas never run at once, though each drain outlasts the term',
  { timeout: 0 },
  async () => {
    const { launch, reports } = await withDatabase(EVERY_SECOND)
    const replicas = [launch(), launch()]
    const ended: Child[] = []
    for (let restart = 0; restart < RESTARTS; restart++) {
      const leader = await nextRunIn(replicas)
      replicas[leader]!.signal('SIGTERM')
      ended.push(...replicas.splice(leader, 1, launch()))
    }
    for (const waiting of replicas) waiting.signal('SIGKILL')
    for (const replica of ended) await expectCleanExit(replica)

    const runs = await reports()
    expect(runs).toHaveLength(RESTARTS)
    expect(runs.filter(({ began, ended: end }) => end - began <= TERM_MS)).toEqual([])
    expect(runs.filter(({ began }, at) => at > 0 && began < runs[at - 1].ended)).toEqual([])
  },
)

test('a run that a killed replica left is done by the other', async () => {
  const { launch, reports } = await withDatabase('0 0 1 1 *')
  const replicas = [launch(), launch()]
  const [leader] = replicas.splice(await nextRunIn(replicas), 1)
  leader!.signal('SIGKILL')
  await nextRunIn(replicas)
  replicas[0]!.signal('SIGTERM')
  await expectCleanExit(replicas[0]!)
  expect(await reports()).toHaveLength(1)
})

test('a replica that cannot renew ends its run, and does it again when the database is back', async () => {
  const { server, launch, reports } = await withDatabase(EVERY_SECOND)
  const replica = launch()
  await replica.printed('Writing a report')
  await server.stop()
  await replica.printed('The lease has lapsed')
  await server.start()
  await replica.printed('Writing a report', 2)
  replica.signal('SIGTERM')
  expect((await replica.exited).code).toBe(0)
  expect(await reports()).toHaveLength(1)
})

// For lc-drill: "add" gives the worker a job, and "check" fails if that job has been lost.
import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { readEnv } from '@lc/env'

const { SPOOL } = readEnv([{ name: 'SPOOL', hint: "The worker's folder" }])
const jobIn = (folder: string): string => join(SPOOL, folder, 'drill')

async function add(): Promise<void> {
  // Written elsewhere first, so that the worker never takes half a job.
  writeFileSync(jobIn(''), 'tea')
  renameSync(jobIn(''), jobIn('inbox'))
  while (existsSync(jobIn('inbox'))) await sleep(10)
}

function check(): void {
  const folder = ['taken', 'failed', 'inbox', 'done'].find((each) => existsSync(jobIn(each)))
  console.log(folder ? `The job is in "${folder}".` : 'The job is gone.')
  if (folder !== 'inbox' && folder !== 'done') process.exitCode = 1
  if (folder) rmSync(jobIn(folder))
}

if (process.argv[2] === 'add') await add()
else check()

import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { Child, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

function worker(JOB_TIME: string, ...args: string[]) {
  const SPOOL = tempFolder({ 'inbox/a': 'one', 'inbox/b': 'two', c: 'three' })
  const child = new Child(toolNode, [join(import.meta.dirname, '../src/main.ts'), ...args], {
    env: { SPOOL, JOB_TIME, SHUTDOWN_TIMEOUT: JOB_TIME === '1h' ? '2s' : '25s' },
  })
  const read = (folder: string) =>
    readdirSync(join(SPOOL, folder)).map((job) => readFileSync(join(SPOOL, folder, job), 'utf8'))
  return { child, SPOOL, jobs: () => [read('inbox'), read('taken'), read('done')] }
}

test('it finds waiting jobs and new ones, and finishes its job after SIGTERM', async () => {
  const { child, SPOOL, jobs } = worker('300ms')
  await child.printed('Finished', 2)
  renameSync(join(SPOOL, 'c'), join(SPOOL, 'inbox/c'))
  await child.printed('Began c')
  child.signal('SIGTERM')
  expect([(await child.exited).code, jobs()]).toEqual([0, [[], [], ['ONE', 'TWO', 'THREE']]])
})

test('a job that outlasts the shutdown goes back to the inbox', async () => {
  const { child, jobs } = worker('1h')
  await child.printed('Began a')
  child.signal('SIGTERM')
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
  expect(jobs()).toEqual([['one', 'two'], [], []])
})

test('a job that fails is logged, and the worker goes on', async () => {
  const { child, SPOOL } = worker('0')
  await child.printed('Finished', 2)
  mkdirSync(join(SPOOL, 'inbox/unreadable'))
  await child.printed('A job failed.*EISDIR')
  renameSync(join(SPOOL, 'c'), join(SPOOL, 'inbox/c'))
  await child.printed('Finished c')
  child.signal('SIGTERM')
  expect((await child.exited).code).toBe(0)
})

test('--once empties the inbox and exits 0', async () => {
  const { child, jobs } = worker('0', '--once')
  expect([(await child.exited).code, jobs()]).toEqual([0, [[], [], ['ONE', 'TWO']]])
})

test('--once that is interrupted finishes its job, starts no other, and exits 1', async () => {
  const { child, jobs } = worker('2s', '--once')
  await child.printed('Began a')
  child.signal('SIGTERM')
  expect([(await child.exited).code, jobs()]).toEqual([1, [['two'], [], ['ONE']]])
})

import { expect, test } from 'vitest'
import { account } from '../src/rolling/ledger.ts'

const began = (job: number, item: string) => `[shipper] Job ${job} began ${item}.\n`
const ran = (job: number, item: string) => `${began(job, item)}Job ${job} shipped ${item}.\n`
const back = (job: number) => `[shipper] Handing back job ${job}, which had begun.\n`

test('a second run is explained only by a hand-back of the same job', () => {
  const logs = [began(1, 'tea') + ran(2, 'rice') + back(1), ran(1, 'tea') + ran(2, 'rice')]
  expect(account(logs)).toEqual({ runAgain: 2, unexplained: 1, done: 2 })
})

test('a job that was handed back is not done, even if its handler has ended', () => {
  expect(account([ran(1, 'tea') + back(1)])).toEqual({ runAgain: 0, unexplained: 0, done: 0 })
})

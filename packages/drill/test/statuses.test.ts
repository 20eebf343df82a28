import { expect, test } from 'vitest'
import { changedStatuses, steadyOf } from '../src/statuses.ts'
import { drill, server } from './helpers.ts'

test.each([
  ['a new error', { 200: 50 }, { 200: 12, 500: 1 }, ['500']],
  ['a redirect in place of a 200', { 200: 50 }, { 302: 13 }, ['302']],
  ['a page in place of a redirect', { 303: 50 }, { 200: 13 }, ['200']],
  ['a rare error that takes over', { 200: 49, 500: 1 }, { 200: 2, 500: 11 }, ['500']],
  ['the same, behind a rate limit', { 200: 49, 500: 1 }, { 429: 90, 500: 11 }, ['500']],
  ['an error as common as it was', { 200: 40, 500: 10 }, { 200: 8, 500: 5 }, []],
  ['too few answers for a share', { 200: 40, 500: 10 }, { 500: 1 }, []],
  ['another success', { 200: 50 }, { 202: 13 }, []],
  ['a rate limit', { 200: 50 }, { 429: 13 }, []],
])('what changed with %s', (_, steady, after, changed) => {
  expect(changedStatuses(steady, after)).toEqual(changed)
})

test.each([
  ['the last second, of a fast app', 1, { 200: 1001 }],
  ['the last 100 answers, of a slow one', 500, { 200: 100 }],
])('what is steady is %s', (_, pause, steady) => {
  const answers = Array.from({ length: 3000 }, (__, n) => ({
    status: n < 1900 ? 500 : 200,
    at: n * pause,
  }))
  expect(steadyOf(answers)).toEqual(steady)
})

test.each([
  ['after a 500 at its first request', { BOOT: '500', STOPPING: '500' }],
  ['now and then, after a 500 early in the load', { BOOT: '200 200 500', STOPPING: '200 200 500' }],
  ['with a redirect', { STOPPING: '302' }],
])('an app that fails in the shutdown %s is caught', async (_, env) => {
  expect(await drill(server(), { env })).toMatchObject({
    code: 1,
    codes: ['error-status'],
    notes: [],
  })
})

test.each([
  ['a steady error', { STATUS: '200 200 500' }, 'Server errors came'],
  ['a rate limit', { STOPPING: '429' }, 'Raise the rate limit'],
  ['redirects alone', { STATUS: '302' }, 'no success'],
])('an app with %s passes with a note', async (_, env, note) => {
  const notes = [expect.stringContaining(note)]
  expect(await drill(server(), { env })).toMatchObject({ code: 0, losses: [], notes })
})

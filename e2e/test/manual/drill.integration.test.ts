import { expect, test } from 'vitest'
import { drillExample, PASSED } from '../support/drill-example.ts'

test('50 drills of the example give no false alarm', { timeout: 600_000 }, async () => {
  const reports = []
  while (reports.length < 50) reports.push(...(await Promise.all([drillExample(), drillExample()])))
  expect(reports).toMatchObject(Array.from({ length: 50 }, () => PASSED))
})

test('the example outlasts the lag of a balancer in a pod, and only there', async () => {
  const lag = ['--delay', '4s', '--kill-after', '30s']
  expect(await drillExample(lag, { KUBERNETES_SERVICE_HOST: 'set' })).toMatchObject(PASSED)
  const { code, losses } = await drillExample(lag)
  expect(code).toBe(1)
  expect(losses).toContainEqual(expect.objectContaining({ code: 'refused' }))
})

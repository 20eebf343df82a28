import { expect, test } from 'vitest'
import { startTrial } from './rolling.ts'

test.each([
  [{ service: 'cl' }, 'There is no service "cl"'],
  [{ balancer: 'envoy' }, 'There is no balancer "envoy"'],
  [{ requests: '1e6' }, '"1e6" is not a whole number'],
])('%j is refused before any trial', async (options, message) => {
  expect(await startTrial(options).exited).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

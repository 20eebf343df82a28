import { beforeAll, expect, test } from 'vitest'
import {
  apply,
  create,
  eventually,
  follow,
  get,
  installPrograms,
  kubectl,
  podOf,
  printed,
  template,
  watch,
} from './kubectl.ts'

beforeAll(installPrograms)

const templateOf = (name: string, env = {}) =>
  template(name.replace(' ', '-'), 'cases', { CASE: name, ...env }, false)

const endIn = (versions: { object: any }[]) =>
  eventually(() =>
    versions
      .map(({ object }) => object.status.containerStatuses?.[0].state.terminated)
      .find(Boolean),
  )

/** Runs a case, and deletes its pod once that has printed `text`. */
async function deleteAfter(name: string, text: string) {
  const pod = podOf(templateOf(name))
  const versions = watch('pods', `app=${pod.metadata.name}`)
  await create(pod)
  await printed(pod.metadata.name, text)
  const log: string[] = []
  follow(['logs', '--follow', pod.metadata.name], (line) => log.push(line))
  await eventually(() => log.length > 0)
  await kubectl('delete', 'pod', pod.metadata.name)
  return { ...(await endIn(versions)), log }
}

test('a worker takes no job in the drain delay, and ends the one that it has', async () => {
  const { exitCode, log } = await deleteAfter('worker', 'job done')
  const count = (text: string) => log.filter((line: string) => line.startsWith(text)).length
  expect(exitCode).toBe(0)
  expect(count('[app] Shutting down')).toBe(1)
  expect(count('job taken in draining')).toBe(0)
  expect(count('job done')).toBe(count('job taken'))
})

test('a pod that is deleted while its modules load ends, and is not killed', async () => {
  expect(await deleteAfter('slow modules', 'loading')).toMatchObject({ exitCode: 143 })
})

test('a pod that is deleted during its boot exits 0', async () => {
  expect(await deleteAfter('slow boot', 'connecting')).toMatchObject({ exitCode: 0 })
})

test('a stuck destroy is named, within the grace period, and nothing else is blamed', async () => {
  const { exitCode, message, log } = await deleteAfter('stuck destroy', 'Ready')
  expect([exitCode, message]).toEqual([1, expect.stringContaining('"db" is still in destroy')])
  expect(log.join().match(/LC_TIMEOUT/g)).toHaveLength(1)
})

test('a failed boot is in the termination message', async () => {
  const versions = watch('pods', 'app=failed-boot')
  await create(podOf(templateOf('failed boot')))
  const message = expect.stringMatching(/"db" failed in init.*no login/)
  expect(await endIn(versions)).toMatchObject({ exitCode: 1, message })
})

test.each([
  ['job', 'succeeded', { exitCode: 0 }],
  ['failed job', 'failed', { exitCode: 1, message: expect.stringContaining('"migrate" failed') }],
])('a %s has %s', async (name, outcome, end) => {
  const { metadata, spec } = podOf(templateOf(name))
  const versions = watch('pods', `app=${metadata.name}`)
  const job = { backoffLimit: 0, template: { metadata, spec } }
  await create({ apiVersion: 'batch/v1', kind: 'Job', metadata, spec: job })
  expect(await endIn(versions)).toMatchObject(end)
  await eventually(async () => (await get('job', metadata.name)).status[outcome] === 1)
})

test('a Secret that rotates is read again, with no warning', async () => {
  const setPassword = (password: string) =>
    apply({ apiVersion: 'v1', kind: 'Secret', metadata: { name: 'db' }, stringData: { password } })
  await setPassword('first-value')
  const pod = podOf(templateOf('secret', { DB_PASSWORD_FILE: '/secrets/password' }))
  pod.spec.volumes.push({ name: 'db', secret: { secretName: 'db' } })
  pod.spec.containers[0].volumeMounts.push({ name: 'db', mountPath: '/secrets' })
  await create(pod)
  await printed('secret', 'first-value')
  await setPassword('second-value')
  // A change to the pod has the kubelet look now, and not in a minute.
  await kubectl('annotate', 'pod', 'secret', 'rotated=yes')
  await printed('secret', 'second-value')
  expect(await kubectl('logs', 'secret')).not.toContain('could not be read')
})

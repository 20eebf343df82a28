// Load from a pod in the cluster, and what became of each request.
import { setTimeout as sleep } from 'node:timers/promises'
import {
  create,
  eventually,
  follow,
  get,
  kubectl,
  podOf,
  printed,
  template,
  watch,
} from './kubectl.ts'

/** Longer than the load's own limit for a request. */
const SETTLE = 11_000

export interface LostRequest {
  readonly error: string
  readonly hadConnected: boolean
  readonly wasKept: boolean
  /** The pods that the Service had as ready when the request was sent. */
  readonly inService: string[]
}

export async function rollOut(name: string): Promise<void> {
  await kubectl('rollout', 'restart', `deployment/${name}`)
  await settled(name)
}

/** Resolves when the Deployment is ready and its old pods are gone. */
export async function settled(name: string): Promise<void> {
  await kubectl('rollout', 'status', `deployment/${name}`, '--timeout', '10m')
  await eventually(async () => {
    const { items } = await get('pods', '--selector', `app=${name}`)
    return items.every(({ metadata }: any) => !metadata.deletionTimestamp)
  })
}

/** Puts a Service before the pods of `name`, and sends `rate` requests a second to it during `work`. */
export async function underLoad(
  name: string,
  path: string,
  work: () => Promise<unknown>,
  rate = 5,
) {
  const spec = { selector: { app: name }, ports: [{ port: 80, targetPort: 3000 }] }
  await create({ apiVersion: 'v1', kind: 'Service', metadata: { name }, spec })
  const slices = watch('endpointslices', `kubernetes.io/service-name=${name}`)
  const url = `http://${(await get('service', name)).spec.clusterIP}${path}`
  const loader = `${name}-load`
  await create(podOf(template(loader, 'load', { URL: url, RATE: rate }, false)))
  await printed(loader, 'answered')

  const lines: any[] = []
  // The node's clock may differ from ours. The quickest line shows by how much.
  let clockOffset = Infinity
  follow(['logs', '--follow', loader], (text) => {
    const line = JSON.parse(text)
    clockOffset = Math.min(clockOffset, Date.now() - line.now)
    lines.push(line)
  })
  await work()
  await sleep(SETTLE)
  const count = lines.length
  await eventually(() => lines.length > count)

  const readyAt = (time: number): string[] =>
    (slices.findLast(({ at }) => at <= time)?.object.endpoints ?? [])
      .filter(({ conditions }: any) => conditions.ready)
      .map(({ targetRef }: any) => targetRef.name)
  const lost: LostRequest[] = lines
    .filter(({ error }) => error)
    .map((line) => ({ ...line, inService: readyAt(line.sentAt + clockOffset) }))
  const { answered } = lines.findLast((line) => line.answered)
  console.log(`${name}: ${lost.length} of ${answered + lost.length} requests lost`)
  return { answered: answered as number, lost }
}

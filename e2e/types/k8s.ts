import { k8s, type Manifest } from '@lc/k8s'
import type { IContainer, IHTTPGetAction, IPodSpec, IProbe } from 'kubernetes-models/v1'
import { exactly } from './same.js'

const { terminationGracePeriodSeconds, ...container } = k8s().manifest()
export const spec: IPodSpec = {
  terminationGracePeriodSeconds,
  containers: [{ name: 'app', ...container }],
}

// The models' validation lets a misspelled key through, so the compiler looks for one.
type Known<Ours extends Theirs, Theirs> = Ours
export type Keys = [
  Known<keyof typeof container, keyof IContainer>,
  Known<keyof Manifest['livenessProbe'], keyof IProbe>,
  Known<keyof Manifest['livenessProbe']['httpGet'], keyof IHTTPGetAction>,
  Known<keyof NonNullable<Manifest['lifecycle']>, keyof NonNullable<IContainer['lifecycle']>>,
]

k8s().manifest({ port: process.env.PORT, scheme: 'HTTPS' })
// @ts-expect-error Kubernetes takes it in upper case only.
k8s().manifest({ scheme: 'https' })
export const inferred = k8s().manifest({ scheme: 'HTTPS' }).livenessProbe.httpGet

exactly<number | undefined>()(k8s().port)
// @ts-expect-error There is no such route.
k8s({ paths: { health: '/healthz' } })

k8s({ routes: { '/metrics': (req, res) => res.end(req.url) } })
// @ts-expect-error A route is a function.
k8s({ routes: { '/metrics': 'text' } })

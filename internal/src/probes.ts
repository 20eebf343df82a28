/** @forAdapters A key from the registry, since `k8s()` sets it and `serve()` reads it. */
const PROBE = Symbol.for('lc.probe')

/** Says that a response or an HTTP/2 stream answers a health probe, and is no work of the app's. */
export const markAsProbe = (response: object): void => void Reflect.set(response, PROBE, true)

export const isProbe = (response: object): boolean => Object.hasOwn(response, PROBE)

/** Whether a request's headers say that it is a health check of the kubelet. */
export const isKubeProbe = (headers: { 'user-agent'?: string | undefined } | undefined): boolean =>
  headers?.['user-agent']?.startsWith('kube-probe/') === true

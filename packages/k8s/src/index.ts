export { k8s, type K8sPlugin } from './k8s.js'
export type { Manifest, ManifestOptions } from './manifest.js'
export type { K8sOptions } from './options.js'

declare module '@lc/core' {
  interface ErrorCodes {
    /** The port is taken, not allowed or not a port. */
    LC_LISTEN_FAILED: true
  }
}

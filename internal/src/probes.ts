/** Whether a request's headers say that it is a health check of the kubelet. */
export const isKubeProbe = (headers: { 'user-agent'?: string | undefined } | undefined): boolean =>
  headers?.['user-agent']?.startsWith('kube-probe/') === true

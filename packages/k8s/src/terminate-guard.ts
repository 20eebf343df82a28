import type { IncomingMessage } from 'node:http'
import { logWarning, type Logger } from '@lc/core'
import type { Settings } from './options.js'

const FORWARDING_HEADER =
  /^(forwarded|via|x-(original-)?forwarded.*|x-real-ip|x-envoy-external-address|.*(client|connecting)-ip)$/
const LOG_INTERVAL = 60_000

function isSameToken(given: string, token: string): boolean {
  // Loaded here, as most apps never need it.
  const { createHash, timingSafeEqual } = process.getBuiltinModule('node:crypto')
  // Digests have one length, so not even the token's length leaks.
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(token))
}

function refusal(
  { headers }: IncomingMessage,
  terminate: Settings['terminate'],
): string | undefined {
  if (terminate === false)
    return 'it is not enabled. Set "terminate" in k8s(), or remove the preStop hook'
  if (terminate === true) {
    const header = Object.keys(headers).find((name) => FORWARDING_HEADER.test(name))
    return header && `it came through a proxy (it has the header ${header.slice(0, 40)})`
  }
  const given = /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? ''
  if (isSameToken(given, terminate.token)) return undefined
  return 'its bearer token is missing or wrong. Check the httpHeaders of the preStop hook'
}

/** Decides who may stop the pod. The kubelet ignores a hook's status, so refusals are logged. */
export function createTerminateGuard(
  { terminate, paths }: Settings,
  logger: Logger,
): (req: IncomingMessage) => boolean {
  let quietUntil = 0
  let unlogged = 0
  return (req) => {
    const why = refusal(req, terminate)
    if (!why) return true
    if (performance.now() < quietUntil) unlogged++
    else {
      logWarning(
        logger,
        'LC_TERMINATE_REFUSED',
        `Refused ${paths.terminate}: ${why}.${unlogged ? ` ${unlogged} more were refused since the last such line.` : ''}`,
      )
      quietUntil = performance.now() + LOG_INTERVAL
      unlogged = 0
    }
    return false
  }
}

import { LifecycleError } from '@lc/core'
import { digitsAsNumber, isPort } from '@lc/internal/ports'
import { show } from '@lc/internal/show'

/** Where a server is to listen. */
export type Address =
  | { readonly port: number; readonly host: string | undefined }
  | { readonly path: string }
  | { readonly fd: number }

const DEFAULT_PORT = 3000

/** Without loading `node:tls`, which a plain server never needs. */
export const isTls = (server: object): boolean => 'setSecureContext' in server

/** Node would take any text for a path, and so make a file of "80abc" or "tcp://10.0.0.1:80". */
const looksLikePath = (text: string): boolean =>
  !/^[a-z]{2,}:/i.test(text) && /^\\\\|^(?!\s*\d).*\/|\.sock(et)?$/.test(text)

export function toPort(value: unknown, what: string, advice = ''): number {
  const port = digitsAsNumber(value)
  if (isPort(port)) return port
  const message = `${what} must be a whole number from 0 to 65535, but is ${show(value)}.${advice}`
  throw new LifecycleError('LC_LISTEN_FAILED', message)
}

export function toPath(value: unknown): string {
  // Node would take a bare number for a port.
  if (typeof value === 'string' && value) return Number(value) >= 0 ? `./${value}` : value
  const message = `The path must be a non-empty string, but is ${show(value)}.`
  throw new LifecycleError('LC_LISTEN_FAILED', message)
}

/** The address that `PORT` stands for. `holder` has the variables as `env`, where a plugin reads them. */
export function addressInEnv(holder: object, host: string | undefined): Address {
  const { PORT } = (holder as { env?: Record<string, unknown> }).env ?? process.env
  if (PORT === undefined || PORT === '') return { port: DEFAULT_PORT, host }
  if (typeof PORT === 'string' && looksLikePath(PORT)) return { path: PORT }
  const advice = ' It may also be the path of a socket, such as ./app.sock.'
  return { port: toPort(PORT, 'PORT', advice), host }
}

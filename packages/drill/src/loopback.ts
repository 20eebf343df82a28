import { lookup } from 'node:dns/promises'
import { BlockList, isIPv6 } from 'node:net'

export interface Address {
  host: string
  port: number
}

const LOOPBACK = new BlockList()
LOOPBACK.addSubnet('127.0.0.0', 8)
LOOPBACK.addAddress('::1', 'ipv6')

/**
 * The IP addresses of a URL. Throws unless all are loopback. The drill connects only to these, so
 * a name cannot lead elsewhere later.
 */
export async function loopbackAddresses(
  url: URL,
  resolve = (name: string): Promise<{ address: string }[]> => lookup(name, { all: true }),
  flag = '--url',
): Promise<Address[]> {
  const found = await resolve(url.hostname.replace(/^\[|\]$/g, '')).catch((error) => {
    throw new Error(`The host of ${flag}, ${url.hostname}, was not found (${error.code}).`)
  })
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80))
  return found.map(({ address: host }) => {
    if (LOOPBACK.check(host, isIPv6(host) ? 'ipv6' : 'ipv4')) return { host, port }
    throw new Error(`${flag} leads to ${host}, but requests go only to loopback. Use 127.0.0.1.`)
  })
}

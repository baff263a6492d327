import { createPrivateKey, X509Certificate } from 'node:crypto'
import { BlockList, isIP, type AddressInfo, type Socket } from 'node:net'
import { hostname } from 'node:os'
import Fastify, { type FastifyInstance } from 'fastify'
import { causeOf, UserError } from '@shared/errors'
import { message, type MessageCode } from '@shared/messages'

/** Where and how a server listens. */
export interface Endpoint {
  address: string
  /** The name under which people reach it, with a port if a router changes that. */
  publicName?: string
  tls?: { cert: string; key: string }
}

export const LOOPBACK: Endpoint = { address: '127.0.0.1' }

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]']
const EVERYWHERE = ['0.0.0.0', '::']
const HOST_NAME = /^[\p{L}\d_]([\p{L}\d_.-]*[\p{L}\d])?$/u

const loopbackAddresses = new BlockList()
loopbackAddresses.addSubnet('127.0.0.0', 8)
loopbackAddresses.addAddress('::1', 'ipv6')

export const isLoopback = ({ address }: Endpoint): boolean =>
  isIP(address) ? loopbackAddresses.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4') : address === 'localhost'

const inUrl = (address: string): string => (isIP(address) === 6 ? `[${address}]` : address)

function orRefuse<Value>(code: MessageCode, read: () => Value): Value {
  try {
    return read()
  } catch {
    throw new UserError({ code })
  }
}

function tlsOf(cert: string | undefined, key: string | undefined): Endpoint['tls'] {
  if (cert === undefined && key === undefined) return undefined
  if (cert === undefined || key === undefined) throw new UserError(message('network.half-a-pair'))
  const certificate = orRefuse('network.bad-certificate', () => new X509Certificate(cert))
  const privateKey = orRefuse('network.bad-key', () => createPrivateKey({ key, passphrase: '' }))
  if (!certificate.checkPrivateKey(privateKey)) throw new UserError(message('network.other-key'))
  // One file may hold both, and the certificates are shown on a screen.
  return { cert: cert.match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g)!.join('\n'), key }
}

/** Refuses what could not work. */
export function endpointOf(asked: { address: string; publicName?: string; cert?: string; key?: string }): Endpoint {
  const address = asked.address
    .trim()
    .toLowerCase()
    .replace(/^\[(.*)\]$/, '$1')
  if (!isIP(address) && !HOST_NAME.test(address)) throw new UserError(message('network.bad-address', { address }))
  const name = asked.publicName?.trim().replace(/^https?:\/\/|\/$/gi, '')
  const url = name ? URL.parse(`yardmaster://${inUrl(name)}`) : undefined
  const host = url && URL.parse(`https://${url.hostname}`)?.hostname
  if (name && (!host || url.pathname || url.username || url.search || url.hash)) {
    throw new UserError(message('network.bad-name', { name }))
  }
  const publicName = host ? host + (url.port && `:${url.port}`) : undefined
  return { address, publicName, tls: tlsOf(asked.cert, asked.key) }
}

function originOf({ tls }: Endpoint, host: string, port: number): string {
  return new URL(`${tls ? 'https' : 'http'}://${/:\d+$/.test(host) ? host : `${host}:${port}`}`).origin
}

const nameOf = ({ address, publicName }: Endpoint): string =>
  publicName ?? (EVERYWHERE.includes(address) ? hostname() : inUrl(address))

function ownOrigins(endpoint: Endpoint, { localAddress = '127.0.0.1', localPort = 0 }: Socket): string[] {
  const reached = inUrl(localAddress.replace(/^::ffff:(?=\d+\.)|%.*/g, ''))
  return [nameOf(endpoint), reached, ...LOOPBACK_NAMES].map((host) => originOf(endpoint, host, localPort))
}

/** A server that answers only under its own names, and only to its own pages, so that no other web page can reach it. */
export function guardedServer(endpoint: Endpoint): FastifyInstance {
  const server = Fastify({ forceCloseConnections: true, https: endpoint.tls ?? null }) as unknown as FastifyInstance
  server.addHook('onRequest', async ({ headers: { host = '', origin }, socket, protocol }, reply) => {
    const asked = `${protocol}://${host.toLowerCase().replace(protocol === 'https' ? /:443$/ : /:80$/, '')}`
    if (ownOrigins(endpoint, socket).includes(asked) && (origin === undefined || origin === asked)) return
    return reply.code(403).send({ error: 'Yardmaster answers only under its own address or public name.' })
  })
  return server
}

/** Returns the server's origin. Port 0 picks a free one. */
export async function listen(server: FastifyInstance, endpoint: Endpoint, port: number): Promise<string> {
  try {
    await server.listen({ host: endpoint.address, port })
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    throw new UserError(
      isTaken ? message('host.port-taken', { port }) : message('host.cannot-listen', { port, cause: causeOf(error) }),
      isTaken ? 'conflict' : 'unavailable',
    )
  }
  return originOf(endpoint, nameOf(endpoint), (server.server.address() as AddressInfo).port)
}

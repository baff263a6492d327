import { hash, timingSafeEqual } from 'node:crypto'
import type { AddressInfo } from 'node:net'
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify'
import { causeOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'

export const bearerToken = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+) *$/i.exec(headers.authorization ?? '')?.[1]

export const isSameSecret = (given: string | undefined, secret: string): boolean =>
  given !== undefined && timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'))

/** A server that answers only to its own loopback address, so that no web page can reach it under another name. */
export function loopbackServer(): FastifyInstance {
  const server = Fastify({ forceCloseConnections: true })
  server.addHook('onRequest', async ({ headers: { host = '', origin }, socket }, reply) => {
    const isOurs = ['127.0.0.1', 'localhost'].some((name) =>
      [`${name}:${socket.localPort}`, ...(socket.localPort === 80 ? [name] : [])].includes(host.toLowerCase()),
    )
    if (isOurs && (origin === undefined || origin === `http://${host}`)) return
    return reply.code(403).send({ error: 'Yardmaster answers only at its own loopback address.' })
  })
  return server
}

/** Returns the server's origin. Port 0 picks a free one. */
export async function listen(server: FastifyInstance, port: number): Promise<string> {
  try {
    await server.listen({ host: '127.0.0.1', port })
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    throw new UserError(
      isTaken ? message('host.port-taken', { port }) : message('host.cannot-listen', { port, cause: causeOf(error) }),
      isTaken ? 'conflict' : 'unavailable',
    )
  }
  return `http://127.0.0.1:${(server.server.address() as AddressInfo).port}`
}

import { hash, timingSafeEqual } from 'node:crypto'
import type { FastifyRequest } from 'fastify'

export const bearerToken = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+) *$/i.exec(headers.authorization ?? '')?.[1]

export const isSameSecret = (given: string | undefined, secret: string | undefined): boolean =>
  given !== undefined &&
  secret !== undefined &&
  timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'))

import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { PASSWORD_LENGTH } from '@shared/api/access'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** One of the settings that OWASP recommends for scrypt. Each hash names its own, so that they can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 }
const KEY_BYTES = 32

/** Keyboards differ in how they encode a letter such as ä. */
function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  )
}

export async function hashPassword(password: string): Promise<string> {
  const { least, most } = PASSWORD_LENGTH
  if (password.length < least || password.length > most) {
    throw new UserError(message('access.password-length', { least, most }))
  }
  const salt = randomBytes(16).toString('hex')
  return ['scrypt', COST.N, COST.r, COST.p, salt, (await derive(password, salt, COST)).toString('hex')].join('$')
}

/** It takes as long without a hash, so that the time does not tell which names have an account. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key] = hash?.split('$') ?? []
  const derived = await derive(password, salt, key ? { N: Number(N), r: Number(r), p: Number(p) } : COST)
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'))
}

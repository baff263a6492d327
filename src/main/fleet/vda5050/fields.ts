import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

// A vehicle's message is read field by field, so that an odd one does not hide the rest.

export type Fields = Record<string, unknown>

/** Vehicles write `null` for what they leave out. */
export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null

export const asFields = (value: unknown): Fields | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : undefined

export const asList = (value: unknown): unknown[] | undefined => (Array.isArray(value) ? value : undefined)

export const asNumber = (value: unknown): number | undefined => (Number.isFinite(value) ? (value as number) : undefined)

export const asFlag = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined)

export const asName = (value: unknown): string | undefined =>
  typeof value === 'string' && value.length <= 1_000 ? value : undefined

/** Vehicles whose ids are all digits may write them as numbers. */
export const asId = (value: unknown): string | undefined =>
  Number.isSafeInteger(value) ? String(value) : asName(value)

export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value.slice(0, 300) : undefined

const decoder = new TextDecoder()

/** Throws a `UserError` if the message holds no fields at all. */
export function fieldsOf(payload: Buffer): Fields {
  let value: unknown
  try {
    value = JSON.parse(decoder.decode(payload))
  } catch {
    throw new UserError(message('link.not-json'))
  }
  const fields = asFields(value)
  if (!fields) throw new UserError(message('link.no-object'))
  return fields
}

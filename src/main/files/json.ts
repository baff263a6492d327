import { createRequire } from 'node:module'
import type * as Jsonc from 'jsonc-parser'
import { causeOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { at, refuseTooMany } from './refusals'
import { lineAt } from './text'
import { quoted } from './warnings'

export const DEEPEST = 100
/** More than the largest layout needs. A file of nothing but `{}` would take gigabytes to parse. */
export const MOST_OBJECTS = 5_000_000

export function occurrences(text: string, character: string): number {
  let count = 0
  for (let index = text.indexOf(character); index >= 0; index = text.indexOf(character, index + 1)) count++
  return count
}

function causeAt(text: string, offset: number, length: number, code: string): Message {
  const found = quoted(text.slice(offset, offset + Math.min(Math.max(length, 1), 40)))
  const rest = text.slice(offset + length).trim()
  if (!rest && (length === 0 || code.startsWith('UnexpectedEnd') || code === 'InvalidSymbol'))
    return message('json.cut-off')
  if (code === 'CommaExpected') return message('json.comma', { found })
  if (code === 'UnexpectedEndOfString') return message('json.open-text')
  if (code === 'InvalidEscapeCharacter') return message('json.backslash')
  if (code === 'EndOfFileExpected') return message('json.after-end', { found })
  return message('json.unexpected', { found })
}

/** Drops the comments and trailing commas that people type, or refuses with the place of the first other fault. */
function strictJson(text: string): string {
  // A sound file never comes here, and so does not pay for loading this.
  const { visit, printParseErrorCode } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc
  const tokens: string[] = []
  let depth = 0
  const keep = (offset: number, length: number): void => void tokens.push(text.slice(offset, offset + length))
  const keepValue = (_: unknown, offset: number, length: number): void => keep(offset, length)
  const open = (offset: number, length: number): void => {
    if (++depth > DEEPEST) throw new UserError(message('file.too-deep', { limit: DEEPEST }))
    keep(offset, length)
  }
  const close = (offset: number, length: number): void => {
    depth--
    if (tokens.at(-1) === ',') tokens.pop()
    keep(offset, length)
  }
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: open,
    onArrayBegin: open,
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty: keepValue,
    onLiteralValue: keepValue,
    onSeparator: keepValue,
    onError(code, offset, length, line, column) {
      const place = message('file.line-column', { line: line + 1, column: column + 1 })
      throw new UserError(at(place, causeAt(text, offset, length, printParseErrorCode(code))))
    },
  }
  visit(text, visitor, { allowTrailingComma: true })
  return tokens.join('')
}

/** A file that is sound until it ends needs no second, slower reading to say so. */
function refuseIfCutOff(text: string, complaint: string): void {
  const position = Number(/at position (\d+)/.exec(complaint)?.[1])
  if (position !== text.length && !complaint.startsWith('Unexpected end')) return
  const place = { line: lineAt(text, text.length), column: text.length - text.lastIndexOf('\n') }
  throw new UserError(at(message('file.line-column', place), message('json.cut-off')))
}

/** Many programs write `null` for what they do not have. */
function dropNulls(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > DEEPEST) throw new UserError(message('file.too-deep', { limit: DEEPEST }))
  if (Array.isArray(value)) return value.forEach((entry) => dropNulls(entry, depth + 1))
  const fields = value as Record<string, unknown>
  for (const name in fields) {
    if (fields[name] === null) delete fields[name]
    else dropNulls(fields[name], depth + 1)
  }
}

/** JSON as people and programs write it. A field that is `null` counts as left out. */
export function parseJson(text: string): unknown {
  if (!/\S/.test(text)) throw new UserError(message('file.empty'))
  refuseTooMany(occurrences(text, '{') + occurrences(text, '['), MOST_OBJECTS, message('file.objects'))
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    refuseIfCutOff(text, causeOf(error))
    value = JSON.parse(strictJson(text))
  }
  dropNulls(value)
  return value
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

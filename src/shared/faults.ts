import type { z } from 'zod'
import { UserError } from './errors'
import { message, type Message } from './messages'

export type Path = PropertyKey[]

/** One thing wrong with some input, and where in it. */
export interface Fault {
  path: Path
  cause: Message
}

const FAULTS_SHOWN = 5

const TYPE_NAMES: Record<string, Message> = {
  number: message('input.a-number'),
  int: message('input.a-whole-number'),
  string: message('input.a-text'),
  boolean: message('input.a-flag'),
  array: message('input.a-list'),
}

function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root)
}

function show(value: unknown): string | Message {
  if (Array.isArray(value)) return message('input.a-list')
  if (typeof value === 'object' && value !== null) return message('input.an-object')
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value)
}

function causeOfIssue(issue: z.core.$ZodIssue, value: unknown): Message {
  if (value === undefined) return message('input.missing')
  const found = show(value)
  switch (issue.code) {
    case 'invalid_type':
      return message('input.wrong-type', { expected: TYPE_NAMES[issue.expected] ?? message('input.an-object'), found })
    case 'invalid_value':
      return message('input.not-one-of', { found, allowed: issue.values.join(', ') })
    case 'unrecognized_keys':
      return message('input.unknown-field', { names: issue.keys.slice(0, FAULTS_SHOWN).map(show).join(', ') })
    case 'too_big': {
      const limit = Number(issue.maximum)
      if (Array.isArray(value)) return message('input.too-many', { count: value.length, limit })
      return typeof value === 'string'
        ? message('input.too-long', { limit })
        : message('input.too-big', { found, limit })
    }
    case 'too_small':
      if (issue.origin !== 'number' && issue.origin !== 'int') return message('input.empty')
      return message(issue.inclusive ? 'input.too-small' : 'input.not-above', { found, limit: Number(issue.minimum) })
    case 'custom':
      return message('input.text', { text: issue.message })
    default:
      return message('input.at', { place: found, cause: issue.message })
  }
}

export function faultsOfIssues(issues: z.core.$ZodIssue[], input: unknown): Fault[] {
  return issues.map((issue) => ({ path: issue.path, cause: causeOfIssue(issue, valueAt(input, issue.path)) }))
}

/** As in `robots[3] ("R4").battery`: the id spares the reader counting entries. */
export function placeOf(path: Path, input: unknown): string {
  const steps = path.map((key, depth) => {
    if (typeof key !== 'number') return `${depth ? '.' : ''}${String(key)}`
    const name = valueAt(input, [...path.slice(0, depth + 1), 'id'])
    return typeof name === 'string' ? `[${key}] (${show(name) as string})` : `[${key}]`
  })
  return steps.join('')
}

export function refusal(faults: Fault[], input: unknown): UserError {
  const shown = faults
    .slice(0, FAULTS_SHOWN)
    .map(({ path, cause }) => (path.length ? message('input.at', { place: placeOf(path, input), cause }) : cause))
  if (faults.length > FAULTS_SHOWN) shown.push(message('input.more', { count: faults.length - FAULTS_SHOWN }))
  return new UserError(message('input.several', { faults: shown }))
}

/** The input in the schema's shape, or a `UserError` that names the places and causes. */
export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input)
  if (!result.success) throw refusal(faultsOfIssues(result.error.issues, input), input)
  return result.data
}

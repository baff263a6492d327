import { FAILSAFE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEEPEST, MOST_OBJECTS, occurrences } from './json'
import { at, refuseTooMany } from './refusals'

/** Every value is text, and no tag builds anything. */
const SCHEMA = FAILSAFE_SCHEMA.withTags(mergeTag)
/** A web page gives non-breaking spaces for the indent, and after a colon. */
const PASTED_SPACES = /(?<=^|[:,-])[ \u00A0]*\u00A0/gm
const NOTHING = /^(null|Null|NULL|~)$/
/** The same allowance as for objects, with three values in each. */
const MOST_VALUES = 4 * MOST_OBJECTS

/** More than a list's title may have. */
const LINES_LOOKED_AT = 60
const KNOWN_KEYS = [/^["']?levels["']?:\s*([{#&]|$)/m, /^["']?resolution["']?: /m]
const YAML_LINE = /^\s*(-(\s|$)|---|%YAML|["']?[\w.-]+["']?:(\s|$))/

/** A list's title may read "Hall: 4" too, but its rows do not. */
export function isYaml(text: string): boolean {
  const lines = text
    .slice(0, 10_000)
    .split('\n')
    .filter((line) => /^\s*[^\s#]/.test(line))
    .slice(0, LINES_LOOKED_AT)
  if (!lines.length || !YAML_LINE.test(lines[0])) return false
  return KNOWN_KEYS.some((key) => key.test(text)) || (lines.length > 1 && lines.every((line) => YAML_LINE.test(line)))
}

/** An alias may repeat a part any number of times, or hold itself. So the limits count what it stands for. */
function tidyWithinLimits(root: unknown): void {
  let [objects, values] = [0, 0]
  function visit(holder: Record<string, unknown>, depth: number): void {
    if (depth > DEEPEST) throw new UserError(message('file.too-deep', { limit: DEEPEST }))
    const names = Object.keys(holder)
    if (++objects > MOST_OBJECTS) refuseTooMany(objects, MOST_OBJECTS, message('file.objects'))
    if ((values += names.length) > MOST_VALUES) refuseTooMany(values, MOST_VALUES, message('file.values'))
    for (const name of names) {
      const value = holder[name]
      if (typeof value === 'object' && value) visit(value as typeof holder, depth + 1)
      else if (value === null || NOTHING.test(value as string)) holder[name] = ''
    }
  }
  visit({ root }, 0)
}

/** Numbers and flags come as text, and what is null as empty text. */
export function parseYaml(text: string): unknown {
  refuseTooMany(
    ['{', '[', '- '].reduce((sum, mark) => sum + occurrences(text, mark), 0),
    MOST_OBJECTS,
    message('file.objects'),
  )
  try {
    const value = load(
      text.replace(PASTED_SPACES, (spaces) => ' '.repeat(spaces.length)),
      { schema: SCHEMA, maxDepth: DEEPEST },
    )
    tidyWithinLimits(value)
    return value
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    if (error.reason.includes('maxDepth')) throw new UserError(message('file.too-deep', { limit: DEEPEST }))
    const cause = message('yaml.broken', { cause: error.reason })
    const { mark } = error
    throw new UserError(
      mark ? at(message('file.line-column', { line: mark.line + 1, column: mark.column + 1 }), cause) : cause,
    )
  }
}

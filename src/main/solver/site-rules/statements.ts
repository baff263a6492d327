import { message } from '@shared/messages'
import type { RuleFault } from '@shared/plan'
import { faultAt, isSymbol, type Token } from './lexer'

export interface Statement {
  /** Up to and with the full stop. */
  tokens: Token[]
  /** Of a preference: its square brackets and what stands between them. */
  tail: Token[]
}

const nesting = (token: Token): number => Number(isSymbol(token, '(', '{')) - Number(isSymbol(token, ')', '}'))

/** The parts between separators that no bracket encloses. */
export function split(tokens: Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    depth += nesting(token)
    if (!depth && isSymbol(token, separator)) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts
}

/** Where the atom or term that starts with the name at `start` ends. */
export function endOfAtom(tokens: Token[], start: number): number {
  if (!isSymbol(tokens[start + 1], '(')) return start + 1
  let depth = 0
  for (let at = start + 1; at < tokens.length; at++) {
    depth += nesting(tokens[at])
    if (!depth) return at + 1
  }
  return tokens.length
}

export function statementsOf(tokens: Token[], faults: RuleFault[]): Statement[] {
  const statements: Statement[] = []
  const next = (symbol: string, from: number): number => {
    for (let at = from; at < tokens.length; at++) if (isSymbol(tokens[at], symbol)) return at
    return -1
  }
  for (let start = 0; start < tokens.length;) {
    const stop = next('.', start)
    const weighted = isSymbol(tokens[start], ':~')
    const end = weighted ? (isSymbol(tokens[stop + 1], '[') ? next(']', stop) : -1) : stop
    // A second `:-` starts the next rule, and tells more than what clingo would make of the two.
    const necks = tokens.slice(start, stop < 0 ? undefined : stop).filter((token) => isSymbol(token, ':-', ':~'))
    if (stop < 0 || necks.length > 1 || end < 0) {
      faults.push(faultAt(tokens[start], message(stop < 0 || necks.length > 1 ? 'rules.full-stop' : 'rules.weight')))
      break
    }
    statements.push({ tokens: tokens.slice(start, stop + 1), tail: tokens.slice(stop + 1, end + 1) })
    start = end + 1
  }
  return statements
}

export const isHelper = ({ tokens }: Statement): boolean => !isSymbol(tokens[0], ':-', ':~')

/** The names in a helper's body that may be predicates. Under `not`, a condition or a count, more can mean less. */
function dependenciesOf({ tokens }: Statement): { name: string; positive: boolean }[] {
  const body = tokens.slice(endOfAtom(tokens, 0))
  const conditional = split(body, ':').length > 1
  let parentheses = 0
  let braces = 0
  return body.flatMap((token, at) => {
    if (isSymbol(token, '(', ')')) parentheses += nesting(token)
    else braces += nesting(token)
    if (token.kind !== 'name' || parentheses) return []
    return { name: token.text, positive: !braces && !conditional && body[at - 1]?.text !== 'not' }
  })
}

/** The helpers that depend on themselves, each with whether it does so only positively. */
export function recursiveHelpers(statements: Statement[]): { head: Token; positive: boolean }[] {
  const helpers = statements.filter(isHelper).map((one) => ({ head: one.tokens[0], needs: dependenciesOf(one) }))
  const byName = Map.groupBy(helpers, ({ head }) => head.text)
  const reached = new Map<string, Set<string>>()
  const reachedFrom = (start: string): Set<string> => {
    if (!reached.has(start)) {
      const names = new Set([start])
      for (const name of names)
        for (const { needs } of byName.get(name) ?? []) for (const need of needs) names.add(need.name)
      reached.set(start, names)
    }
    return reached.get(start)!
  }
  return helpers.flatMap(({ head, needs }) => {
    const circular = needs.filter(({ name }) => reachedFrom(name).has(head.text))
    return circular.length ? { head, positive: circular.every(({ positive }) => positive) } : []
  })
}

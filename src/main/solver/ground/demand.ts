import type { SiteRules } from '../site-rules/compile'
import { isSymbol, type Token } from '../site-rules/lexer'
import { endOfAtom, isHelper, split, type Statement } from '../site-rules/statements'
import { PREFIX, VOCABULARY } from '../site-rules/vocabulary'

// A large round has millions of atoms such as `takes(R,T)`, and a rule mostly cares for few of them. The conditions
// that stand beside an atom, and do not depend on the plan, say which. Leaving one out only lets more atoms in, so
// whatever is not plain is left out.

const PLAN_WORDS = [...VOCABULARY].filter(([, { ofMove }]) => ofMove).map(([name]) => name)
const COMPARISONS = ['<', '<=', '>', '>=', '=', '!=']

/** These predicates, and the helpers that depend on them. */
export function wordsUsing(statements: Statement[], predicates: string[]): Set<string> {
  const words = new Set(predicates)
  const helpers = statements.filter(isHelper)
  for (const word of words) {
    for (const { tokens } of helpers) {
      if (tokens.some(({ kind, text }) => kind === 'name' && text === word)) words.add(tokens[0].text)
    }
  }
  return words
}

const isPlain = ([token, ...more]: Token[]): boolean =>
  !more.length && ['variable', 'string', 'number'].includes(token?.kind)

const argumentsOf = (atom: Token[]): Token[][] => (atom.length > 1 ? split(atom.slice(2, -1), ',') : [])

const isPlainAtom = (literal: Token[]): boolean =>
  literal[0]?.kind === 'name' && endOfAtom(literal, 0) === literal.length && argumentsOf(literal).every(isPlain)

/** The literals that must hold wherever the token at this place matters: those of the body, and of its own count. */
function literalsAround(tokens: Token[], at: number): Token[][] {
  const body = tokens.slice(tokens.findIndex((token) => isSymbol(token, ':-', ':~')) + 1, -1)
  // After a colon, commas no longer part the literals of the body.
  const literals = split(body, ':').length > 1 ? [] : split(body, ';').flatMap((part) => split(part, ','))
  const open = tokens.findLastIndex((token, index) => index < at && isSymbol(token, '{', '}'))
  if (!isSymbol(tokens[open], '{')) return literals
  const close = tokens.findIndex((token, index) => index > at && isSymbol(token, '}'))
  const element = split(tokens.slice(open + 1, close), ';').find((part) => part.includes(tokens[at]))!
  return [...literals, ...split(split(element, ':')[1] ?? [], ',')]
}

/** Choice rules for the plan's atoms that the rules can ask about, out of `may(Predicate,Place,Value)`. */
export function demandRules({ statements, names }: SiteRules): string {
  const ofPlan = wordsUsing(statements, PLAN_WORDS)
  const write = ({ kind, text }: Token): string =>
    kind === 'name' ? PREFIX + text : kind === 'string' ? names.termOf(text) : text

  function ruleFor(tokens: Token[], at: number): string {
    const { text: predicate } = tokens[at]
    const atom = tokens.slice(at, endOfAtom(tokens, at))
    const given = atom.some((token) => isSymbol(token, ';')) ? [] : argumentsOf(atom)
    // No variable of a site rule begins with a prime.
    const values = VOCABULARY.get(predicate)!.takes.map((_, place) =>
      given[place] && isPlain(given[place]) && given[place][0].text !== '_' ? write(given[place][0]) : `'Any${place}`,
    )
    const around = literalsAround(tokens, at)
    const atoms = around.filter((literal) => isPlainAtom(literal) && !ofPlan.has(literal[0].text))
    const known = new Set([...values, ...atoms.flat().map(write)])
    const isKnown = (token: Token): boolean =>
      isPlain([token]) && (token.kind !== 'variable' || (token.text !== '_' && known.has(token.text)))
    const comparisons = around.filter(
      ([left, operator, right, ...more]) =>
        right && !more.length && isSymbol(operator, ...COMPARISONS) && isKnown(left) && isKnown(right),
    )
    const conditions = [
      ...values.map((value, place) => `may(${predicate},${place},${value})`),
      ...[...atoms, ...comparisons].map((literal) => literal.map(write).join(' ')),
    ]
    return `{ ${PREFIX}${predicate}(${values.join()}) } :- ${conditions.join(', ')}.`
  }

  const isPlanAtom = ({ kind, text }: Token): boolean => kind === 'name' && Boolean(VOCABULARY.get(text)?.ofMove)
  return statements
    .flatMap(({ tokens }) => tokens.flatMap((token, at) => (isPlanAtom(token) ? ruleFor(tokens, at) : [])))
    .join('\n')
}

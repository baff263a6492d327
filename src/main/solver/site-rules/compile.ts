import { message } from '@shared/messages'
import type { RuleFault } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { faultAt, isSymbol, lex, type Token } from './lexer'
import { HIGHEST_NUMBER, priorityOf } from './priorities'
import { endOfAtom, isHelper, recursiveHelpers, split, statementsOf, type Statement } from './statements'
import { Names, PREFIX, VOCABULARY, type NameKind } from './vocabulary'

const LONGEST_NAME = 200

/** Site rules as clingo gets them. */
export interface SiteRules {
  /** Line for line like the text. Its nth constraint derives `violation(site_rule,n)`. */
  program: string
  statements: Statement[]
  constraints: { line: number; name: string }[]
  /** Those at which there are preferences. */
  priorities: Set<number>
  /** No preference can have a weight below zero. */
  onlyPenalties: boolean
  uses: Set<string>
  names: Names
  /** For each line of `program`, the token behind what starts at a column. */
  origins: Map<number, { column: number; token: Token }[]>
  faults: RuleFault[]
  /** These match nothing. That is a slip in a new rule, but no fault once a task has been delivered. */
  unknownNames: RuleFault[]
}

class Compiler {
  readonly rules: SiteRules
  private readonly lines: string[] = []
  private readonly comments: Map<number, string>
  private readonly expectedKinds = new Map<Token, NameKind>()

  constructor(private readonly scenario: Scenario) {
    const { tokens, comments, faults } = lex(scenario.site.rules ?? '')
    this.comments = comments
    this.rules = {
      program: '',
      statements: [],
      constraints: [],
      priorities: new Set(),
      onlyPenalties: true,
      uses: new Set(),
      names: new Names(scenario),
      origins: new Map(),
      faults,
      unknownNames: [],
    }
    const statements = faults.length ? [] : statementsOf(tokens, faults)
    this.rules.statements = statements
    statements.forEach((statement, index) => this.addStatement(statement, index))
    for (const { head, positive } of faults.length ? [] : recursiveHelpers(statements)) {
      // With such a circle one plan could have several answers, or none and no name for it.
      if (!positive) faults.push(faultAt(head, message('rules.circular', { name: head.text })))
    }

    const declarations = [...VOCABULARY].map(([name, { takes }]) => `#defined ${PREFIX}${name}/${takes.length}.`)
    const levels = [...this.rules.priorities].map((priority) => `:~ #true. [0@${priority}]`)
    this.rules.program = [...Array.from(this.lines, (line) => line ?? ''), ...declarations, ...levels].join('\n')
  }

  private addStatement(statement: Statement, index: number): void {
    const { tokens, tail } = statement
    const [first] = tokens
    const { faults, constraints } = this.rules
    if (isHelper(statement)) {
      if (first.kind !== 'name' || !isSymbol(tokens[endOfAtom(tokens, 0)], ':-', '.')) {
        faults.push(faultAt(first, message(isSymbol(first, '@') ? 'rules.call' : 'rules.head')))
        return
      }
      if (VOCABULARY.has(first.text)) faults.push(faultAt(first, message('rules.reserved', { name: first.text })))
    } else if (isSymbol(first, ':-')) {
      this.write(first, `violation(site_rule,${constraints.length})`)
      constraints.push({ line: first.line, name: this.commentAbove(first.line) })
    }
    tokens.forEach((token, at) => token.kind === 'name' && this.noteAtom(tokens, at))
    this.copy(tokens)
    if (tail.length) this.addWeight(tail, index)
  }

  /** `[WEIGHT@PRIORITY, TERMS…]`. The statement's number joins the terms, so that each preference counts by itself. */
  private addWeight(tail: Token[], statement: number): void {
    const { rules } = this
    const [head, ...terms] = split(tail.slice(1, -1), ',')
    const [weight, named, ...rest] = split(head, '@')
    const text = named?.map((token) => token.text).join('') ?? 'last'
    const priority = rest.length ? undefined : priorityOf(text, this.scenario.settings.policy)
    if (!weight.length) return void rules.faults.push(faultAt(tail[0], message(named ? 'rules.call' : 'rules.weight')))
    if (!priority) {
      return void rules.faults.push(
        faultAt(named[0] ?? tail[0], message('rules.priority', { found: text, limit: HIGHEST_NUMBER })),
      )
    }
    rules.priorities.add(priority.value)
    rules.onlyPenalties &&= weight.length === 1 && weight[0].kind === 'number'
    if (Number(weight[0].text) * priority.scale >= 2 ** 31) {
      rules.faults.push(
        faultAt(
          weight[0],
          message('rules.number', { found: weight[0].text, limit: Math.floor(2 ** 31 / priority.scale) }),
        ),
      )
    }

    this.write(tail[0], '[ (')
    this.copy(weight)
    this.write(weight.at(-1)!, `) * ${priority.scale} @ ${priority.value}, site, ${statement}`)
    for (const term of terms) {
      this.write(term[0] ?? tail.at(-1), ',')
      this.copy(term)
    }
    this.write(tail.at(-1)!, ']')
  }

  /** Notes which kind of name each argument of a vocabulary predicate should be. */
  private noteAtom(tokens: Token[], at: number): void {
    const predicate = VOCABULARY.get(tokens[at].text)
    if (!predicate || !isSymbol(tokens[at + 1], '(')) return
    this.rules.uses.add(tokens[at].text)
    for (const pooled of split(tokens.slice(at + 2, endOfAtom(tokens, at) - 1), ';')) {
      const values = split(pooled, ',')
      if (values.length !== predicate.takes.length) continue
      values.forEach(([token, ...more], place) => {
        const kind = predicate.takes[place]
        if (!token || more.length || token.kind === 'variable') return
        if (kind === 'number') {
          if (token.kind !== 'number')
            this.rules.faults.push(faultAt(token, message('rules.not-a-number', { found: token.text })))
        } else if (token.kind === 'string') this.expectedKinds.set(token, kind)
        else this.rules.faults.push(faultAt(token, message('rules.unquoted', { name: token.text })))
      })
    }
  }

  private copy(tokens: Token[]): void {
    const { names, faults, unknownNames } = this.rules
    for (const token of tokens) {
      if (isSymbol(token, '@')) faults.push(faultAt(token, message('rules.call')))
      else if (token.kind === 'name') this.write(token, PREFIX + token.text)
      else if (token.kind !== 'string') this.write(token, token.text)
      else {
        const kind = this.expectedKinds.get(token)
        if (!names.has(token.text, kind)) {
          unknownNames.push(faultAt(token, message(`rules.unknown-${kind ?? 'name'}`, { name: token.text })))
        }
        this.write(token, names.termOf(token.text))
      }
    }
  }

  private write(token: Token, text: string): void {
    const { origins } = this.rules
    const before = this.lines[token.line - 1] ?? ''
    if (!origins.has(token.line)) origins.set(token.line, [])
    origins.get(token.line)!.push({ column: before.length + 1, token })
    this.lines[token.line - 1] = `${before}${text} `
  }

  private commentAbove(line: number): string {
    const parts: string[] = []
    for (let above = line - 1; this.comments.get(above); above--) parts.unshift(this.comments.get(above)!)
    return parts.join(' ').replace(/\.$/, '').slice(0, LONGEST_NAME)
  }
}

/** Undefined if the site's rules are no more than comments. */
export function compileRules(scenario: Scenario): SiteRules | undefined {
  if (!scenario.site.rules?.trim()) return undefined
  const { rules } = new Compiler(scenario)
  return rules.origins.size || rules.faults.length ? rules : undefined
}

/** For rules that clingo did not finish grounding. The likeliest culprit is one that feeds itself. */
export function endlessRuleFault({ site, settings }: Scenario): RuleFault {
  const statements = statementsOf(lex(site.rules ?? '').tokens, [])
  const ranged = statements.find(({ tokens }) => tokens.some((token) => isSymbol(token, '..')))
  const culprit = recursiveHelpers(statements)[0]?.head ?? (ranged ?? statements[0])?.tokens[0]
  return { line: culprit?.line ?? 1, message: message('rules.endless', { seconds: settings.timeLimitSeconds }) }
}

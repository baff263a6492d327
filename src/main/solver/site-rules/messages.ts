import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { RuleFault } from '@shared/plan'
import type { SiteRules } from './compile'
import { faultAt, type Token } from './lexer'
import { VOCABULARY } from './vocabulary'

const FAULTS_SHOWN = 5

/** The text of the site rules has faults, so nothing can be planned under them. */
export class RulesRefused extends UserError {
  constructor(readonly faults: RuleFault[]) {
    const shown = faults
      .slice(0, FAULTS_SHOWN)
      .map(({ line, message: cause }) => message('rules.at-line', { line, cause }))
    super(message('input.several', { faults: shown }))
  }
}

function causeOf(text: string, token: Token): Message | undefined {
  // clingo also lists variables of its own making, whose names begin with #.
  const unsafe = /note: '([^#].*)' is unsafe/.exec(text)
  if (unsafe) return message('rules.unsafe', { name: unsafe[1] })
  if (text.includes('is unsafe')) return message('rules.unsafe', { name: '_' })
  if (text.includes('syntax error')) return message('rules.syntax', { found: token.text })
  if (text.includes('does not occur in any rule head')) {
    const count = VOCABULARY.get(token.text)?.takes.length
    return count
      ? message('rules.arity', { name: token.text, count })
      : message('rules.unknown-predicate', { name: token.text })
  }
  return text.startsWith('error') ? message('input.text', { text: text.split('\n')[0] }) : undefined
}

/** Puts what clingo said about the compiled rules in the terms of their text. */
export function faultsInMessages({ origins }: SiteRules, messages: string): RuleFault[] {
  const faults = new Map<string, RuleFault>()
  for (const block of messages.split('\n\n')) {
    const [, line, column, text] = /^\S+?:(\d+):(\d+)\S* (.*)/s.exec(block.trim()) ?? []
    const token = origins.get(Number(line))?.findLast((origin) => origin.column <= Number(column))?.token
    const cause = token && causeOf(text, token)
    if (cause) faults.set(`${line} ${JSON.stringify(cause)}`, faultAt(token, cause))
  }
  return [...faults.values()]
}

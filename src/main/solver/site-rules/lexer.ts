import { message, type Message } from '@shared/messages'
import type { RuleFault } from '@shared/plan'

// clingo never sees the text of site rules, only a program written anew from these tokens. Whatever is not
// recognised here cannot reach it, however clingo would have read it.

export interface Token {
  kind: 'name' | 'variable' | 'number' | 'string' | 'keyword' | 'symbol'
  /** For a string, without its quotes and escapes. */
  text: string
  line: number
  column: number
}

export interface Lexed {
  tokens: Token[]
  /** The text of each `%` comment that has a line to itself, by line. */
  comments: Map<number, string>
  faults: RuleFault[]
}

const KEYWORDS = new Set(['not', '#count', '#sum', '#sum+', '#min', '#max', '#true', '#false', '#inf', '#sup'])
const LARGEST_NUMBER = 2 ** 31 - 1

const PATTERNS = {
  space: /\s+/y,
  comment: /%(?!\*).*/y,
  string: /"(?:[^\\"\n]|\\["\\n])*"/y,
  fraction: /\d+\.\d+/y,
  number: /\d+/y,
  name: /_*[a-z][\w']*/y,
  variable: /_*[A-Z][\w']*|_/y,
  directive: /#sum\+|#\w*/y,
  symbol: /:-|:~|\.\.|\*\*|[<>!=]=|<>|[-+*/\\<>=|(){}[\],;:.@]/y,
}

export const faultAt = ({ line, column }: Pick<Token, 'line' | 'column'>, cause: Message): RuleFault => ({
  line,
  column,
  message: cause,
})

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text)

/** As in clingo, block comments nest, and a line comment inside one hides the rest of its line. -1 if never closed. */
function endOfBlockComment(text: string, start: number): number {
  const marks = /%\*|\*%|%[^\n]*/g
  marks.lastIndex = start
  let depth = 0
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '%*') depth++
    else if (mark[0] === '*%' && --depth === 0) return marks.lastIndex
  }
  return -1
}

function nextLexeme(text: string, at: number): [keyof typeof PATTERNS | 'other', string] {
  if (text.startsWith('%*', at)) {
    const end = endOfBlockComment(text, at)
    return end < 0 ? ['other', text.slice(at)] : ['space', text.slice(at, end)]
  }
  for (const [kind, pattern] of Object.entries(PATTERNS)) {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match) return [kind as keyof typeof PATTERNS, match[0]]
  }
  return ['other', String.fromCodePoint(text.codePointAt(at)!)]
}

function whyNoToken(lexeme: string): Message {
  if (lexeme.startsWith('%*')) return message('rules.open-comment')
  if (lexeme === '"') return message('rules.open-string')
  return /['‘’‚“”„«»]/.test(lexeme)
    ? message('rules.quotes', { found: lexeme })
    : message('rules.character', { found: lexeme })
}

/** Stops at the first fault, since what follows it cannot be read with confidence. */
export function lex(source: string): Lexed {
  const text = source.replace(/\r\n?/g, '\n')
  const lexed: Lexed = { tokens: [], comments: new Map(), faults: [] }
  let line = 1
  let lineStart = 0

  for (let at = 0; at < text.length && !lexed.faults.length;) {
    const [kind, lexeme] = nextLexeme(text, at)
    const place = { line, column: at - lineStart + 1 }
    const add = (as: Token['kind'], value = lexeme): void => void lexed.tokens.push({ kind: as, text: value, ...place })
    const refuse = (cause: Message): void => void lexed.faults.push(faultAt(place, cause))

    if (kind === 'comment') {
      if (lexed.tokens.at(-1)?.line !== line) lexed.comments.set(line, lexeme.replace(/^%+/, '').trim())
    } else if (kind === 'string')
      add(
        kind,
        lexeme.slice(1, -1).replace(/\\(.)/g, (_, char) => (char === 'n' ? '\n' : char)),
      )
    else if (KEYWORDS.has(lexeme)) add('keyword')
    else if (kind === 'directive')
      refuse(message(/^#m..imi[sz]e/.test(lexeme) ? 'rules.minimize' : 'rules.directive', { found: lexeme }))
    else if (kind === 'fraction' || (kind === 'number' && Number(lexeme) > LARGEST_NUMBER)) {
      refuse(message('rules.number', { found: lexeme.slice(0, 30), limit: LARGEST_NUMBER }))
    } else if (kind === 'number') add(kind, String(Number(lexeme)))
    else if (kind === 'other') refuse(whyNoToken(lexeme))
    else if (kind !== 'space') add(kind)

    if (lexeme.includes('\n')) {
      line += lexeme.split('\n').length - 1
      lineStart = at + lexeme.lastIndexOf('\n') + 1
    }
    at += lexeme.length
  }
  return lexed
}

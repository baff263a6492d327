/** What a cell's number format says about the meaning of its number. */
export interface NumberFormat {
  kind?: 'percent' | 'time'
  /** The format "R"0000 shows 42 as R0042, and 0.0" mm" gives it a unit. */
  before?: string
  digits?: number
  after?: string
}

const BUILT_IN_PERCENT = [9, 10]
const BUILT_IN_TIME_RANGES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
]

const NUMBER_AMID_TEXT = /^((?:"[^"]*"|\\.|[ -])*)([#0,.]+)((?:"[^"]*"|\\.| )*)$/

const unquoted = (text: string): string => text.replace(/"([^"]*)"|\\(.)/g, '$1$2')

export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (BUILT_IN_PERCENT.includes(id)) return { kind: 'percent' }
    return BUILT_IN_TIME_RANGES.some(([first, last]) => id >= first && id <= last) ? { kind: 'time' } : {}
  }
  // Quoted and escaped characters are only shown: 0" %" does not multiply by 100.
  const active = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard/gi, '')
  if (active.includes('%')) return { kind: 'percent' }
  if (/[dmyhs]/i.test(active)) return { kind: 'time' }
  const [, before = '', number = '', after = ''] = NUMBER_AMID_TEXT.exec(code.slice(0, 255)) ?? []
  return { before: unquoted(before), digits: /^0+$/.test(number) ? number.length : 0, after: unquoted(after) }
}

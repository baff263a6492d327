import { format } from 'numfmt'

/** What a cell's number format says about the meaning of its number. */
export interface NumberFormat {
  kind?: 'percent' | 'time'
  /** Such as "R"0000, which shows 42 as R0042. Absent where the number's own digits say more. */
  code?: string
}

const BUILT_IN_CODES: Record<number, string> = { 1: '0', 2: '0.00', 3: '0', 4: '0.00' }
const BUILT_IN_PERCENT = [9, 10]
const BUILT_IN_TIME_RANGES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
]
const LONGEST_CODE = 255

export function numberFormat(id: number, given: string | undefined): NumberFormat {
  if (given === undefined) {
    if (BUILT_IN_PERCENT.includes(id)) return { kind: 'percent' }
    const isTime = BUILT_IN_TIME_RANGES.some(([first, last]) => id >= first && id <= last)
    return isTime ? { kind: 'time' } : { code: BUILT_IN_CODES[id] }
  }
  const code = given.slice(0, LONGEST_CODE)
  // Quoted and escaped characters are only shown: 0" %" does not multiply by 100.
  const active = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard/gi, '')
  if (active.includes('%')) return { kind: 'percent' }
  if (/[dmyhs]/i.test(active)) return { kind: 'time' }
  // An exponent hides digits, and the mark between thousands depends on who looks.
  if (/e[+-]/i.test(active) || /^(General|Standard|@)$/i.test(code)) return {}
  return { code: code.replaceAll('#,##0', '0') }
}

/** Undefined for a format that cannot be read, or that shows no digit. */
export function shown(code: string, value: number): string | undefined {
  const text = format(code, value, { throws: false, invalid: '' }).trim()
  return /\d/.test(text) ? text : undefined
}

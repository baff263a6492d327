import type { Language } from '@shared/messages'

type Value = string | number | boolean | undefined

/** Without a byte-order mark, Excel reads a file in the system's code page, whatever its language. */
export const CSV_START = '\uFEFF'

/** German Excel splits at semicolons and wants decimal commas. */
const DIALECTS = {
  en: { delimiter: ',', decimalMark: '.' },
  de: { delimiter: ';', decimalMark: ',' },
}

/** A spreadsheet runs a cell that begins like this, even in quotes; after an apostrophe it is text. */
const LIKE_A_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/

/** Any delimiter is quoted, since a spreadsheet with other settings splits at its own. */
const NEEDS_QUOTES = /[",;\t\r\n]/

export function csvLine(values: Value[], language: Language): string {
  const { delimiter, decimalMark } = DIALECTS[language]
  const fields = values.map((value) => {
    if (typeof value === 'number') return String(value).replace('.', decimalMark)
    if (typeof value !== 'string') return String(value ?? '')
    const text = LIKE_A_FORMULA.test(value) ? `'${value}` : value
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  })
  return `${fields.join(delimiter)}\r\n`
}

type Cell = string | number

/** Three significant digits are all that a benchmark can stand behind. */
export const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

export function markdownTable(head: string[], rows: Cell[][]): string {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`
  return [line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n')
}

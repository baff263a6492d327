/** Ids are any text, and must neither break a row nor steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

export function table(head: string[], rows: string[][]): string[] {
  if (!rows.length) return []
  const cells = [head, ...rows].map((row) => row.map(printable))
  const widths = head.map((_, column) => cells.reduce((width, row) => Math.max(width, row[column].length), 0))
  const pad = (cell: string, column: number): string =>
    ['Metres', 'Battery'].includes(head[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column])
  return ['', ...cells.map((row) => row.map(pad).join('  ').trimEnd())]
}

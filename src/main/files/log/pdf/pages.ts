import PDFDocument from 'pdfkit'
import { COLOURS, Pen, type TextStyle } from './pen'

// In points, on A4.
export const LEFT = 42
export const WIDTH = 511
const TOP = 42
const BOTTOM = 785
const FOOTER = 812

const LINE_SPACING = 1.35
const CELL: TextStyle = { size: 8 }
const CELL_PADDING = 3
const CELL_GAP = 8
const MOST_CELL_LINES = 12

export interface TableColumn {
  heading: string
  /** One column has none, and takes the rest of the page. */
  width?: number
  align?: 'right'
}

/** A document that is filled from top to bottom, and takes a new page where one is needed. */
export class Pages {
  readonly document: PDFKit.PDFDocument
  readonly pen: Pen
  y = TOP

  constructor(title: string, lang: string) {
    const info = { Title: title, Creator: 'Yardmaster' }
    this.document = new PDFDocument({ size: 'A4', margin: 0, bufferPages: true, info, lang, displayTitle: true })
    this.pen = new Pen(this.document)
  }

  paragraph(text: string, style: TextStyle): void {
    for (const line of this.pen.wrap(text, WIDTH, style, 6)) {
      this.makeRoom(style.size * LINE_SPACING)
      this.pen.write(line, LEFT, this.y + style.size, style)
      this.y += style.size * LINE_SPACING
    }
  }

  heading(text: string): void {
    this.y += 18
    this.makeRoom(80)
    this.paragraph(text, { size: 11.5, bold: true })
    this.y += 3
  }

  /** The head is repeated on each page. With `goesOn`, the rows continue the table before. */
  table(columns: TableColumn[], rows: string[][], goesOn = false): void {
    const headStyle = { ...CELL, bold: true, colour: COLOURS.muted }
    const headings = columns.map(({ heading }) => heading)
    const drawHead = (): void => this.row(columns, headings, headStyle)
    if (!goesOn) drawHead()
    for (const row of rows) this.row(columns, row, CELL, drawHead)
  }

  rule(y: number, left = LEFT): void {
    this.document.moveTo(left, y).lineTo(LEFT + WIDTH, y)
    this.document.lineWidth(0.5).stroke(COLOURS.rule)
  }

  /** Adds the footers, and gives the finished file. */
  finish(footer: string, pageLabel: (page: number, pages: number) => string): AsyncIterable<Uint8Array> {
    const style = { size: 7.5, colour: COLOURS.muted }
    const [line] = this.pen.wrap(footer, WIDTH - 90, style, 1)
    const { count } = this.document.bufferedPageRange()
    for (let page = 0; page < count; page++) {
      this.document.switchToPage(page)
      this.pen.write(line, LEFT, FOOTER, style)
      this.pen.write(pageLabel(page + 1, count), LEFT + WIDTH, FOOTER, { ...style, align: 'right' })
    }
    this.document.end()
    return this.document as AsyncIterable<Uint8Array>
  }

  private row(columns: TableColumn[], texts: string[], style: TextStyle, onNewPage?: () => void): void {
    const rest = columns.reduce((left, { width }) => (width ? left - width - CELL_GAP : left), WIDTH)
    const widths = columns.map(({ width }) => width ?? rest)
    const cells = texts.map((text, index) => this.pen.wrap(text, widths[index], style, MOST_CELL_LINES))
    const lineHeight = style.size * LINE_SPACING
    const height = Math.max(...cells.map((lines) => lines.length)) * lineHeight + 2 * CELL_PADDING
    if (this.makeRoom(height)) onNewPage?.()
    let left = LEFT
    for (const [index, { align }] of columns.entries()) {
      for (const [count, line] of cells[index].entries()) {
        const baseline = this.y + CELL_PADDING + style.size + count * lineHeight
        this.pen.write(line, align ? left + widths[index] : left, baseline, { ...style, align })
      }
      left += widths[index] + CELL_GAP
    }
    this.y += height
    this.rule(this.y)
  }

  /** Whether that took a new page. */
  private makeRoom(height: number): boolean {
    if (this.y + height <= BOTTOM) return false
    this.document.addPage()
    this.y = TOP
    return true
  }
}

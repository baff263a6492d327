import { Fonts, type FontName } from './fonts'

export const COLOURS = { ink: '#1b2430', muted: '#566170', rule: '#cfd5dd', panel: '#f1f3f6', warning: '#9a3412' }

export interface TextStyle {
  size: number
  bold?: boolean
  colour?: string
  align?: 'right' | 'centre'
}

interface Run {
  text: string
  font: FontName
  /** The script, if it is written from right to left. */
  rightToLeft?: RegExp
}

const RIGHT_TO_LEFT = [/\p{Script=Arabic}/u, /\p{Script=Hebrew}/u]
const graphemes = new Intl.Segmenter()
const lettersOf = (text: string): string[] =>
  /^[ -ÿ]*$/.test(text) ? [...text] : Array.from(graphemes.segment(text), ({ segment }) => segment)

/** Writes text in which each letter may need another font, which pdfkit's own line breaking cannot. */
export class Pen {
  private readonly fonts: Fonts

  constructor(private readonly document: PDFKit.PDFDocument) {
    this.fonts = new Fonts(document)
  }

  /** One line on the baseline `y`. `x` is its left end, right end or centre, as the style aligns it. */
  write(text: string, x: number, y: number, style: TextStyle): void {
    let left = x - (style.align ? this.width(text, style) / (style.align === 'right' ? 1 : 2) : 0)
    for (const run of this.runs(text, style)) {
      // With `features` pdfkit lays out the run as a whole, and so keeps the order of words written right to left.
      const options = { lineBreak: false, baseline: 'alphabetic' as const, features: run.rightToLeft ? [] : undefined }
      this.document.font(run.font, style.size).fillColor(style.colour ?? COLOURS.ink)
      this.document.text(run.text, left, y, options)
      left += this.document.widthOfString(run.text, options)
    }
  }

  width(text: string, style: TextStyle): number {
    const widths = this.runs(text, style).map((run) => this.document.font(run.font, style.size).widthOfString(run.text))
    return widths.reduce((sum, width) => sum + width, 0)
  }

  /** Breaks at spaces, and within a word that is too wide by itself. Text past `mostLines` gives way to an ellipsis. */
  wrap(text: string, width: number, style: TextStyle, mostLines: number): string[] {
    const lines = ['']
    let used = 0
    for (const word of text.split(/[\s\p{Cc}]+/u)) {
      const pieces = this.width(word, style) > width ? lettersOf(word) : [word]
      for (const [index, piece] of pieces.entries()) {
        const addition = index === 0 && used > 0 ? ` ${piece}` : piece
        used += this.width(addition, style)
        if (used <= width) lines.push(lines.pop() + addition)
        else if (lines.length === mostLines) return [...lines.slice(0, -1), `${lines.at(-1)}…`]
        else {
          lines.push(piece)
          used = this.width(piece, style)
        }
      }
    }
    return lines
  }

  private runs(text: string, { bold }: TextStyle): Run[] {
    const runs: Run[] = []
    const letters = lettersOf(text)
    for (const [index, letter] of letters.entries()) {
      const last = runs.at(-1)
      const font = this.fonts.forText(letter, bold ? 'bold' : 'regular')
      const withinRun = letter === ' ' && last?.rightToLeft?.test(letters[index + 1] ?? '')
      const rightToLeft = withinRun ? last?.rightToLeft : RIGHT_TO_LEFT.find((script) => script.test(letter))
      if (last?.font === font && last.rightToLeft === rightToLeft) last.text += letter
      else runs.push({ text: letter, font, rightToLeft })
    }
    return runs
  }
}

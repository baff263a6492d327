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
}

/** Words of Arabic or Hebrew, with the numbers and signs among them and a number after them. */
const RIGHT_TO_LEFT_PHRASE =
  /([\p{sc=Arabic}\p{sc=Hebrew}](?:[\p{sc=Arabic}\p{sc=Hebrew}\p{M}\d _-]*[\p{sc=Arabic}\p{sc=Hebrew}\p{M}\d])?)/u

/** The pieces of a line from left to right. The font turns the letters within each word; the words are turned here. */
const piecesOf = (line: string): string[] =>
  line
    .split(RIGHT_TO_LEFT_PHRASE)
    .flatMap((part, index) => (index % 2 ? part.match(/\p{Nd}+|[\p{L}\p{M}]+|./gu)!.reverse() : part))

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
      const options = { lineBreak: false, baseline: 'alphabetic' as const }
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
    const wanted = bold ? 'bold' : 'regular'
    return piecesOf(text).flatMap((piece) => {
      const runs: Run[] = []
      for (const letter of lettersOf(piece)) {
        const font = this.fonts.forText(letter, wanted)
        // Empty boxes would make two names look alike.
        const run = font
          ? { text: letter, font }
          : ({ text: `[U+${letter.codePointAt(0)!.toString(16).toUpperCase()}]`, font: wanted } as const)
        if (runs.at(-1)?.font === run.font) runs.at(-1)!.text += run.text
        else runs.push({ ...run })
      }
      return runs
    })
  }
}

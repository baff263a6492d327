import { message, say, type Language, type Message, type MessageCode } from '@shared/messages'
import { reportMessages } from '@shared/messages/report'
import type { LogReport } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { LEFT, Pages, WIDTH, type TableColumn } from './pages'
import { COLOURS } from './pen'

export const NOTE = { size: 8.5, colour: COLOURS.muted }

type Under<Code> = Code extends `report.${infer Name}` ? Name : never
type ReportWord = Under<MessageCode>

/** A report's pages, with the wording and the figures of its language. */
export class Writer {
  readonly pages: Pages
  private readonly title: string
  private readonly numbers: Intl.NumberFormat

  constructor(
    readonly report: LogReport,
    readonly language: Language,
  ) {
    const mark = report.simulated ? this.say(message('report.simulation')) : undefined
    this.title = [mark, report.day, report.shift, report.site].filter(Boolean).join(' · ')
    this.pages = new Pages(this.title, language)
    this.numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 0 })
  }

  heading(text: Message): void {
    this.pages.heading(this.say(text))
  }

  note(text: Message): void {
    this.pages.paragraph(this.say(text), NOTE)
  }

  /** Figures side by side, each above its name. */
  tiles(tiles: [name: ReportWord, figure: number | undefined][]): void {
    const { pages } = this
    const gap = 6
    const width = (WIDTH + gap) / tiles.length - gap
    pages.y += 12
    for (const [index, [name, value]] of tiles.entries()) {
      const left = LEFT + index * (width + gap)
      const figure = value === undefined ? '–' : this.number(value)
      pages.document.roundedRect(left, pages.y, width, 44, 3).fill(COLOURS.panel)
      pages.pen.write(figure, left + 7, pages.y + 21, { size: figure.length > 7 ? 10.5 : 14, bold: true })
      pages.pen.write(this.say({ code: `report.${name}` }), left + 7, pages.y + 35, { ...NOTE, size: 7.5 })
    }
    pages.y += 44
  }

  table(columns: TableColumn[], rows: string[][]): void {
    if (rows.length) this.pages.table(columns, rows)
    else this.note(message('report.none'))
  }

  column(name: ReportWord, width?: number, numeric = false): TableColumn {
    const heading = this.say({ code: `report.${name}` })
    return { heading: heading[0].toUpperCase() + heading.slice(1), width, align: numeric ? 'right' : undefined }
  }

  finish(): AsyncIterable<Uint8Array> {
    return this.pages.finish(this.title, (page, pages) => this.say(message('report.page', { page, pages })))
  }

  /** One of the log's codes in the report's language. Any other text stays as it is. */
  word(code = ''): string {
    const key = `report.word-${code}`
    return key in reportMessages ? this.say({ code: key as MessageCode }) : code
  }

  clock(at: number | undefined): string {
    return at === undefined ? '' : timeWithOffset(at, this.report.timeZone).slice(11, 19)
  }

  moment(at: number): string {
    const [day, time] = timeWithOffset(at, this.report.timeZone).slice(0, 16).split('T')
    return `${this.language === 'de' ? day.split('-').reverse().join('.') : day} ${time}`
  }

  duration(seconds: number): string {
    if (seconds < 120) return `${this.number(seconds)} s`
    return seconds < 7_200 ? `${this.number(seconds / 60)} min` : `${this.number(seconds / 3_600)} h`
  }

  number(value: number): string {
    return this.numbers.format(value)
  }

  say(text: Message): string {
    return say(text, this.language)
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import { message, say, type Language, type Message, type MessageCode } from '@shared/messages'
import { reportMessages } from '@shared/messages/report'
import type { LogReport, LogRow } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { TOTALS } from '../columns'
import { drawChart } from './chart'
import { digestOf, type Digest, type Latest } from './digest'
import { LEFT, Pages, WIDTH, type TableColumn } from './pages'
import { COLOURS } from './pen'

const NOTE = { size: 8.5, colour: COLOURS.muted }
const MOST_ROBOTS = 60
const MOST_ACTIVE_ALARMS = 50

/** In points. */
const WIDTHS = {
  time: 40,
  robot: 62,
  target: 84,
  decision: 64,
  outcome: 64,
  detail: undefined,
  distance: 48,
  approval: 72,
  operator: 70,
}
type LogColumn = keyof typeof WIDTHS

class HandOver {
  private readonly pages: Pages
  private readonly title: string
  private readonly numbers: Intl.NumberFormat

  constructor(
    private readonly report: LogReport,
    private readonly language: Language,
  ) {
    const mark = report.simulated ? this.say(message('report.simulation')) : undefined
    this.title = [mark, report.day, report.shift, report.site].filter(Boolean).join(' · ')
    this.pages = new Pages(this.title, language)
    this.numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 0 })
  }

  head({ operators }: Digest): void {
    const { pages, report } = this
    pages.paragraph(this.say(message('report.title')), { size: 10, colour: COLOURS.muted })
    pages.paragraph([report.site, report.shift].filter(Boolean).join(' · '), { size: 19, bold: true })
    pages.paragraph(`${this.moment(report.from)} – ${this.moment(report.to)} (${report.timeZone})`, { size: 9.5 })
    if (operators.size)
      pages.paragraph(this.say(message('report.signed-on', { names: [...operators].join(', ') })), NOTE)
    if (!report.simulated) return
    pages.y += 5
    pages.paragraph(this.say(message('report.simulation-notice')), { size: 10.5, bold: true, colour: COLOURS.warning })
  }

  totals(): void {
    const { pages } = this
    const gap = 6
    const width = (WIDTH + gap) / TOTALS.length - gap
    pages.y += 12
    for (const [index, total] of TOTALS.entries()) {
      const left = LEFT + index * (width + gap)
      const figure = this.numbers.format(this.report.totals[total])
      pages.document.roundedRect(left, pages.y, width, 44, 3).fill(COLOURS.panel)
      pages.pen.write(figure, left + 7, pages.y + 21, { size: figure.length > 7 ? 10.5 : 14, bold: true })
      pages.pen.write(this.say(message(`report.total-${total}`)), left + 7, pages.y + 35, { ...NOTE, size: 7.5 })
    }
    pages.y += 44
  }

  activeAlarms(): void {
    const { activeAlarms } = this.report
    if (!activeAlarms.length) return
    const shown = activeAlarms.slice(-MOST_ACTIVE_ALARMS)
    this.pages.heading(this.say(message('report.active-alarms', { count: activeAlarms.length })))
    if (shown.length < activeAlarms.length) {
      this.pages.paragraph(
        this.say(message('report.latest', { shown: shown.length, count: activeAlarms.length })),
        NOTE,
      )
    }
    const texts = shown.map((alarm) => [
      this.moment(alarm.raisedAt),
      this.word(alarm.priority),
      this.say(alarm.message),
    ])
    this.table([this.column('since', 76), this.column('priority', 44), this.column('detail')], texts)
  }

  chart({ hours }: Digest): void {
    this.pages.heading(this.say(message('report.per-hour')))
    drawChart(this.pages, hours, this.report, this.language)
  }

  list(heading: Message, { rows, count }: Latest, names: LogColumn[]): void {
    this.pages.heading(this.say(heading))
    if (count > rows.length)
      this.pages.paragraph(
        this.say(message('report.latest', { shown: rows.length, count: this.numbers.format(count) })),
        NOTE,
      )
    const widest = names.includes('detail') ? 'detail' : 'target'
    const columns = names.map((name) =>
      this.column(name, name === widest ? undefined : WIDTHS[name], name === 'distance'),
    )
    const texts = rows.map((row) => names.map((name) => this.cell(row, name)))
    this.table(columns, texts)
  }

  robots({ robots }: Digest): void {
    this.pages.heading(this.say(message('report.by-robot')))
    const busiest = [...robots.values()].sort((a, b) => b.tasks - a.tasks || b.metres - a.metres).slice(0, MOST_ROBOTS)
    if (robots.size > busiest.length) {
      this.pages.paragraph(this.say(message('report.busiest', { shown: busiest.length, count: robots.size })), NOTE)
    }
    const figures = (['tasks', 'charges', 'parks', 'distance'] as const).map((name) => this.column(name, 80, true))
    const texts = busiest.map(({ robot, tasks, charges, parks, metres }) => {
      return [robot, ...[tasks, charges, parks].map((count) => this.numbers.format(count)), this.metres(metres)]
    })
    this.table([this.column('robot'), ...figures], texts)
  }

  finish(): AsyncIterable<Uint8Array> {
    return this.pages.finish(this.title, (page, pages) => this.say(message('report.page', { page, pages })))
  }

  private table(columns: TableColumn[], rows: string[][]): void {
    if (rows.length) this.pages.table(columns, rows)
    else this.pages.paragraph(this.say(message('report.none')), NOTE)
  }

  private column(
    name: LogColumn | 'tasks' | 'charges' | 'parks' | 'since' | 'priority',
    width?: number,
    numeric = false,
  ): TableColumn {
    const heading = this.say(message(`report.${name}`))
    return { heading: heading[0].toUpperCase() + heading.slice(1), width, align: numeric ? 'right' : undefined }
  }

  private cell(row: LogRow, column: LogColumn): string {
    switch (column) {
      case 'time':
        return row.time.slice(11, 19)
      case 'target':
        return [this.word(row.action), row.target].filter(Boolean).join(' ')
      case 'decision':
      case 'outcome':
        return this.word(row.decision ?? row.outcome ?? row.event)
      case 'detail':
        return [row.action === 'charge' ? this.word(row.reason) : row.reason, row.detail && this.say(row.detail)]
          .filter(Boolean)
          .join(' · ')
      case 'approval':
        return this.word(row.approval)
      case 'distance':
        return row.distance === undefined ? '' : this.metres(row.distance)
      default:
        return row[column] ?? ''
    }
  }

  /** One of the log's codes in the report's language. Any other text stays as it is. */
  private word(code = ''): string {
    const key = `report.word-${code}`
    return key in reportMessages ? this.say({ code: key as MessageCode }) : code
  }

  private moment(at: number): string {
    const [day, time] = timeWithOffset(at, this.report.timeZone).slice(0, 16).split('T')
    return `${this.language === 'de' ? day.split('-').reverse().join('.') : day} ${time}`
  }

  private metres(metres: number): string {
    return `${this.numbers.format(metres)} m`
  }

  private say(text: Message): string {
    return say(text, this.language)
  }
}

/** The hand-over report: what the next shift should know. The other formats hold every row. */
export async function logAsPdf(report: LogReport, language: Language): Promise<AsyncIterable<Uint8Array>> {
  const digest = digestOf(report)
  const handOver = new HandOver(report, language)
  handOver.head(digest)
  handOver.totals()
  handOver.chart(digest)
  handOver.activeAlarms()
  const lists: [Message, Latest, LogColumn[]][] = [
    [message('report.overrides'), digest.overrides, ['time', 'robot', 'decision', 'target', 'detail', 'operator']],
    [message('report.total-alarms'), digest.alarms, ['time', 'outcome', 'detail', 'operator']],
    [message('report.disruptions'), digest.disruptions, ['time', 'robot', 'target', 'detail', 'operator']],
    [message('report.changes'), digest.changes, ['time', 'detail', 'operator']],
    [message('report.approvals'), digest.approvals, ['time', 'robot', 'target', 'distance', 'approval', 'operator']],
  ]
  for (const list of lists) {
    await nextTurn()
    handOver.list(...list)
  }
  handOver.robots(digest)
  return handOver.finish()
}

import { message, say, type Language } from '@shared/messages'
import { DECISIONS, type Decision, type LogReport } from '@shared/records'
import { localTimeOfDay } from '@shared/site-time'
import { HOUR, type HourCounts } from './digest'
import { LEFT, WIDTH, type Pages } from './pages'
import { COLOURS } from './pen'

const HEIGHT = 105
const AXIS_WIDTH = 30
const GRID_LINES = 4
const LABEL = { size: 7, colour: COLOURS.muted }

/** They differ in lightness too, for a printer without colour. */
const BAR_COLOURS: Record<Decision, string> = { approved: '#6f9bcb', overridden: '#f2c14e', rejected: '#8c1d18' }

/** The least of 1, 2, 5, 10, 20… with which the grid reaches `highest`. */
function gridStep(highest: number): number {
  for (let power = 1; ; power *= 10) {
    const step = [power, 2 * power, 5 * power].find((step) => step * GRID_LINES >= highest)
    if (step) return step
  }
}

function drawLegend(pages: Pages, language: Language): void {
  let left = LEFT + AXIS_WIDTH
  for (const decision of DECISIONS) {
    const name = say(message(`report.total-${decision}`), language)
    pages.document.rect(left, pages.y, 7, 7).fill(BAR_COLOURS[decision])
    pages.pen.write(name, left + 11, pages.y + 6, LABEL)
    left += pages.pen.width(name, LABEL) + 26
  }
  pages.y += 8
}

/** Stacked bars of the decisions in each hour. */
export function drawChart(pages: Pages, hours: HourCounts[], report: LogReport, language: Language): void {
  const step = gridStep(Math.max(...hours.map((hour) => hour.approved + hour.overridden + hour.rejected)))
  const pointsEach = HEIGHT / (step * GRID_LINES)
  const base = pages.y + 6 + HEIGHT
  for (let line = 0; line <= GRID_LINES; line++) {
    const y = base - line * step * pointsEach
    pages.rule(y, LEFT + AXIS_WIDTH)
    pages.pen.write(String(line * step), LEFT + AXIS_WIDTH - 5, y + 2.5, { ...LABEL, align: 'right' })
  }
  const slot = (WIDTH - AXIS_WIDTH) / hours.length
  for (const [index, hour] of hours.entries()) {
    const left = LEFT + AXIS_WIDTH + index * slot
    let top = base
    for (const decision of DECISIONS.filter((decision) => hour[decision] > 0)) {
      const height = hour[decision] * pointsEach
      top -= height
      pages.document.rect(left + slot * 0.12, top, slot * 0.76, height).fill(BAR_COLOURS[decision])
    }
    if (hours.length > 12 && index % 2) continue
    const time = localTimeOfDay(report.from + index * HOUR, report.timeZone)
    pages.pen.write(time, left + slot / 2, base + 11, { ...LABEL, align: 'centre' })
  }
  pages.y = base + 19
  drawLegend(pages, language)
}

import type { ChartConfiguration } from 'chart.js'
import type { Order } from '@shared/records'
import type { Period } from '@shared/site-time'
import type { Palette } from '../../components/palette'
import { formatClock } from '../../i18n/format'
import { describeMove } from '../../i18n/words'
import { sayOutcome } from '../log/texts'
import { t } from './texts'
import { timeAxis } from './time-axis'

/** Each kind of leg has its own thickness or outline, so that colour is not all that tells them apart. */
const LEGS = [
  { kind: 'toPickup', colour: 'series2', thickness: 0.35 },
  { kind: 'loaded', colour: 'series1', thickness: 0.9 },
  { kind: 'charge', colour: 'series3', thickness: 0.6 },
  { kind: 'park', colour: 'series4', thickness: 0.18 },
  { kind: 'on-charger', colour: 'series3', thickness: 0.6, hollow: true },
  { kind: 'idle', colour: 'route', thickness: 0.07 },
  { kind: 'out-of-service', colour: 'medium', thickness: 0.9, hollow: true },
] as const

export interface Leg extends Period {
  kind: (typeof LEGS)[number]['kind']
  robot: string
  order?: Order
  station?: string
}

export function legsOf(order: Order, now: number): Leg[] {
  const { robot, action, startedAt: from, endedAt: to = now, pickup } = order
  if (action !== 'task') return [{ robot, kind: action, from, to, order }]
  const pickedAt = pickup === undefined && !order.approach ? from : order.pickedAt
  if (pickedAt === undefined) return [{ robot, kind: 'toPickup', from, to, order }]
  const loaded: Leg = { robot, kind: 'loaded', from: pickedAt, to, order }
  return pickedAt > from ? [{ robot, kind: 'toPickup', from, to: pickedAt, order }, loaded] : [loaded]
}

function describe({ kind, order, station, from, to }: Leg): string {
  const outcome = order?.outcome ? `, ${sayOutcome(order.outcome)}` : ''
  const what = order ? describeMove(order) : t(kind) + (station === undefined ? '' : ` (${station})`)
  return `${what}: ${formatClock(from)}–${formatClock(to)}${outcome}`
}

export function timelineChart(
  palette: Palette,
  robots: string[],
  legs: Leg[],
  span: Period,
): ChartConfiguration<'bar'> {
  const byKind = LEGS.map(({ kind }) =>
    legs.filter((leg) => leg.kind === kind && leg.to >= span.from && leg.from <= span.to),
  )
  const datasets = LEGS.map(({ kind, colour, thickness, ...look }, index) => ({
    label: t(kind),
    // Chart.js takes a range beside a category, though its types do not say so.
    data: byKind[index].map(({ robot, from, to }) => ({ x: [from, to], y: robot })) as unknown as number[],
    backgroundColor: 'hollow' in look ? `${palette[colour]}33` : palette[colour],
    borderColor: palette[colour],
    borderWidth: 'hollow' in look ? 1 : 0,
    borderSkipped: false as const,
    grouped: false,
    barPercentage: thickness,
    maxBarThickness: 28 * thickness,
    minBarLength: 2,
  }))
  return {
    type: 'bar',
    data: { labels: robots, datasets },
    options: {
      indexAxis: 'y',
      scales: {
        x: { ...timeAxis(span), beginAtZero: false },
        y: { grid: { display: false }, ticks: { autoSkip: false, callback: (_, index) => robots[index].slice(0, 24) } },
      },
      plugins: { tooltip: { callbacks: { label: (item) => describe(byKind[item.datasetIndex][item.dataIndex]) } } },
    },
  }
}

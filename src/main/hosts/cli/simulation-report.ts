import type { Settings } from '@shared/settings'
import type { ShiftResult } from '@shared/simulation'
import { sumOfLosses } from '@shared/traffic'
import type { Suggestion } from '../../simulation/threshold-search'
import { printable } from './table'

type Measure = [name: string, read: (result: ShiftResult) => number, digits?: number]

const MEASURES: Measure[] = [
  ['Tasks', (result) => result.tasks],
  ['Delivered', (result) => result.delivered],
  ['Empty travel, m', (result) => result.emptyMetres],
  ['  per delivery, m', (result) => result.emptyMetresPerDelivery, 1],
  ['Mean wait, s', (result) => result.waitMeanSeconds],
  ['95th-percentile wait, s', (result) => result.waitP95Seconds],
  ['Energy used, batteries', (result) => result.energyUsed / 100, 1],
  ['Lowest battery, %', (result) => result.lowestBattery],
  ['Stranded robots', (result) => result.stranded],
  ['Charger use, %', (result) => result.chargerUse],
]
const IN_TRAFFIC: Measure[] = [
  ['Waiting in traffic, min', ({ traffic }) => (traffic?.waitSeconds ?? 0) / 60],
  ['Detours, min', ({ traffic }) => (traffic?.detourSeconds ?? 0) / 60],
]
const TURNED_AWAY: Measure = ['Turned away by a full queue', (result) => result.turnedAway]

function meanAndRange(results: ShiftResult[], [, read, digits = 0]: Measure): string {
  const values = results.map(read)
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits))
  return mean.toFixed(digits) + (least === most ? '' : ` (${least}–${most})`)
}

/** The shifts as a table with one column for each variant of the plant. */
export function shiftTable(columns: [title: string, results: ShiftResult[]][]): string {
  const all = columns.flatMap(([, results]) => results)
  const measures = [
    ...MEASURES,
    ...(all.some(({ traffic }) => traffic) ? IN_TRAFFIC : []),
    ...(all.some(({ turnedAway }) => turnedAway) ? [TURNED_AWAY] : []),
  ]
  const rows = [
    ...(columns.length > 1 ? [['', ...columns.map(([title]) => title)]] : []),
    ...measures.map((measure) => [measure[0], ...columns.map(([, results]) => meanAndRange(results, measure))]),
  ]
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] + 3))
      .join('')
      .trimEnd(),
  )
  const seeds = columns[0][1].map(({ seed }) => seed)
  const played = seeds.length > 1 ? `seeds ${seeds[0]} to ${seeds.at(-1)}: mean (range)` : `seed ${seeds[0]}`
  const traffic = all.every((result) => result.traffic)
    ? 'Traffic control is on.'
    : `Congestion is not modelled${all.some((result) => result.traffic) ? ' where traffic control is off' : ''}.`
  const worst = sumOfLosses(columns.at(-1)![1].flatMap((result) => result.traffic ?? [])).waits.slice(0, 5)
  const places = worst.length
    ? ['', `Robots waited longest at ${worst.map(({ place }) => printable(place)).join(', ')}.`]
    : []
  return [`Simulated shift of ${all[0].hours} h, ${played}. ${traffic}`, '', ...lines, ...places].join('\n')
}

export function suggestionReport(before: Settings, { settings, saved, drafted, search }: Suggestion): string {
  const changes = (Object.keys(settings) as (keyof Settings)[])
    .filter((name) => settings[name] !== before[name])
    .map((name) => `  ${name}: ${String(before[name])} → ${String(settings[name])}`)
  if (!changes.length) return `None of ${search.candidates} sets of thresholds does better than the present one.`
  const gain = `${Math.abs(search.gainPercent)} % ${search.gainPercent < 0 ? 'more' : 'less'}`
  return [
    shiftTable([
      ['Present', saved],
      ['Suggested', drafted],
    ]),
    '',
    `Suggested after ${search.candidates} candidates on seeds ${search.searchSeeds.join(' and ')}:`,
    ...changes,
    `On the seeds above, which the search did not see, a shift costs ${gain}.`,
  ].join('\n')
}

import type { ChartConfiguration, ChartDataset } from 'chart.js'
import type { Sample } from '@shared/records'
import type { Settings } from '@shared/settings'
import type { Period } from '@shared/site-time'
import type { Palette } from '../../components/palette'
import { formatNumber, formatTime } from '../../i18n/format'
import { word } from '../../i18n/words'
import { batteryAlert } from '../dispatch/map-data'
import { t } from './texts'
import { MINUTE, timeAxis } from './time-axis'

/** Readings further apart than this are not joined: nothing is known about the time between them. */
const LONGEST_GAP = 3 * MINUTE

type Line = ChartDataset<'line'>

export interface Readings {
  samples: Sample[]
  span: Period
}

function series(
  { samples }: Readings,
  label: string,
  colour: string,
  read: (sample: Sample) => number | undefined,
): Line {
  return {
    label,
    data: samples.map((sample) => ({ x: sample.at, y: read(sample) ?? Number.NaN })),
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    pointRadius: samples.length < 20 ? 2.5 : 0,
    spanGaps: LONGEST_GAP,
  }
}

function limit(label: string, colour: string, borderDash: number[], data: Line['data']): Line {
  return {
    type: 'line',
    label,
    data,
    borderColor: colour,
    backgroundColor: 'transparent',
    borderWidth: 1.5,
    borderDash,
    pointRadius: 0,
    pointHitRadius: 0,
  }
}

const across = ({ from, to }: Period, y: number): Line['data'] => [
  { x: from, y },
  { x: to, y },
]

function thresholds(palette: Palette, settings: Settings, dataAt: (level: number) => Line['data']): Line[] {
  const line = (name: 'critical' | 'busy' | 'charged', colour: string, dash: number[]): Line => {
    const level = settings[`${name}Battery`]
    return limit(`${t(name)} ${formatNumber(level, 1)} %`, colour, dash, dataAt(level))
  }
  return [
    line('critical', palette.high, [6, 3]),
    line('busy', palette.medium, [2, 3]),
    line('charged', palette.muted, [10, 4]),
  ]
}

const axis = (text: string, more: object = {}): object => ({
  beginAtZero: true,
  title: { display: true, text },
  ...more,
})
const COUNTED = { ticks: { precision: 0 }, grace: 1 }

function overTime({ span }: Readings, datasets: Line[], scales: object): ChartConfiguration<'line'> {
  return {
    type: 'line',
    data: { datasets },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: { x: timeAxis(span), ...scales },
      plugins: { tooltip: { callbacks: { title: ([item]) => formatTime(item.parsed.x ?? 0) } } },
    },
  }
}

export function batteriesNow(
  palette: Palette,
  robots: { id: string; battery: number }[],
  settings: Settings,
): ChartConfiguration<'bar' | 'line'> {
  const bars: ChartDataset<'bar'> = {
    label: word('battery'),
    data: robots.map(({ battery }) => battery),
    backgroundColor: robots.map(({ battery }) => palette[batteryAlert(battery, settings) ?? 'series2']),
    maxBarThickness: 28,
    order: 1,
  }
  const lines = thresholds(palette, settings, (y) => across({ from: 0, to: 1 }, y)).map((line) => ({
    ...line,
    xAxisID: 'whole',
  }))
  return {
    type: 'bar',
    data: { labels: robots.map(({ id }) => (id.length > 12 ? `${id.slice(0, 11)}…` : id)), datasets: [bars, ...lines] },
    options: {
      scales: {
        x: {
          type: 'category',
          grid: { display: false },
          ticks: { autoSkip: false, maxRotation: 90, font: { size: 10 } },
        },
        whole: { type: 'linear', axis: 'x', display: false, offset: false, min: 0, max: 1 },
        y: axis(t('percent'), { max: 100 }),
      },
      plugins: { legend: { labels: { filter: ({ datasetIndex }) => datasetIndex !== 0 } } },
    },
  }
}

export function batteriesOverTime(
  palette: Palette,
  readings: Readings,
  settings: Settings,
): ChartConfiguration<'line'> {
  const datasets = [
    series(readings, t('mean'), palette.series1, (sample) => sample.meanBattery),
    { ...series(readings, t('lowest'), palette.text, (sample) => sample.lowestBattery), borderWidth: 1 },
    ...thresholds(palette, settings, (level) => across(readings.span, level)),
  ]
  return overTime(readings, datasets, { y: axis(t('percent'), { max: 100 }) })
}

const area = (palette: Palette): Partial<Line> => ({
  fill: true,
  stepped: true,
  backgroundColor: palette.accentSoft,
  borderWidth: 1.5,
  order: 1,
})

export function queueAndWaits(palette: Palette, readings: Readings, alarmMinutes: number): ChartConfiguration<'line'> {
  const waits = [
    series(readings, t('longestWait'), palette.text, (sample) => sample.longestWaitSeconds / 60),
    { ...series(readings, t('meanWait'), palette.series3, (sample) => sample.meanWaitSeconds / 60), borderWidth: 1 },
    limit(t('waitLimit'), palette.medium, [6, 3], across(readings.span, alarmMinutes)),
  ]
  const datasets = [
    { ...series(readings, t('openTasks'), palette.series1, (sample) => sample.openTasks), ...area(palette) },
    ...waits.map((line) => ({ ...line, yAxisID: 'wait' })),
  ]
  const wait = axis(t('minutes'), { position: 'right', grace: '5%', grid: { display: false } })
  return overTime(readings, datasets, { y: axis(t('openTasks'), COUNTED), wait })
}

export function chargerUse(palette: Palette, readings: Readings): ChartConfiguration<'line'> {
  const datasets = [
    { ...series(readings, t('inUse'), palette.series1, (sample) => sample.chargersInUse), ...area(palette) },
    {
      ...series(readings, t('available'), palette.muted, (sample) => sample.chargers),
      stepped: true,
      borderDash: [6, 3],
      backgroundColor: 'transparent',
    },
  ]
  return overTime(readings, datasets, { y: axis(t('chargerAxis'), COUNTED) })
}

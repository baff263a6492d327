import type { Comparison } from '@shared/api/what-if'
import type { ShiftResult } from '@shared/simulation'

/** Means that differ by no more than this share count as the same. */
const NEGLIGIBLE = 0.01

export interface Measure {
  of(result: ShiftResult): number
  unit?: string
  digits: number
  /** Absent where neither more nor less is better. */
  better?: 'more' | 'less'
  needsTraffic?: boolean
}

const IN_TRAFFIC = { unit: 'min', digits: 0, better: 'less', needsTraffic: true } as const

const MEASURES = {
  delivered: { of: (result) => result.delivered, digits: 0, better: 'more' },
  unfinished: { of: (result) => result.unfinished + result.turnedAway, digits: 1, better: 'less' },
  waitMean: { of: (result) => result.waitMeanSeconds, unit: 's', digits: 0, better: 'less' },
  waitP95: { of: (result) => result.waitP95Seconds, unit: 's', digits: 0, better: 'less' },
  emptyPerDelivery: { of: (result) => result.emptyMetresPerDelivery, unit: 'm', digits: 1, better: 'less' },
  empty: { of: (result) => result.emptyMetres / 1_000, unit: 'km', digits: 1, better: 'less' },
  energy: { of: (result) => result.energyUsed / 100, digits: 1, better: 'less' },
  lowestBattery: { of: (result) => result.lowestBatteryAtWork, unit: '%', digits: 0, better: 'more' },
  stranded: { of: (result) => result.stranded, digits: 1, better: 'less' },
  chargerUse: { of: (result) => result.chargerUse, unit: '%', digits: 0 },
  trafficWaits: { ...IN_TRAFFIC, of: ({ traffic }) => (traffic?.waitSeconds ?? 0) / 60 },
  detours: { ...IN_TRAFFIC, of: ({ traffic }) => (traffic?.detourSeconds ?? 0) / 60 },
} satisfies Record<string, Measure>

export type MeasureName = keyof typeof MEASURES

export interface Spread {
  values: number[]
  mean: number
  least: number
  most: number
}

export interface Finding extends Measure {
  name: MeasureName
  saved: Spread
  drafted: Spread
  /** `mixed`: the seeds disagree about the direction, so the difference may be chance. */
  verdict: 'same' | 'mixed' | 'better' | 'worse' | 'more' | 'less'
}

const spreadOf = (values: number[]): Spread => ({
  values,
  mean: values.reduce((sum, value) => sum + value, 0) / values.length,
  least: Math.min(...values),
  most: Math.max(...values),
})

/** A seed meets the same tasks on both sides, so each seed is compared with itself. */
function verdictOf({ better }: Measure, saved: Spread, drafted: Spread): Finding['verdict'] {
  if (Math.abs(drafted.mean - saved.mean) <= NEGLIGIBLE * saved.mean) return 'same'
  const signs = new Set(drafted.values.map((value, seed) => Math.sign(value - saved.values[seed])))
  if (signs.has(1) && signs.has(-1)) return 'mixed'
  const direction = signs.has(1) ? 'more' : 'less'
  if (!better) return direction
  return direction === better ? 'better' : 'worse'
}

export function findingsOf(comparison: Pick<Comparison, 'saved' | 'drafted'>): Finding[] {
  const hasTraffic = comparison.saved.some(({ traffic }) => traffic)
  const measures = (Object.entries(MEASURES) as [MeasureName, Measure][]).filter(
    ([, { needsTraffic }]) => hasTraffic || !needsTraffic,
  )
  return measures.map(([name, measure]) => {
    const [saved, drafted] = [comparison.saved, comparison.drafted].map((side) => spreadOf(side.map(measure.of)))
    const verdict = verdictOf(measure, saved, drafted)
    return { ...measure, name, saved, drafted, verdict }
  })
}

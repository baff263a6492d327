import type { ChartConfiguration, Scale } from 'chart.js'
import { localTimeOfDay, type Period } from '@shared/site-time'
import { formatTime, siteZone } from '../../i18n/format'
import { t } from './texts'

export const MINUTE = 60_000
const STEP_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240]
const MOST_TICKS = 9
const LEAST_SPAN = 10 * MINUTE

type Axis = NonNullable<NonNullable<ChartConfiguration<'line'>['options']>['scales']>[string]

/** The part of a period that has something in it, or its last hours. */
export function spanOf(period: Period, firstAt: number | undefined, now: number, hours: number | undefined): Period {
  const to = Math.min(period.to, Math.ceil(now / MINUTE) * MINUTE)
  const from = Math.max(
    period.from,
    hours ? to - hours * 60 * MINUTE : Math.min(firstAt ?? period.from, to - LEAST_SPAN),
  )
  return { from, to: Math.max(to, from + LEAST_SPAN) }
}

/** Round times on the site's clock, which neither starts its hours with UTC everywhere nor has 24 of them every day. */
function roundTimes({ from, to }: Period, zone: string): number[] {
  const step = STEP_MINUTES.find((minutes) => (to - from) / (minutes * MINUTE) <= MOST_TICKS) ?? 240
  const stride = (step % 15 === 0 ? 15 : step) * MINUTE
  const times = []
  for (let at = Math.ceil(from / stride) * stride; at <= to; at += stride) {
    const [hour, minute] = localTimeOfDay(at, zone).split(':').map(Number)
    if (step < 15 || (hour * 60 + minute) % step === 0) times.push(at)
  }
  return times
}

export function timeAxis(span: Period): Axis {
  return {
    type: 'linear',
    min: span.from,
    max: span.to,
    title: { display: true, text: t('timeAxis', { zone: siteZone.value }) },
    afterBuildTicks: (scale: Scale) =>
      void (scale.ticks = roundTimes(span, siteZone.value).map((value) => ({ value }))),
    ticks: { callback: (at) => formatTime(Number(at)), maxRotation: 0 },
  }
}

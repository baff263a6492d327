import { shallowRef } from 'vue'
import { localDay, timeWithOffset } from '@shared/site-time'
import { language } from '.'

/** The current site's time zone, in which every time is shown. */
export const siteZone = shallowRef('UTC')

/** Stands for a value that is not known, which is never shown as zero. */
export const UNKNOWN = '–'

const numberFormats = new Map<string, Intl.NumberFormat>()

export function formatNumber(value: number | undefined, maximumFractionDigits = 0): string {
  if (value === undefined) return UNKNOWN
  const key = `${language()} ${maximumFractionDigits}`
  const format =
    numberFormats.get(key) ?? new Intl.NumberFormat(language(), { maximumFractionDigits, signDisplay: 'negative' })
  numberFormats.set(key, format)
  return format.format(value)
}

const withUnit = (value: number | undefined, unit: string, digits = 0): string =>
  value === undefined ? UNKNOWN : `${formatNumber(value, digits)}\u00a0${unit}`

export function formatMetres(metres: number | undefined): string {
  if (metres !== undefined && Math.abs(metres) >= 10_000) return withUnit(metres / 1_000, 'km', 1)
  return withUnit(metres, 'm', metres !== undefined && Math.abs(metres) < 10 ? 1 : 0)
}

/** Rounded down, so that a battery below a threshold never reads as if it met it. */
export const formatBattery = (percent: number | undefined): string =>
  withUnit(percent === undefined ? undefined : Math.floor(percent), '%')

export function formatDuration(seconds: number | undefined): string {
  if (seconds === undefined) return UNKNOWN
  const whole = Math.max(0, Math.round(seconds))
  const minutes = Math.floor(whole / 60)
  const hours = Math.floor(minutes / 60)
  if (whole < 120) return withUnit(whole, 's')
  if (hours < 1) return withUnit(minutes, 'min')
  if (hours >= 48) return withUnit(Math.floor(hours / 24), 'd')
  return minutes % 60 ? `${withUnit(hours, 'h')} ${withUnit(minutes % 60, 'min')}` : withUnit(hours, 'h')
}

export const formatMilliseconds = (ms: number): string =>
  ms < 1_000 ? withUnit(Math.max(1, ms), 'ms') : withUnit(ms / 1_000, 's', 1)

export const formatTime = (at: number): string => timeWithOffset(at, siteZone.value).slice(11, 16)
export const formatClock = (at: number): string => timeWithOffset(at, siteZone.value).slice(11, 19)

/** Takes a day as YYYY-MM-DD. */
export const formatDate = (day: string): string => (language() === 'de' ? day.split('-').reverse().join('.') : day)
export const formatDay = (at: number): string => formatDate(localDay(at, siteZone.value))

export const formatDateTime = (at: number): string => `${formatDay(at)} ${formatTime(at)}`

/** The time alone if it lies on the same site-local day as `now`. */
export const formatMoment = (at: number, now: number): string =>
  localDay(at, siteZone.value) === localDay(now, siteZone.value) ? formatTime(at) : formatDateTime(at)

export const SHORT_ID_LETTERS = 22

/** The ids of a fleet often differ only at their ends, so a long one loses its middle. */
export function shortId(id: string): string {
  const letters = [...id]
  if (letters.length <= SHORT_ID_LETTERS) return id
  return `${letters.slice(0, SHORT_ID_LETTERS / 2 - 1).join('')}…${letters.slice(-SHORT_ID_LETTERS / 2).join('')}`
}

/** Orders ids as people do: R2 before R10. */
export const compareText = new Intl.Collator('en', { numeric: true }).compare

/** Whether each word of a search occurs in one of the texts. */
export function matchesSearch(search: string, ...texts: (string | undefined)[]): boolean {
  const haystack = texts.join('\n').toLowerCase()
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word))
}

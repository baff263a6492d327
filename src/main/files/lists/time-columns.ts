import type { ListField } from '@shared/api/imports'
import type { Column, Match } from './columns'
import type { Concept } from './concepts'
import { isMidnight, looksLikeTime, parseClock, parseSpelling } from './date-spellings'
import { rankOf } from './headings'
import { timeText } from './table'

// A task has up to three times. Each may stand in one column, or in one for the day and one for the time of day.

export const CLOCK_FIELDS = { createdAt: 'createdTime', notBefore: 'notBeforeTime', dueAt: 'dueTime' } as const
export type DateField = keyof typeof CLOCK_FIELDS
export const DATE_FIELDS = Object.keys(CLOCK_FIELDS) as DateField[]

export const isTimeField = (field: ListField): boolean =>
  DATE_FIELDS.some((date) => field === date || field === CLOCK_FIELDS[date])

/** What the cells hold: a time of day, a day, or both. */
type Shape = 'clock' | 'day' | 'moment'

interface TimeColumn {
  column: Column
  shape: Shape
  /** `any`: the heading says just "Date" or "Time". `other`: it names a time that a task does not have. */
  role: DateField | 'any' | 'other'
  /** Lower is better. */
  rank: number
}

const TIME_WORDS: Concept[] = ['date', 'time', 'moment']
const ROLE_WORDS: Concept[] = ['created', 'received', 'ready', 'due', 'term', 'from', 'to']
const DURATION = /^(s|sec|sek|min)/
const RANKS = { words: 100, loose: 200 }

const usualRank = (column: Column, field: DateField): number =>
  Math.max(rankOf(column, 'tasks', field), rankOf(column, 'tasks', CLOCK_FIELDS[field]))

function roleOf(column: Column): Pick<TimeColumn, 'role' | 'rank'> {
  const has = (...some: Concept[]): boolean => some.some((concept) => column.concepts.has(concept))
  const usual = DATE_FIELDS.find((field) => usualRank(column, field) >= 0)
  if (usual) return { role: usual, rank: usualRank(column, usual) }
  const isPlain = [...column.concepts].every((each) => [...TIME_WORDS, ...ROLE_WORDS, 'task', 'order'].includes(each))
  const [starts, ends] = [has('ready', 'from'), has('due', 'to')]
  // A latest pick-up is neither an earliest pick-up nor a due time.
  if (starts && ends) return { role: 'other', rank: 0 }
  const rank = isPlain ? RANKS.words : RANKS.loose
  if (has('created')) return { role: 'createdAt', rank }
  if (has('ready', 'due')) return { role: starts ? 'notBefore' : 'dueAt', rank }
  if (!isPlain) return { role: 'other', rank: 0 }
  if (starts || ends) return { role: starts ? 'notBefore' : 'dueAt', rank: RANKS.loose }
  if (has('term', 'received')) return { role: has('term') ? 'dueAt' : 'createdAt', rank: rank + 1 }
  const isDuration = has('task') && !has('date', 'moment')
  return { role: has(...TIME_WORDS) && !isDuration ? 'any' : 'other', rank: RANKS.loose }
}

function shapeOf(column: Column): Shape | undefined {
  const { concepts, sample } = column
  const speaksOfTime = TIME_WORDS.some((concept) => concepts.has(concept))
  const isUsual = DATE_FIELDS.some((field) => usualRank(column, field) >= 0) || (speaksOfTime && concepts.size === 1)
  if (!isUsual && DURATION.test(column.unit ?? '')) return undefined
  const onlyClock = concepts.has('time') && !concepts.has('date')
  // A station called 01-02-03 or 50123 would pass for a date.
  const needsProof = !speaksOfTime && !isUsual && !concepts.has('created') && !concepts.has('due')
  const texts = sample.map(timeText).filter((text) => !needsProof || (!column.holdsStations && looksLikeTime(text)))
  const clocks = texts.filter(
    (text) => (looksLikeTime(text) || (onlyClock && (isUsual || text.length > 3))) && parseClock(text),
  )
  const days = texts.flatMap((text) => parseSpelling(text) ?? [])
  if (clocks.length > sample.length / 2 && (clocks.length === sample.length || clocks.length > days.length))
    return 'clock'
  if (days.length > sample.length / 2) return days.every(({ clock }) => isMidnight(clock)) ? 'day' : 'moment'
  // A usual heading is believed, so that a cell that is no time is refused by its line.
  if (isUsual) return onlyClock ? 'clock' : 'day'
}

/** A bare "Time" belongs to the day beside it, and a bare "Date" to the time of day beside it. */
function joinNeighbours(times: TimeColumn[]): void {
  const at = new Map(times.map((time) => [time.column.index, time]))
  const has = (role: TimeColumn['role'], isClock: boolean): boolean =>
    role !== 'other' && times.some((time) => time.role === role && (time.shape === 'clock') === isClock)
  for (const time of times.filter(({ role }) => role === 'any')) {
    const isClock = time.shape === 'clock'
    const fits = (other: TimeColumn | undefined): boolean =>
      other?.shape === (isClock ? 'day' : 'clock') && !(other.role !== 'any' && has(other.role, isClock))
    const partner = (isClock ? [-1, 1] : [1, -1]).map((step) => at.get(time.column.index + step)).find(fits)
    if (partner && (isClock || (partner.role !== 'other' && has('createdAt', false)))) time.role = partner.role
  }
}

export function matchTimes(columns: Column[]): Match {
  const all = columns.flatMap((column): TimeColumn[] => {
    const shape = shapeOf(column)
    return shape ? [{ column, shape, ...roleOf(column) }] : []
  })
  // A guess that it is a time of day is no use in a list without days.
  const hasDays = all.some(({ shape, role }) => shape !== 'clock' && role !== 'other')
  const times = all.filter(({ role, rank }) => hasDays || role === 'any' || rank < RANKS.loose)
  joinNeighbours(times)
  const match: Match = { mapping: {}, rivals: {}, guessed: [] }
  for (const date of DATE_FIELDS) {
    const rankFor = ({ role, rank }: TimeColumn): number => (role === date ? rank : rank + 1)
    const own = times
      .filter(({ role }) => role === date || (role === 'any' && date === 'createdAt'))
      .sort((a, b) => rankFor(a) - rankFor(b))
    const days = own.filter(({ shape }) => shape !== 'clock')
    // "Date" and a "Time" that has the date in it too.
    const fuller =
      days[0]?.shape === 'day' && days.find(({ shape, column }) => shape === 'moment' && column.concepts.has('time'))
    const isWhole = days[0]?.shape === 'moment'
    const clocks = fuller
      ? [fuller]
      : own.filter(({ shape, role }) => shape === 'clock' && !(isWhole && role === 'any'))
    for (const [field, [best, second]] of [
      [date, days],
      [CLOCK_FIELDS[date], clocks],
    ] as const) {
      if (!best) continue
      match.mapping[field] = best.column.index
      if (second?.column.text === best.column.text) match.rivals[field] = second.column.index
      if (best.rank === RANKS.loose && ROLE_WORDS.some((concept) => best.column.concepts.has(concept)))
        match.guessed.push(field)
    }
  }
  return match
}

import { LIST_FIELDS, type ListField, type ListKind } from '@shared/api/imports'
import { LENGTH_UNITS } from '../units'
import type { Column, Mapping, Match } from './columns'
import type { Concept } from './concepts'
import { looksLikeTime } from './date-spellings'
import { rankOf, WHEREABOUTS } from './headings'
import { isNumber } from './numbers'
import { isPriority, isRushFlag } from './priorities'
import { isFlag, meaningOfWord } from './statuses'
import { isTimeField, matchTimes } from './time-columns'
import { KINDS } from './words'
import { isZone } from './zones'

// Which column holds which field. A usual heading is believed. Any other must have the right words, and cells that fit.

const SCORES = { stations: 1_000, usual: 500, words: 200, someWords: 100 }

interface Rule {
  /** The heading needs one of these. An earlier one is the better match. */
  about: Concept[]
  /** What else it may speak of. */
  with?: Concept[]
  fits(column: Column, kind: ListKind): boolean
  /** What the cells must show if the heading has unknown words. Without it, such a heading does not match. */
  proves?: Rule['fits']
}

const most =
  (test: (text: string, kind: ListKind) => boolean): Rule['fits'] =>
  ({ sample }, kind) =>
    sample.filter(({ text }) => test(text, kind)).length > sample.length / 2
const always = (): boolean => true
const isUnique = ({ sample }: Column): boolean => new Set(sample.map(({ text }) => text)).size === sample.length
const holdsTimes = most(looksLikeTime)
const holdsPlaces = (column: Column, kind: ListKind): boolean => column.holdsStations || !holdsTimes(column, kind)
const holdsFlags = most((text, kind) => isFlag(text) || (kind === 'tasks' && looksLikeTime(text)))

const end = (about: Concept): Rule => ({
  about: [about],
  with: ['place', 'position', 'number', 'name', 'task', 'order'],
  fits: holdsPlaces,
  proves: ({ holdsStations }) => holdsStations ?? true,
})
const axis = (about: Concept, thing: Concept): Rule => ({
  about: [about],
  with: ['position', 'place', thing],
  fits: most(isNumber),
  proves: always,
})
const counting = (things: Concept[], flags: Concept[]): Partial<Record<ListField, Rule>> => ({
  status: {
    about: ['status'],
    with: [...things, 'number'],
    fits: always,
    proves: ({ sample }, kind) => sample.some(({ text }) => meaningOfWord(text, kind)),
  },
  active: { about: flags, with: [...things, 'date', 'time', 'moment'], fits: holdsFlags },
})
const placed = (thing: Concept): Partial<Record<ListField, Rule>> => ({
  id: { about: [thing], with: ['number', 'name'], fits: isUnique },
  x: axis('x', thing),
  y: axis('y', thing),
  unit: {
    about: ['unit'],
    with: ['position', 'x', 'y'],
    fits: most((text) => LENGTH_UNITS.has(text.toLowerCase())),
    proves: always,
  },
})

const RULES: Record<ListKind, Partial<Record<ListField, Rule>>> = {
  robots: {
    ...placed('robot'),
    ...counting(['robot'], ['active', 'inactive']),
    battery: {
      about: ['battery'],
      with: ['amount', 'status', 'robot'],
      fits: most(isNumber),
      proves: ({ unit, sample }) => unit === '%' || sample.some(({ text }) => text.endsWith('%')),
    },
    mode: { about: ['mode'], with: ['robot'], fits: most((text) => !!meaningOfWord(text, 'robots')), proves: always },
  },
  tasks: {
    ...counting(['task', 'order'], ['ended', 'active', 'inactive']),
    id: { about: ['task', 'order'], with: ['task', 'order', 'number', 'name'], fits: isUnique },
    from: end('from'),
    to: end('to'),
    priority: {
      about: ['priority', 'rank', 'rush'],
      with: ['task', 'order', 'number', 'amount', 'kind', 'rush'],
      fits: (column, kind) => most(isRushFlag(column) ? isFlag : isPriority)(column, kind),
      proves: ({ concepts }) => concepts.has('priority'),
    },
    timeZone: { about: ['timeZone'], with: ['place'], fits: most(isZone), proves: always },
  },
  stations: {
    ...placed('place'),
    ...counting(['place'], ['active', 'inactive']),
    kind: { about: ['kind', 'type'], with: ['place'], fits: most((text) => KINDS.has(text)), proves: always },
  },
}

function scoreByWords(column: Column, rule: Rule, kind: ListKind): number {
  const { concepts, sample } = column
  const rank = rule.about.findIndex((concept) => concepts.has(concept))
  const rest = [...concepts].filter((concept) => concept !== rule.about[rank] && !rule.with?.includes(concept))
  if (rank < 0 || rest.some((concept) => concept !== 'other')) return 0
  if (!sample.length) return rest.length ? 0 : SCORES.words - 10 * rank - 5
  if (!rule.fits(column, kind)) return 0
  // "Source bin" names the place itself, and "Source name" may only describe it.
  const detail = Number(concepts.has('number')) + Number(concepts.has('place')) - Number(concepts.has('name'))
  if (!rest.length) return SCORES.words - 10 * rank + detail
  return rule.proves?.(column, kind) ? SCORES.someWords - 10 * rank + detail : 0
}

function scoreOf(column: Column, field: ListField, kind: ListKind, mapping: Mapping): number {
  const rule = RULES[kind][field]
  // "Zone" in a list of tasks is a time zone only if its cells say so.
  if (field === 'timeZone' && column.names[0] === 'zone') return rule!.fits(column, kind) ? SCORES.words : 0
  // Beside coordinates, these are somebody's remark.
  if (field === 'at' && mapping.x !== undefined && column.names.some((name) => WHEREABOUTS.includes(name))) return 0
  const rank = rankOf(column, kind, field)
  const score = rank >= 0 ? SCORES.usual - rank : rule ? scoreByWords(column, rule, kind) : 0
  if (!score || (field !== 'from' && field !== 'to')) return score
  return holdsPlaces(column, kind) ? score + (column.holdsStations ? SCORES.stations : 0) : 0
}

export function matchColumns(columns: Column[], kind: ListKind): Match {
  const match: Match = kind === 'tasks' ? matchTimes(columns) : { mapping: {}, rivals: {}, guessed: [] }
  const { mapping, rivals, guessed } = match
  const taken = new Set(Object.values(mapping))
  for (const field of LIST_FIELDS[kind]) {
    if (isTimeField(field)) continue
    const [best, second] = columns
      .filter(({ index }) => !taken.has(index))
      .map((column) => ({ index: column.index, score: scoreOf(column, field, kind, mapping) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
    if (!best) continue
    taken.add((mapping[field] = best.index))
    const byHeading = best.score % SCORES.stations
    const matters = byHeading > SCORES.words + 10 || ['from', 'to', 'x', 'y', 'battery'].includes(field)
    if (second?.score === best.score && matters) rivals[field] = second.index
    if (byHeading <= SCORES.someWords + 10) guessed.push(field)
  }
  // A robot may have one status for its work and another for its connection.
  if (mapping.status !== undefined && mapping.active === undefined) {
    const second = columns.find((column) => !taken.has(column.index) && scoreOf(column, 'status', kind, mapping))
    if (second) mapping.active = second.index
  }
  return match
}

import { message, type Message, type MessageCode, type Parameter } from './messages'
import { settingMessages } from './messages/settings'
import { same } from './same'
import type { Config } from './scenario'
import type { RouteEdge, Station } from './site'
import { DEFAULT_TRAFFIC } from './traffic'

const NAMES_SHOWN = 8
const FREE_TEXT = ['name', 'timeZone']

/** By how a field's name ends. */
const UNITS = {
  Battery: '%',
  MetresPerSecond: 'm/s',
  Metres: 'm',
  Seconds: 's',
  Minutes: 'min',
  Days: 'd',
  PerKm: '%/km',
  PerHour: '/h',
}

const inWords = (kind: 'setting' | 'choice', key: string): Parameter =>
  `${kind}.${key}` in settingMessages ? { code: `${kind}.${key}` as MessageCode } : key

function shown(field: string, value: unknown): Parameter {
  if (value === undefined) return '–'
  if (typeof value === 'number') {
    const [, unit] = Object.entries(UNITS).find(([ending]) => field.endsWith(ending)) ?? []
    return unit ? message('change.amount', { value, unit }) : value
  }
  return FREE_TEXT.includes(field) ? String(value) : inWords('choice', String(value))
}

function listed(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).join(', ')
  return names.length > NAMES_SHOWN ? `${shown} (+${names.length - NAMES_SHOWN})` : shown
}

export function* fieldChanges(before: object, after: object, prefix = ''): Iterable<Message> {
  const [was, is] = [before, after] as Record<string, unknown>[]
  for (const key of new Set([...Object.keys(was), ...Object.keys(is)])) {
    const [field, from, to] = [prefix + key, was[key], is[key]]
    if (same(from, to)) continue
    const name = inWords('setting', field)
    if (Array.isArray(to) || Array.isArray(from)) yield message('change.list', { name })
    else if (typeof from === 'object' && typeof to === 'object') yield* fieldChanges(from!, to!, `${field}.`)
    else yield message('change.value', { name, from: shown(field, from), to: shown(field, to) })
  }
}

function* listChanges<Item extends object>(
  things: Message,
  [before = [], after = []]: (Item[] | undefined)[],
  nameOf: (item: Item) => string,
): Iterable<Message> {
  if (same(before, after)) return
  const [was, is] = [Map.groupBy(before, nameOf), Map.groupBy(after, nameOf)]
  const isClosed = (items: Item[]): boolean => items.some((item) => 'closed' in item && item.closed)
  const groups = { added: [], removed: [], closed: [], reopened: [], edited: [] } as Record<
    'added' | 'removed' | 'closed' | 'reopened' | 'edited',
    string[]
  >
  for (const name of was.keys()) if (!is.has(name)) groups.removed.push(name)
  for (const [name, items] of is) {
    const old = was.get(name)
    if (!old) groups.added.push(name)
    else if (isClosed(old) !== isClosed(items)) groups[isClosed(items) ? 'closed' : 'reopened'].push(name)
    else if (!same(old, items)) groups.edited.push(name)
  }
  for (const [how, names] of Object.entries(groups) as [keyof typeof groups, string[]][]) {
    if (names.length) yield message(`change.${how}`, { things, names: listed(names) })
  }
}

const operationsOf = ({ operations }: Config): object => ({
  ...operations,
  traffic: operations.traffic ?? DEFAULT_TRAFFIC,
})
const byId = ({ id }: Pick<Station, 'id'>): string => id
const byEnds = ({ from, to }: RouteEdge): string => `${from} – ${to}`

/** What a person would say has changed; nothing if the two mean the same. */
export function changesBetween(before: Config, after: Config): Message[] {
  const sites = [before.site, after.site]
  const [was, is] = sites.map(({ name, timeZone }) => ({ name, timeZone }))
  const of = <Part>(part: (site: Config['site']) => Part): Part[] => sites.map(part)
  return [
    ...fieldChanges(was, is),
    ...fieldChanges(before.settings, after.settings),
    ...fieldChanges(operationsOf(before), operationsOf(after)),
    ...listChanges(
      message('change.stations'),
      of((site) => site.stations),
      byId,
    ),
    ...listChanges(
      message('change.nodes'),
      of((site) => site.routes?.nodes),
      byId,
    ),
    ...listChanges(
      message('change.edges'),
      of((site) => site.routes?.edges),
      byEnds,
    ),
    ...listChanges(
      message('change.limits'),
      of((site) => site.limits),
      byId,
    ),
    ...((before.site.rules ?? '') === (after.site.rules ?? '') ? [] : [message('change.rules')]),
    ...(same(before.floorPlan, after.floorPlan) ? [] : [message('change.floor-plan')]),
  ]
}

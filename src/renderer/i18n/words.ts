import type { MessageCode } from '@shared/messages'
import type { Choice } from '@shared/plan'
import { defineTexts, tell } from '.'

/** The plant's vocabulary, and words that every screen needs. */
export const word = defineTexts({
  cancel: { en: 'Cancel', de: 'Abbrechen' },
  close: { en: 'Close', de: 'Schließen' },
  save: { en: 'Save', de: 'Speichern' },
  edit: { en: 'Edit', de: 'Bearbeiten' },
  remove: { en: 'Remove', de: 'Entfernen' },
  search: { en: 'Search', de: 'Suchen' },
  loading: { en: 'Loading…', de: 'Wird geladen …' },
  all: { en: 'All', de: 'Alle' },
  more: { en: 'and {count} more', de: 'und {count} weitere' },
  noMatch: { en: 'Nothing matches the search or filter.', de: 'Nichts passt zu Suche oder Filter.' },
  actions: { en: 'Actions', de: 'Aktionen' },
  robot: { en: 'Robot', de: 'Roboter' },
  robots: { en: 'Robots', de: 'Roboter' },
  task: { en: 'Task', de: 'Auftrag' },
  tasks: { en: 'Tasks', de: 'Aufträge' },
  station: { en: 'Station', de: 'Station' },
  stations: { en: 'Stations', de: 'Stationen' },
  battery: { en: 'Battery', de: 'Batterie' },
  type: { en: 'Type', de: 'Typ' },
  robotTypes: { en: 'Robot types', de: 'Robotertypen' },
  zone: { en: 'Zone', de: 'Zone' },
  level: { en: 'Level', de: 'Ebene' },
  move: { en: 'Move', de: 'Fahrt' },
  target: { en: 'Target', de: 'Ziel' },
  distance: { en: 'Distance', de: 'Strecke' },
  reason: { en: 'Reason', de: 'Grund' },
  state: { en: 'State', de: 'Zustand' },
  time: { en: 'Time', de: 'Zeit' },
  priority: { en: 'Priority', de: 'Priorität' },
  operator: { en: 'Operator', de: 'Bediener' },
  name: { en: 'Name', de: 'Name' },
  from: { en: 'From', de: 'Von' },
  to: { en: 'To', de: 'Nach' },
  until: { en: 'Until', de: 'Bis' },
  day: { en: 'Day', de: 'Tag' },
  shift: { en: 'Shift', de: 'Schicht' },
  wholeDay: { en: 'Whole day', de: 'Ganzer Tag' },
  closed: { en: 'Closed', de: 'Gesperrt' },
  'kind.transfer': { en: 'Transfer station', de: 'Übergabestation' },
  'kind.charger': { en: 'Charger', de: 'Ladeplatz' },
  'kind.parking': { en: 'Parking place', de: 'Parkplatz' },
  'status.optimal': { en: 'Proven best', de: 'Bewiesen optimal' },
  'status.feasible': { en: 'Not proven best', de: 'Nicht bewiesen optimal' },
  'status.heuristic': { en: 'Greedy rule', de: 'Greedy-Regel' },
  'status.infeasible': { en: 'No plan possible', de: 'Kein Plan möglich' },
})

type Under<Prefix extends string, Code = MessageCode> = Code extends `${Prefix}.${infer Key}` ? Key : never

/** A field of the configuration, by the name that the list of versions gives it too. */
export const settingName = (field: Under<'setting'>): string => tell({ code: `setting.${field}` })

export const choicesOf = <Value extends Under<'choice'>>(values: readonly Value[]): { value: Value; label: string }[] =>
  values.map((value) => ({ value, label: tell({ code: `choice.${value}` }) }))

/** As in "Charge C1". */
export const describeMove = ({ action, target }: Omit<Choice, 'robot'>): string =>
  target === undefined ? tell({ code: `action.${action}` }) : `${tell({ code: `action.${action}` })} ${target}`

/** As in "T1, T2, T3 and 40 more". */
export function listSome(names: string[], most = 8): string {
  const shown = names.slice(0, most).join(', ')
  return names.length > most ? `${shown} ${word('more', { count: names.length - most })}` : shown
}

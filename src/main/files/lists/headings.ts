import type { LIST_FIELDS, ListField, ListKind } from '@shared/api/imports'
import { LENGTH_UNITS } from '../units'
import { conceptsIn, type Concept } from './concepts'
import { plain } from './spelling'
import { isZone, splitZone } from './zones'

const words = (list: string): string[] => list.split(' ')
const joined = (starts: string, ends: string): string[] =>
  words(starts).flatMap((start) => words(ends).map((end) => start + end))

const ROBOT = 'robot roboter vehicle fahrzeug agv amr ftf fts'
const TASK = 'task auftrag auftrags order transportorder transportauftrag fahrauftrag job transport aufgabe aufgaben'
const STATION = 'station stations location place platz ort'
const IDENTIFIER = 'id kennung nr nummer no number code'

/** These name a robot's station only in a list without coordinates. */
export const WHEREABOUTS = words('standort location position platz')

const ids = (things: string): string[] => [
  ...words('id kennung'),
  ...joined(things, IDENTIFIER),
  ...words(things),
  ...joined(things, 'name'),
  ...words('identifier name bezeichnung nr nummer no number code'),
]
const axis = (name: string): string[] => {
  const what = 'pos position coord coordinate koordinate koord wert location'
  return [name, ...joined(name, what), ...joined(what, name)]
}
const ends = (list: string): string[] => [...words(list), ...joined(list, `${STATION} stationid id point`)]

const SHARED = {
  x: axis('x'),
  y: axis('y'),
  node: words('node nodeid knoten wegknoten knotenid routenode'),
  level: words('level floor ebene etage stockwerk geschoss'),
  robotTypes: [
    ...joined(ROBOT, 'types typen type typ'),
    ...words('allowedtypes erlaubtetypen zulässigetypen types typen'),
  ],
}

/** The usual headings of each field. Where a list has two of them, the earlier one here wins. */
const HEADINGS: { [Kind in ListKind]: Partial<Record<(typeof LIST_FIELDS)[Kind][number], string[]>> } = {
  robots: {
    ...SHARED,
    id: ids(ROBOT),
    battery: [
      ...words('battery batterie akku soc stateofcharge ladezustand ladestand'),
      ...joined(
        'battery batterie akku',
        'level charge percent pct soc stand ladung ladestand ladezustand prozent zustand status',
      ),
      ...words('charge chargelevel ladung energylevel energy'),
    ],
    type: [...words('type typ'), ...joined(ROBOT, 'type typ')],
    mode: words('mode modus betriebsart betriebsmodus operatingmode'),
    at: [...words('at stehtauf stehtan atstation currentstation station'), ...WHEREABOUTS],
    manufacturer: words('manufacturer hersteller vda5050manufacturer'),
    serialNumber: words('serialnumber seriennummer serial serialno seriennr vda5050serialnumber'),
    version: words('vda5050version vdaversion'),
  },
  tasks: {
    ...SHARED,
    id: ids(TASK),
    from: [...ends('from von source quelle quell pickup abholung abhol origin start pick'), 'abholstelle', 'absender'],
    to: [
      ...ends('to nach destination ziel target dropoff drop senke delivery abgabe ablage dest'),
      'abgabestelle',
      ...words('bis ende end empfänger'),
    ],
    createdAt: [
      ...words('createdat created erstellt erstelltam angelegt angelegtam createdon creationtime creationdate'),
      ...words('createddate erstellung erstellungszeit erstellzeit erstellungsdatum erstelldatum erstellungszeitpunkt'),
      ...words('erstelltum erfasst erfasstam requestedat requested eingang'),
    ],
    createdTime: words('createdtime'),
    priority: words('priority priorität prio dringlichkeit'),
    notBefore: [
      ...words('notbefore nichtvor readyat ready readyfrom earliest earliestpickup earlieststart availablefrom'),
      ...words(
        'frühestens frühestensab frühestensam frühesteabholung frühesterstart bereitab abholbereitab abholungab',
      ),
      ...words('notbeforedate readydate verfügbarab'),
    ],
    notBeforeTime: words('notbeforetime readytime earliesttime frühestensum bereitum'),
    dueAt: words(
      'dueat due duedate dueby fällig fälligam fälligbis fälligkeit fälligkeitsdatum deadline termin frist liefertermin',
    ),
    dueTime: words('duetime fälligum fälligkeitszeit'),
  },
  stations: {
    ...SHARED,
    id: ids(STATION),
    kind: [
      ...words('kind art'),
      ...joined('station stations', 'kind art type typ'),
      ...words('type typ function funktion'),
    ],
    name: words('name stationname stationsname bezeichnung label'),
    zone: words('zone bereich area'),
    closed: words('closed gesperrt geschlossen locked blocked'),
  },
}

const RANKS = new Map(
  Object.entries(HEADINGS).map(([kind, fields]) => {
    return [kind, new Map(Object.entries(fields).map(([field, headings]) => [field, headings.map(plain)]))]
  }),
)

export interface Heading {
  text: string
  /** With and without what may be its unit, in `plain` form. */
  names: string[]
  concepts: Set<Concept>
  unit?: string
  zone?: string
}

export const isUnit = (text: string): boolean => LENGTH_UNITS.has(text) || /^(%|percent|prozent)$/.test(text)

/** Takes the unit or the time zone out of "X [m]", "x (in mm)", "x_mm", "Battery %" or "Due (UTC-5)". */
export function parseHeading(text: string): Heading {
  const whole = text.slice(0, 200).replace(/[\s*:]+$/, '')
  const bracketed = /^(.+?)[([{]\s*(?:in\s+)?([^)\]}]*?)\s*[)\]}]$/is.exec(whole)
  const trailing = /^(.+?)(?:[\s_/,.-]+(?:in[\s_]+)?|(?=%))([a-z]+|%)$/is.exec(whole)
  const zoned = bracketed ? undefined : splitZone(whole)
  const [, name = zoned?.rest, note] = bracketed ?? (trailing && isUnit(trailing[2].toLowerCase()) ? trailing : [])
  // The words in "Time (due)" are part of the heading. A remark such as "(1 = highest)" is not.
  const withNote = conceptsIn(whole)
  return {
    text,
    names: name ? [plain(whole), plain(name)] : [plain(whole)],
    concepts: name && withNote.has('other') ? conceptsIn(name) : withNote,
    unit: note?.toLowerCase(),
    zone: zoned?.zone ?? (bracketed && !isUnit(note.toLowerCase()) ? zoneIn(note) : undefined),
  }
}

/** Also of "(yyyy-mm-dd, UTC)". */
const zoneIn = (note: string): string | undefined => (isZone(note) ? note : splitZone(note)?.zone)

/** The heading's place among the usual ones for a field, or -1. */
export function rankOf({ names }: Heading, kind: ListKind, field: ListField): number {
  return (
    RANKS.get(kind)!
      .get(field)
      ?.findIndex((name) => names.includes(name)) ?? -1
  )
}

const KNOWN = new Set([...RANKS.values()].flatMap((fields) => [...fields.values()].flat()))

/** How much a row looks like a header: the number of different headings in it that have only known words. */
export function headerScore(texts: string[]): number {
  const known = texts.map(parseHeading).filter(({ names, concepts }) => {
    return names.some((name) => KNOWN.has(name)) || (concepts.size > 0 && !concepts.has('other'))
  })
  return new Set(known.map(({ names }) => names.at(-1))).size
}

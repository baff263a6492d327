import { LIST_FIELDS, type ListField, type ListKind } from '@shared/api/imports'
import { LENGTH_UNITS } from '../units'

/** Case, accents, spaces and punctuation make no difference, nor does writing ä as ae. */
export function plain(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=[aou])e/g, '')
}

const words = (list: string): string[] => list.split(' ')
const joined = (starts: string, ends: string): string[] =>
  words(starts).flatMap((start) => words(ends).map((end) => start + end))

const ROBOT = 'robot roboter vehicle fahrzeug agv amr ftf fts'
const TASK = 'task auftrag auftrags order transportorder transportauftrag fahrauftrag job transport aufgabe aufgaben'
const STATION = 'station stations location place platz ort'
const IDENTIFIER = 'id kennung nr nummer no number code'

/** These name a robot's station only in a list without coordinates. Beside those, they are somebody's remark. */
const WHEREABOUTS = words('standort location position platz')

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

/** The headings that each field goes by. Where a list has two of them, the earlier one here wins. */
const HEADINGS: { [Kind in ListKind]: Record<(typeof LIST_FIELDS)[Kind][number], string[]> } = {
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
      ...words('erstelltum erfasst erfasstam requestedat requested eingang timestamp zeitstempel zeitpunkt datetime'),
      ...words('datumuhrzeit datumzeit date datum'),
    ],
    createdTime: words('createdtime time uhrzeit zeit'),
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
  unit?: string
}

export const isUnit = (text: string): boolean => LENGTH_UNITS.has(text) || /^(%|percent|prozent|utc|gmt)$/.test(text)

/** Takes the unit out of "X [m]", "x (in mm)", "x_mm" or "Battery %". */
export function parseHeading(text: string): Heading {
  const lower = text
    .slice(0, 200)
    .toLowerCase()
    .replace(/[\s*:]+$/, '')
  const bracketed = /^(.+?)[([{]\s*(?:in\s+)?([^)\]}]*?)\s*[)\]}]$/s.exec(lower)
  const trailing = /^(.+?)(?:[\s_/,.-]+(?:in[\s_]+)?|(?=%))([a-z]+|%)$/s.exec(lower)
  const [, name, unit] = bracketed ?? (trailing && isUnit(trailing[2]) ? trailing : [])
  return { text, names: name ? [plain(lower), plain(name)] : [plain(lower)], unit }
}

export type Mapping = Partial<Record<ListField, number>>

/** Which column holds which field. `rivals` are further columns with the very same heading. */
export function mapHeadings(headings: Heading[], kind: ListKind): { mapping: Mapping; rivals: Mapping } {
  const mapping: Mapping = {}
  const rivals: Mapping = {}
  const free = new Set(headings.keys())
  for (const field of LIST_FIELDS[kind]) {
    for (const name of RANKS.get(kind)!.get(field)!) {
      if (field === 'at' && mapping.x !== undefined && WHEREABOUTS.includes(name)) continue
      const [column, rival] = [...free].filter((column) => headings[column].names.includes(name))
      if (column === undefined) continue
      mapping[field] = column
      if (rival !== undefined) rivals[field] = rival
      free.delete(column)
      break
    }
  }
  return { mapping, rivals }
}

const KNOWN = new Set([...RANKS.values()].flatMap((fields) => [...fields.values()].flat()))

/** How much a row looks like a header: the number of different known headings in it. */
export function headerScore(texts: string[]): number {
  const known = texts.map((text) => parseHeading(text).names.find((name) => KNOWN.has(name)))
  return new Set(known.filter(Boolean)).size
}

/** Whether a heading names the id after the thing itself, as "Robot no." does. */
export function namesThing({ names }: Heading, kind: 'robots' | 'stations'): boolean {
  return words(kind === 'robots' ? ROBOT : STATION).some((thing) => names[0].startsWith(thing))
}

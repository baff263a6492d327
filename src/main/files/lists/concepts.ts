import { dictionary, plain, wordsIn } from './spelling'

// What the words of a heading speak of. "Source Storage Bin", "src_bin" and "Vonlagerplatz" all say: from, place.

const WORDS = {
  robot: 'robot robots roboter vehicle fahrzeug agv amr ftf fts',
  task: 'task job aufgabe aufgaben transport fahrauftrag transportauftrag transportorder mission move wt ta lb',
  order: 'order auftrag request',
  place: 'station location loc place bin point spot platz ort stelle punkt standort lagerplatz',
  number: 'id kennung nr nummer no number num code key identifier',
  name: 'name bezeichnung label',
  from: 'from von source src quelle quell origin start begin beginn pickup pick collect collection abhol abholung aufnahme entnahme sender absender',
  to: 'to nach destination dest dst ziel target senke end ende until bis dropoff drop deliver delivery liefer lieferung anlieferung abgabe ablage receiver empfänger',
  date: 'date day datum tag',
  time: 'time zeit uhrzeit',
  moment: 'timestamp datetime zeitpunkt zeitstempel ts',
  created: 'created creation create erstellt erstell erstellung angelegt anlage erfasst erfassung',
  received: 'requested received ordered entered eingang angefordert anforderung',
  ready:
    'notbefore nichtvor ready earliest frühestens früheste frühester frühestes bereit bereitstellung abholbereit ab',
  due: 'due deadline latest required needed fällig fälligkeit spätestens späteste spätester spätestes bedarf',
  term: 'termin frist',
  timeZone: 'timezone tz zeitzone utcoffset offset',
  priority: 'priority priorität prio pri urgency dringlichkeit',
  rank: 'rank rang ranking',
  rush: 'urgent rush express eilig eil dringend',
  status: 'status state zustand stat condition availability verfügbarkeit',
  active:
    'active enabled available inservice inuse online aktiv verfügbar einsatzbereit inbetrieb freigegeben released',
  inactive:
    'inactive disabled unavailable outofservice offline locked blocked onhold maintenance deleted inaktiv deaktiviert ausserbetrieb gesperrt sperre defekt wartung gelöscht',
  ended:
    'done completed finished cancelled canceled delivered closed erledigt abgeschlossen quittiert storniert storno geliefert',
  mode: 'mode modus betriebsart',
  battery: 'battery batt batterie akku soc stateofcharge ladezustand ladestand',
  amount: 'level charge percent percentage pct remaining stand ladung füllstand prozent',
  x: 'x easting rechtswert',
  y: 'y northing hochwert',
  position: 'pos position pose coord coordinate koordinate koord axis achse wert',
  unit: 'unit units uom einheit masseinheit längeneinheit',
  type: 'type typ',
  kind: 'kind art category kategorie',
  filler:
    'warehouse storage lager current aktuell aktuelle aktueller planned plan geplant geplante geplanter soll operating betrieb of the is at on by in am um der des local lokal ortszeit',
}

/** `other` stands for any word that is not known. */
export type Concept = keyof typeof WORDS | 'other'

const CONCEPTS = dictionary(WORDS)
/** The s in Auftragsnummer. */
const LINKS = ['s', 'n', 'en']
const LONGEST_WORD = 20
const LONGEST_HEADING = 60

/** The fewest known words that spell the text, if any do. */
function segmented(text: string): Concept[] | undefined {
  const upTo: (Concept[] | undefined)[] = [[]]
  for (let end = 1; end <= text.length; end++) {
    for (let start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
      const before = upTo[start]
      if (!before) continue
      const piece = text.slice(start, end)
      const isLink = start > 3 && end < text.length && LINKS.includes(piece)
      const concept = CONCEPTS.get(piece) ?? (isLink ? 'filler' : undefined)
      if (concept && before.length + 1 < (upTo[end]?.length ?? Infinity)) upTo[end] = [...before, concept]
    }
  }
  return upTo[text.length]
}

/** A German compound means what its last part says: a Materialquelle is a Quelle. */
function conceptsOfWord(word: string): Concept[] {
  for (let start = 0; start === 0 || start <= word.length - 4; start += start ? 1 : 4) {
    const known = segmented(word.slice(start))
    if (known) return start ? ['other', ...known] : known
  }
  return ['other']
}

export function conceptsIn(text: string): Set<Concept> {
  if (text.length > LONGEST_HEADING) return new Set(['other'])
  const concepts = segmented(plain(text)) ?? wordsIn(text).flatMap(conceptsOfWord)
  return new Set(concepts.filter((concept) => concept !== 'filler'))
}

import type { ImportOptions, ListKind, ListView, StatusMeaning } from '@shared/api/imports'
import type { Heading } from './headings'
import { dictionary, plain, wordsIn } from './spelling'
import { NOTHING, type Row } from './table'
import { looksLikeTime } from './date-spellings'
import { FLAGS } from './words'

// Whether a row counts. A status that is not known here is never guessed.

/** A robot may also be `manual`, which is one way of being out. */
export type Meaning = StatusMeaning | 'manual'

const USABLE = 'ok active available enabled ready free aktiv verfügbar bereit frei freigegeben'
const UNUSABLE =
  'inactive unavailable disabled deactivated blocked locked deleted removed inaktiv deaktiviert gesperrt blockiert gelöscht'
const BROKEN =
  'offline off outofservice outoforder maintenance repair broken defect defective down error fault faulty failure failed ' +
  'decommissioned retired aus ausserbetrieb wartung reparatur werkstatt defekt kaputt störung gestört fehler stillgelegt'

const MEANINGS: Record<ListKind, Map<string, Meaning>> = {
  robots: dictionary<Meaning>({
    in:
      `${USABLE} automatic auto semiautomatic idle online on connected inservice operational standby busy working running ` +
      'driving moving executing charging docked parked waiting loading unloading automatik automatisch automatikbetrieb ' +
      'halbautomatik einsatzbereit betriebsbereit inbetrieb verbunden leerlauf belegt beschäftigt unterwegs fährt lädt laden geparkt wartet',
    out: `${UNUSABLE} ${BROKEN} disconnected connectionbroken lost estop emergencystop getrennt notaus nothalt`,
    manual: 'manual service teachin intervened manuell hand handbetrieb',
  }),
  tasks: dictionary<Meaning>({
    in: `${USABLE} open new created pending waiting queued released planned scheduled todo notstarted unassigned offen neu angelegt erstellt wartend wartet geplant ausstehend`,
    out:
      `${UNUSABLE} done complete completed finished delivered closed cancelled canceled aborted rejected void hold onhold ` +
      'erledigt fertig abgeschlossen beendet geliefert quittiert geschlossen storniert storno abgebrochen abgelehnt zurückgestellt',
    manual: '',
  }),
  stations: dictionary<Meaning>({
    in: `${USABLE} open online inservice operational occupied empty full offen geöffnet inbetrieb belegt leer voll`,
    out: `${UNUSABLE} ${BROKEN} closed geschlossen`,
    manual: '',
  }),
}

const NEGATIONS = ['not', 'no', 'nicht', 'kein', 'keine', 'ohne']
/** Half done is neither open nor done. */
const HEDGES = ['partly', 'partially', 'teilweise', 'teil']

export const isFlag = (text: string): boolean => FLAGS.has(text)

/** Also of a phrase, such as "in maintenance", "Error 42" or "not available". */
export function meaningOfWord(text: string, kind: ListKind): Meaning | undefined {
  const known = MEANINGS[kind]
  const whole = plain(text)
  if (!whole || known.has(whole)) return whole ? known.get(whole) : undefined
  const words = wordsIn(text)
  const found = new Set(words.flatMap((word) => (word === 'on' ? [] : (known.get(word) ?? []))))
  if (!found.size || words.some((word) => HEDGES.includes(word))) return undefined
  if (words.some((word) => NEGATIONS.includes(word))) return found.size > 1 ? undefined : found.has('in') ? 'out' : 'in'
  return found.has('out') ? 'out' : found.has('manual') ? 'manual' : 'in'
}

export interface Status {
  /** As a person answers for it. Under a heading such as "Active", it has that heading before it. */
  value: string
  meaning?: Meaning
}

/** One column that says whether its rows count. */
export class StatusColumn {
  private readonly statuses = new Map<string, Status>()

  constructor(
    readonly index: number,
    private readonly heading: Heading,
    rows: Row[],
    private readonly kind: ListKind,
    answers: ImportOptions['statuses'] = [],
  ) {
    const texts = new Set(rows.map((row) => this.textOf(row)))
    const answered = new Map(answers.map(({ value, meaning }) => [value.toLowerCase(), meaning]))
    for (const text of texts) {
      const value = this.yesMeans() ? `${heading.text}: ${text || '–'}` : text
      const [own, answer] = [
        this.meaningOf(text, texts),
        answered.get(value.toLowerCase()) ?? answered.get(text.toLowerCase()),
      ]
      if (text || own !== 'in')
        this.statuses.set(text, { value, meaning: answer === 'out' && own === 'manual' ? own : (answer ?? own) })
    }
  }

  get all(): Status[] {
    return [...this.statuses.values()]
  }

  /** Undefined where the cell says nothing. */
  of(row: Row): Status | undefined {
    return this.statuses.get(this.textOf(row))
  }

  private yesMeans(): StatusMeaning | undefined {
    const { concepts } = this.heading
    if (concepts.has('inactive') || concepts.has('ended')) return 'out'
    return concepts.has('active') ? 'in' : undefined
  }

  /** A time under "Completed" is a yes. */
  private textOf({ cells }: Row): string {
    const text = cells[this.index]?.text ?? ''
    if (NOTHING.test(text) || text === this.heading.text) return ''
    return this.yesMeans() && looksLikeTime(text) ? 'yes' : text
  }

  private meaningOf(text: string, texts: Set<string>): Meaning | undefined {
    const yes = this.yesMeans()
    if (!text) {
      // Where some rows are ticked as active and none says no, the blank ones may be the others.
      const marks = [...texts].filter(Boolean)
      if (yes !== 'in' || !marks.length || marks.some((mark) => isFlag(mark) && FLAGS.read(mark) === 'no')) return 'in'
      return marks.every((mark) => /^x$/i.test(mark)) ? 'out' : undefined
    }
    const byWord = meaningOfWord(text, this.kind)
    if (byWord || !yes || !isFlag(text)) return byWord
    return FLAGS.read(text) === 'yes' ? yes : yes === 'in' ? 'out' : 'in'
  }
}

const MOST_SHOWN = 30

/** Those that wait for an answer come first, if there are too many to show. */
export function statusView(columns: StatusColumn[]): ListView['statuses'] {
  const all = [...new Map(columns.flatMap(({ all }) => all).map((status) => [status.value, status])).values()]
  const shown = all.length > MOST_SHOWN ? all.sort((a, b) => Number(!!a.meaning) - Number(!!b.meaning)) : all
  return shown
    .slice(0, MOST_SHOWN)
    .map(({ value, meaning }) => ({ value, meaning: meaning === 'manual' ? 'out' : meaning }))
}

import { logWord } from '@shared/messages'
import type { LogEvent } from '@shared/records'
import { defineTexts, language, tell } from '../../i18n'

export const t = defineTexts({
  title: { en: 'Log', de: 'Protokoll' },
  event: { en: 'Event', de: 'Ereignis' },
  allEvents: { en: 'All events', de: 'Alle Ereignisse' },
  decision: { en: 'Decision', de: 'Entscheidung' },
  allDecisions: { en: 'All decisions', de: 'Alle Entscheidungen' },
  detail: { en: 'Details', de: 'Einzelheiten' },
  'total.approved': { en: 'Approved', de: 'Freigegeben' },
  'total.overridden': { en: 'Overridden', de: 'Übersteuert' },
  'total.rejected': { en: 'Rejected', de: 'Abgelehnt' },
  'total.delivered': { en: 'Delivered', de: 'Geliefert' },
  'total.alarms': { en: 'Alarms', de: 'Alarme' },
  'total.metres': { en: 'Empty travel', de: 'Leerfahrt' },
  empty: { en: 'Nothing was logged in this period', de: 'In diesem Zeitraum wurde nichts protokolliert' },
  emptyText: {
    en: 'Every decision, alarm and change appears here as it happens. Choose another day, or approve a move.',
    de: 'Jede Entscheidung, jeder Alarm und jede Änderung erscheint hier sofort. Einen anderen Tag wählen oder eine Fahrt freigeben.',
  },
  selectHint: { en: 'Select a row to read it in full.', de: 'Eine Zeile auswählen, um sie ganz zu lesen.' },

  'report.events': { en: 'Events', de: 'Ereignisse' },
  'report.schedule': { en: 'Schedule log', de: 'Fahrplanprotokoll' },
  addNote: { en: 'Add note', de: 'Notiz hinzufügen' },
  note: { en: 'Note for the next shift', de: 'Notiz für die nächste Schicht' },
  noteHint: {
    en: 'It goes into today’s log and onto the first page of the hand-over report. It cannot be changed later.',
    de: 'Sie steht im heutigen Protokoll und auf der ersten Seite des Übergabeberichts. Sie lässt sich später nicht ändern.',
  },
  step: { en: 'Step', de: 'Schritt' },
  planned: { en: 'Planned', de: 'Geplant' },
  actual: { en: 'Actual', de: 'Tatsächlich' },
  delay: { en: 'Against plan', de: 'Abweichung' },
  due: { en: 'Due', de: 'Fällig' },
  outcome: { en: 'Outcome', de: 'Ergebnis' },
  approvedBy: { en: 'Approved by', de: 'Freigegeben von' },
  lateBy: { en: '{time} late', de: '{time} zu spät' },
  meanDelay: { en: 'Tasks against plan, mean', de: 'Mittlere Abweichung der Aufträge' },
  onlyDeviations: { en: 'Only what did not go to plan', de: 'Nur Abweichungen vom Plan' },
  plannedHint: {
    en: 'Planned times are those of the first approval. “Against plan” compares the ends.',
    de: 'Geplante Zeiten sind die der ersten Freigabe. Die Abweichung vergleicht das Ende.',
  },
  noSteps: { en: 'No step was approved for this period', de: 'Für diesen Zeitraum wurde kein Schritt freigegeben' },
  noStepsText: {
    en: 'Each approved task, charge and trip to park appears here, with its plan beside what happened.',
    de: 'Jeder freigegebene Auftrag, jedes Laden und jedes Parken erscheint hier, mit dem Plan neben dem Ist.',
  },

  exportSchedule: { en: 'Export the schedule log of {period}', de: 'Fahrplanprotokoll vom {period} exportieren' },
  export: { en: 'Export', de: 'Exportieren' },
  exportTitle: { en: 'Export the log of {period}', de: 'Protokoll vom {period} exportieren' },
  format: { en: 'Format', de: 'Format' },
  csvEn: { en: 'CSV for English Excel', de: 'CSV für englisches Excel' },
  csvEnHint: {
    en: 'Commas and decimal points. Also for other programs.',
    de: 'Kommas und Dezimalpunkte. Auch für andere Programme.',
  },
  csvDe: { en: 'CSV for German Excel', de: 'CSV für deutsches Excel' },
  csvDeHint: { en: 'Semicolons and decimal commas.', de: 'Semikolons und Dezimalkommas.' },
  xlsx: { en: 'Excel workbook (XLSX)', de: 'Excel-Arbeitsmappe (XLSX)' },
  xlsxHint: { en: 'Times and numbers as typed cells.', de: 'Zeiten und Zahlen als typisierte Zellen.' },
  pdf: { en: 'Hand-over report (PDF)', de: 'Übergabebericht (PDF)' },
  pdfHint: { en: 'Its first page briefs the next shift.', de: 'Die erste Seite informiert die nächste Schicht.' },
  json: { en: 'JSON', de: 'JSON' },
  jsonHint: { en: 'For scripts and other systems.', de: 'Für Skripte und andere Systeme.' },
  onlyFiltered: { en: 'Only the rows that match the filters', de: 'Nur die Zeilen, die zu den Filtern passen' },

  snapshot: { en: 'Open snapshot', de: 'Momentaufnahme öffnen' },
  snapshotTitle: { en: 'The plant behind the decision of {time}', de: 'Die Anlage bei der Entscheidung von {time}' },
  saveScenario: { en: 'Save as scenario', de: 'Als Szenario speichern' },
  snapshotCounts: { en: 'Robots: {robots} · tasks: {tasks}', de: 'Roboter: {robots} · Aufträge: {tasks}' },
  straightLines: {
    en: 'Lines show where a move led, not its route.',
    de: 'Linien zeigen das Ziel einer Fahrt, nicht ihren Weg.',
  },
})

export const sayEvent = (event: LogEvent): string => tell({ code: `event.${event}` })
export const sayOutcome = (outcome: string): string => logWord('outcome', outcome, language())

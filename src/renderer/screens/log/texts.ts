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
  pdfHint: { en: 'Totals, overrides, alarms and a chart.', de: 'Summen, Übersteuerungen, Alarme und ein Diagramm.' },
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

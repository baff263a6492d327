import type { ListField, ListKind } from '@shared/api/imports'
import { LANGUAGES, type Language } from '@shared/messages'
import { CSV_START, csvLine } from '../csv-writer'
import { workbookChunks } from '../xlsx/write'

type Example = string | number | undefined
type Column = [field: ListField, english: string, german: string, ...examples: Example[]]

/** The three fit together, so that they can be tried as they are. */
const TEMPLATES: Record<ListKind, Column[]> = {
  stations: [
    ['id', 'Station', 'Station', 'S1', 'S2', 'C1', 'P1'],
    ['kind', 'Kind', 'Art', 'transfer', 'transfer', 'charger', 'parking'],
    ['x', 'X [m]', 'X [m]', 0, 42.5, 10, 14],
    ['y', 'Y [m]', 'Y [m]', 0, 18, 30, 30],
    ['name', 'Name', 'Bezeichnung'],
    ['zone', 'Zone', 'Zone'],
    ['robotTypes', 'Robot types', 'Robotertypen'],
    ['closed', 'Closed', 'Gesperrt'],
    ['node', 'Node', 'Knoten'],
    ['level', 'Level', 'Ebene'],
  ],
  robots: [
    ['id', 'Robot', 'Roboter', 'R1', 'R2'],
    ['x', 'X [m]', 'X [m]', 5, 20.5],
    ['y', 'Y [m]', 'Y [m]', 2, 12],
    ['battery', 'Battery [%]', 'Batterie [%]', 80, 55],
    ['type', 'Type', 'Typ'],
    ['mode', 'Mode', 'Betriebsart', 'automatic', 'automatic'],
    ['at', 'At', 'Steht auf'],
    ['level', 'Level', 'Ebene'],
    ['manufacturer', 'Manufacturer', 'Hersteller'],
    ['serialNumber', 'Serial number', 'Seriennummer'],
  ],
  tasks: [
    ['id', 'Task', 'Auftrag', 'T1', 'T2'],
    ['from', 'From', 'Von', 'S1', 'S2'],
    ['to', 'To', 'Nach', 'S2', 'S1'],
    ['createdAt', 'Created', 'Erstellt', '2026-03-02 06:15'],
    ['priority', 'Priority', 'Priorität', 0, 1],
    ['notBefore', 'Not before', 'Frühestens'],
    ['dueAt', 'Due', 'Fällig'],
    ['robotTypes', 'Robot types', 'Robotertypen'],
  ],
}

const NOT_TEXT: ListField[] = ['x', 'y', 'battery', 'priority', 'createdAt', 'notBefore', 'dueAt']

/** A list to fill in, with a few rows as examples. */
export function listTemplate(kind: ListKind, format: 'csv' | 'xlsx', language: Language): Buffer {
  const template = TEMPLATES[kind]
  const headings = template.map(([, ...names]) => String(names[LANGUAGES.indexOf(language)]))
  const examples = template.map(([, , , ...values]) => values)
  const rows = examples[0].map((_, row) => examples.map((values) => values[row]))
  if (format === 'csv') {
    return Buffer.from(CSV_START + [headings, ...rows].map((row) => csvLine(row, language)).join(''))
  }
  const columns = template.map(([field], index) => ({
    heading: headings[index],
    width: 18,
    text: !NOT_TEXT.includes(field),
  }))
  return Buffer.concat([...workbookChunks([{ name: headings[0], columns, rows }])])
}

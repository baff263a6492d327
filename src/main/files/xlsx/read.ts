import { posix } from 'node:path'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { addRow, columnIndex, MOST_COLUMNS, serialAsText, type Cell, type Row } from '../lists/table'
import { refuseOtherArchive } from '../other-formats'
import { namingFile } from '../refusals'
import { decodeText } from '../text'
import { scaled } from '../units'
import { childNamed, childrenNamed, readXml, type XmlElement } from '../xml'
import { numberFormat, shown, type NumberFormat } from './number-formats'
import { partNames, refuseOversized, unpack } from './unpack'

// The spreadsheet libraries hide what a list needs: number formats, and the size of what is being unpacked.

const DAYS_FROM_1900_TO_1904 = 1_462
const BEYOND_15_DIGITS = 1e15
const ENOUGH_ROWS = new Error('enough rows')

/** Plain or formatted text, without the reading aids that Japanese Excel stores beside it. */
function textOf(element: XmlElement): string {
  const pieces = [element, ...childrenNamed(element, 'r')].map((run) => childNamed(run, 't')?.text ?? '')
  return pieces
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
}

/** A merged cell shows its value in each of its rows, but stores it only in the first. Returns the cells filled. */
function fillMerged(rows: Row[], start: number | undefined, column: number, lastLine: number): Cell[] {
  const cell = start === undefined ? undefined : rows[start].cells[column]
  const filled: Cell[] = []
  for (let index = start! + 1; cell && rows[index]?.line <= lastLine; index++)
    filled.push((rows[index].cells[column] = cell))
  return filled
}

export class Workbook {
  private readonly parts: Map<string, Buffer>
  private readonly sheetPaths = new Map<string, string>()
  private readonly strings: string[] = []
  private formats: NumberFormat[] = []
  private dayShift = 0
  private characters = 0
  private readonly readPaths = new Set<string>()

  constructor(bytes: Uint8Array) {
    this.parts = unpack(bytes)
    const main = this.relations('').find(({ type }) => type === 'officeDocument')?.path
    if (!main || !/(workbook|^xl\/).*xml$/.test(main)) refuseOtherArchive(partNames(bytes))
    if (!main) throw new UserError(message('xlsx.other-archive'))
    const relations = this.relations(main)
    this.read(main, {
      workbookPr: ({ attributes }) =>
        (this.dayShift = /^(1|true)$/.test(attributes.date1904 ?? '') ? DAYS_FROM_1900_TO_1904 : 0),
      sheet: ({ attributes }) => {
        const link = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]
        const path = relations.find(({ id, type }) => id === link && type === 'worksheet')?.path
        if (path && (attributes.state ?? 'visible') === 'visible') this.sheetPaths.set(attributes.name ?? '', path)
      },
    })
    if (!this.sheetPaths.size) throw new UserError(message('xlsx.other-archive'))
    for (const { type, path } of relations) {
      if (type === 'sharedStrings') this.read(path, { si: (entry) => this.strings.push(textOf(entry)) })
      if (type === 'styles') this.readFormats(path)
    }
  }

  /** Those that are not hidden. */
  get sheets(): string[] {
    return [...this.sheetPaths.keys()]
  }

  /** The start of a sheet, however long it is. */
  head(sheet: string, count: number): Row[] {
    const rows: Row[] = []
    try {
      this.readRows(sheet, rows, count)
    } catch (error) {
      if (error !== ENOUGH_ROWS) throw error
    }
    return rows
  }

  /** For one sheet only. */
  rows(sheet: string): Row[] {
    const rows: Row[] = []
    this.readPaths.delete(this.sheetPaths.get(sheet)!)
    this.readRows(sheet, rows, Infinity)
    return rows
  }

  private readRows(sheet: string, rows: Row[], most: number): void {
    const indices = new Map<number, number>()
    let line = 0
    this.read(this.sheetPaths.get(sheet)!, {
      row: (row) => {
        line = Number(row.attributes.r) || line + 1
        addRow(rows, {
          line,
          cells: this.counted(this.cellsOf(row)),
          hidden: /^(1|true)$/.test(row.attributes.hidden ?? ''),
        })
        if (rows.at(-1)?.line === line) indices.set(line, rows.length - 1)
        if (rows.length >= most) throw ENOUGH_ROWS
      },
      mergeCell: ({ attributes }) => {
        const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attributes.ref ?? '') ?? []
        this.counted(fillMerged(rows, indices.get(Number(first)), columnIndex(letters), Number(last)))
      },
    })
  }

  /** One stored text may fill any number of cells, which is unpacking too. */
  private counted(cells: Row['cells']): Row['cells'] {
    cells.forEach((cell) => (this.characters += cell!.text.length))
    refuseOversized(this.characters)
    return cells
  }

  private cellsOf(row: XmlElement): Row['cells'] {
    const cells: Row['cells'] = []
    let column = -1
    for (const element of childrenNamed(row, 'c')) {
      const letters = /^[A-Z]+/.exec(element.attributes.r ?? '')?.[0]
      column = letters ? columnIndex(letters) : column + 1
      const cell = this.cellOf(element)
      if (cell.text) cells[Math.min(column, MOST_COLUMNS)] = cell
    }
    return cells
  }

  private cellOf(element: XmlElement): Cell {
    const { t: type = 'n', s: style = 0 } = element.attributes
    const value = childNamed(element, 'v')?.text ?? ''
    const formula = childNamed(element, 'f')
    if (type === 'inlineStr') return { text: textOf(childNamed(element, 'is') ?? element) }
    if (formula && !value && type !== 'str') return { text: `=${formula.text}`, error: true }
    if (!value) return { text: '' }
    if (type === 's') return { text: this.strings[Number(value)] ?? '#REF!', error: !(Number(value) in this.strings) }
    if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' }
    if (type !== 'n' || !Number.isFinite(Number(value))) return { text: value, error: type === 'e' }

    // A spreadsheet keeps 15 digits; what the file has beyond them is noise.
    const number = Number(Number(value).toPrecision(15))
    const { kind, code } = this.formats[Number(style)] ?? {}
    if (kind === 'percent') return { text: `${scaled(number, 100)} %`, number: scaled(number, 100), format: kind }
    if (kind === 'time') return { text: serialAsText(number < 1 ? number : number + this.dayShift), format: kind }
    const whole = /^\d+$/.test(value)
    if (Math.abs(number) >= BEYOND_15_DIGITS)
      return { text: whole ? value : number.toExponential().toUpperCase(), number }
    return { text: (code && shown(code, number)) ?? (whole ? value : String(number)), number }
  }

  private readFormats(path: string): void {
    const codes = new Map<string | undefined, string | undefined>()
    this.read(path, {
      numFmts: ({ children }) =>
        children.forEach(({ attributes }) => codes.set(attributes.numFmtId, attributes.formatCode)),
      cellXfs: ({ children }) => {
        this.formats = children.map(({ attributes: { numFmtId } }) =>
          numberFormat(Number(numFmtId), codes.get(numFmtId)),
        )
      },
    })
  }

  private relations(ofPart: string): { id?: string; type: string; path: string }[] {
    const folder = posix.dirname(ofPart)
    const list = posix.join(folder, '_rels', `${posix.basename(ofPart)}.rels`)
    const found: ReturnType<Workbook['relations']> = []
    if (!this.parts.has(list)) return found
    this.read(list, {
      Relationship: ({ attributes: { Id: id, Type = '', Target = '' } }) => {
        const path = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target)
        found.push({ id, type: posix.basename(Type), path: path.toLowerCase() })
      },
    })
    return found
  }

  private read(path: string, visitors: Parameters<typeof readXml>[1]): void {
    const part = this.parts.get(path)
    if (!part) throw new UserError(message('xlsx.damaged'))
    // A sound workbook uses each part once; one that names a large part many times would take hours.
    if (this.readPaths.size === this.readPaths.add(path).size) throw new UserError(message('xlsx.damaged'))
    namingFile(path, () => readXml(decodeText(part), visitors))
  }
}

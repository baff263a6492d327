import { strToU8, Zip, ZipDeflate } from 'fflate'
import { inBatches } from '../batches'
import { columnLetters, serialOf } from '../lists/table'

// Only what Yardmaster's own sheets need, so that rows can stream and no library holds the workbook in memory.

/** A workbook knows no time zones: a `Date` is shown with its UTC clock reading. */
export type SheetValue = string | number | boolean | Date | undefined

export interface Sheet {
  name: string
  /** A `text` column keeps what is later typed into it, such as 0042. */
  columns: { heading: string; width: number; text?: boolean }[]
  rows: Iterable<SheetValue[]>
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`

const STYLE = { heading: 1, time: 2, text: 3 }
const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

const LONGEST_TEXT = 32_767

/** What XML cannot hold is spelt `_x0007_` in a workbook, and so text that looks like that is spelt out too. */
function escape(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .toWellFormed()
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}_)/gu, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
    })
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function cellXml(value: SheetValue, reference: string, textStyle: number): string {
  const start = `<c r="${reference}"`
  if (value === undefined) return ''
  if (value instanceof Date) return `${start} s="${STYLE.time}"><v>${serialOf(value)}</v></c>`
  if (typeof value === 'number') return `${start}><v>${value}</v></c>`
  if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`
  return `${start} s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escape(value)}</t></is></c>`
}

function rowXml(values: SheetValue[], line: number, textStyle: number): string {
  const cells = values.map((value, index) => cellXml(value, `${columnLetters(index)}${line}`, textStyle))
  return `<row r="${line}">${cells.join('')}</row>`
}

function* sheetXml({ columns, rows }: Sheet): Iterable<string> {
  yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">`
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>'
  for (const [index, { width, text }] of columns.entries()) {
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${text ? STYLE.text : 0}" customWidth="1"/>`
  }
  yield '</cols><sheetData>'
  let line = 1
  const headings = columns.map(({ heading }) => heading)
  yield rowXml(headings, line, STYLE.heading)
  for (const row of rows) yield rowXml(row, ++line, STYLE.text)
  yield `</sheetData><autoFilter ref="A1:${columnLetters(columns.length - 1)}${line}"/></worksheet>`
}

function relationsXml(targets: [type: string, path: string][]): string {
  const entries = targets.map(([type, path], index) => {
    return `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`
  })
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`
}

function* parts(sheets: Sheet[]): Iterable<[path: string, xml: Iterable<string>]> {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`)
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('workbook.xml', 'sheet.main'),
    override('styles.xml', 'styles'),
    ...paths.map((path) => override(path, 'worksheet')),
    '</Types>',
  ]
  const workbook = [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(({ name }, index) => `<sheet name="${escape(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`),
    '</sheets></workbook>',
  ]
  const worksheets = paths.map((path): [string, string] => ['worksheet', path])
  yield ['[Content_Types].xml', types]
  yield ['_rels/.rels', [relationsXml([['officeDocument', 'xl/workbook.xml']])]]
  yield ['xl/workbook.xml', workbook]
  yield ['xl/_rels/workbook.xml.rels', [relationsXml([...worksheets, ['styles', 'styles.xml']])]]
  yield ['xl/styles.xml', [STYLES]]
  for (const [index, sheet] of sheets.entries()) yield [`xl/${paths[index]}`, sheetXml(sheet)]
}

/** The bytes of an XLSX file, piece by piece. */
export function* workbookChunks(sheets: Sheet[]): Iterable<Uint8Array> {
  const ready: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    ready.push(chunk)
  })
  for (const [path, xml] of parts(sheets)) {
    const entry = new ZipDeflate(path)
    zip.add(entry)
    entry.push(strToU8(DECLARATION))
    for (const batch of inBatches(xml)) {
      entry.push(strToU8(batch))
      yield* ready.splice(0)
    }
    entry.push(new Uint8Array(), true)
  }
  zip.end()
  yield* ready
}

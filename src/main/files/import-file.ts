import type { ImportFormat } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import type { Site } from '@shared/site'
import { readConverted } from './converted'
import type { ImportRequest } from './import-request'
import { isObject, parseJson } from './json'
import { readLif } from './layout/read-lif'
import { readOpenTcs } from './layout/read-opentcs'
import { readCsv } from './lists/csv'
import { listOf, viewOf } from './lists/list'
import { readList, type Entries } from './lists/read-list'
import { chooseSheet } from './lists/sheets'
import type { Row } from './lists/table'
import { readBytes, refuseOversized } from './read-bytes'
import { namingFile } from './refusals'
import { scenarioOfJson } from './scenario-file'
import { siteDefaults } from './site-defaults'
import { decodeText } from './text'
import { Warnings } from './warnings'
import { Workbook } from './xlsx/read'

/** A scenario; or a layout's `site`, maybe with `robots`; or the entries of one list. */
export interface Imported extends Entries {
  format: ImportFormat
  scenario?: Scenario
  site?: Site
  warnings: Message[]
}

type Content = Omit<Imported, 'warnings'>

const ZIP_START = '504b'
/** Excel's old format, which is also the wrapping of a workbook with a password. */
const OLD_EXCEL_START = 'd0cf11e0'
/** A list may begin with a bracket too, as in "[Export] Robots" or "<Hall 4>". */
const JSON_START = /^\s*(\{|\[\s*([[{"\]]|$)|\/[/*])/
const XML_START = /^\s*<([?!]|[\w:]+(\s+[\w:]+\s*=|\s*>\s*(<|$)))/

function readTable(
  table: { rows: Row[]; delimiter?: string; sheet?: string; sheets?: string[] },
  { options, now, site, onList }: ImportRequest,
  warnings: Warnings,
): Entries {
  const list = listOf(table.rows, options)
  onList?.({ ...viewOf(list), sheet: table.sheet, sheets: table.sheets ?? [] })
  return readList(list, table.delimiter, options, { now, site, warnings })
}

function readJson(json: unknown, request: ImportRequest, warnings: Warnings): Content {
  const has = (...names: string[]): boolean => isObject(json) && names.some((name) => name in json)
  if (has('layouts', 'origins', 'metaInformation') && !has('site')) {
    return { format: 'lif', site: readLif(json, siteDefaults(request), request.options.unit, warnings) }
  }
  if (isObject(json) && has('warnings') && !has('version'))
    return { format: 'scenario', ...readConverted(json, request) }
  if (!has('version', 'site', 'robots', 'tasks')) throw new UserError(message('json.unknown-kind'))
  return { format: 'scenario', scenario: scenarioOfJson(json, warnings) }
}

function readContent(request: ImportRequest, warnings: Warnings): Content {
  const { bytes, options } = request
  refuseOversized(bytes.length)
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (start === OLD_EXCEL_START) throw new UserError(message('xlsx.old-format'))
  if (start.startsWith(ZIP_START) && bytes[2] < 8) {
    const workbook = new Workbook(bytes)
    const table = { ...chooseSheet(workbook, options, warnings), sheets: workbook.sheets }
    return { format: 'xlsx', ...readTable(table, request, warnings) }
  }
  const text = decodeText(bytes, warnings, options.encoding)
  if (JSON_START.test(text)) return readJson(parseJson(text), request, warnings)
  if (XML_START.test(text)) {
    return { format: 'opentcs', ...readOpenTcs(text, siteDefaults(request), warnings) }
  }
  return { format: 'csv', ...readTable(readCsv(text), request, warnings) }
}

/** Reads any file that Yardmaster imports, and knows it by its content. A refusal names the file, place and cause. */
export function importFile(request: ImportRequest): Imported {
  const warnings = new Warnings()
  const content = namingFile(request.name, () => readContent(request, warnings))
  return { ...content, warnings: warnings.all() }
}

/** The same for a file on this machine, whose path is the request's `name`. */
export function importPath(request: Omit<ImportRequest, 'bytes'>): Imported {
  return importFile({ ...request, bytes: namingFile(request.name, () => readBytes(request.name)) })
}

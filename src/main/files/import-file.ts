import { existsSync } from 'node:fs'
import { dirname, resolve, win32 } from 'node:path'
import type { ImportFormat } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { FloorPlan } from '@shared/operations'
import type { Scenario } from '@shared/scenario'
import type { Site } from '@shared/site'
import { readConverted } from './converted'
import { readRosMap } from './floor-plan/read-ros-map'
import type { ImportRequest } from './import-request'
import { isObject, parseJson } from './json'
import type { LayoutRequest } from './layout/layout-request'
import { readLif } from './layout/read-lif'
import { readOpenTcs } from './layout/read-opentcs'
import { readRmfGraph } from './layout/read-rmf'
import { readCsv } from './lists/csv'
import { listOf, viewOf } from './lists/list'
import { readList, type Entries } from './lists/read-list'
import { readSheet } from './lists/sheets'
import type { Table } from './lists/table'
import { refuseOtherBinary, refuseOtherText } from './other-formats'
import { readBytes, refuseOversized } from './read-bytes'
import { namingFile } from './refusals'
import { scenarioOfJson } from './scenario-file'
import { siteDefaults } from './site-defaults'
import { decodeText } from './text'
import { Warnings } from './warnings'
import { Workbook } from './xlsx/read'
import { isYaml, parseYaml } from './yaml'

/** A scenario; or a layout's `site`, maybe with `robots`; or a floor plan; or the entries of one list. */
export interface Imported extends Entries {
  format: ImportFormat
  scenario?: Scenario
  site?: Site
  floorPlan?: FloorPlan
  warnings: Message[]
}

type Content = Omit<Imported, 'warnings'>

const ZIP_START = '504b'
/** Excel's old format, which is also the wrapping of a workbook with a password. */
const OLD_EXCEL_START = 'd0cf11e0'
/** A list may begin with a bracket too, as in "[Export] Robots" or "<Hall 4>". */
const JSON_START = /^\s*(\{|\[\s*([[{"\]]|$)|\/[/*])/
const XML_START = /^\s*<([?!]|[\w:]+(\s+[\w:]+\s*=|\s*>\s*(<|$)))/

function readTable(table: Table, { options, now, site, onList }: ImportRequest, warnings: Warnings): Entries {
  const list = listOf(table.rows, options, site)
  onList?.({ ...viewOf(list, options), sheet: table.sheet, sheets: table.sheets ?? [] })
  if (table.refusal) throw table.refusal
  return readList(list, table.delimiter, options, { now, site, warnings })
}

const layoutRequest = (request: ImportRequest, warnings: Warnings): LayoutRequest => ({
  fallback: siteDefaults(request),
  options: request.options,
  warnings,
})

/** JSON is YAML too, and some tools write these two that way. */
function readRosFile(value: unknown, request: ImportRequest, warnings: Warnings): Content | undefined {
  if (!isObject(value)) return undefined
  if ('levels' in value) return { format: 'rmf', site: readRmfGraph(value, layoutRequest(request, warnings)) }
  if ('resolution' in value || 'image' in value) return { format: 'ros', floorPlan: readRosMap(value, request.picture) }
}

function readJson(json: unknown, request: ImportRequest, warnings: Warnings): Content {
  const has = (...names: string[]): boolean => isObject(json) && names.some((name) => name in json)
  if (has('layouts', 'origins', 'metaInformation') && !has('site')) {
    return { format: 'lif', site: readLif(json, layoutRequest(request, warnings)) }
  }
  if (isObject(json) && has('warnings') && !has('version', 'site'))
    return { format: 'scenario', ...readConverted(json, request) }
  if (has('version', 'site', 'robots', 'tasks'))
    return { format: 'scenario', scenario: scenarioOfJson(json, warnings, request.now) }
  const content = readRosFile(json, request, warnings)
  if (!content) throw new UserError(message(Array.isArray(json) ? 'json.list' : 'json.unknown-kind'))
  return content
}

function readText(text: string, request: ImportRequest, warnings: Warnings): Content {
  refuseOtherText(text)
  if (JSON_START.test(text)) return readJson(parseJson(text), request, warnings)
  if (XML_START.test(text)) return { format: 'opentcs', ...readOpenTcs(text, layoutRequest(request, warnings)) }
  if (!isYaml(text)) return { format: 'csv', ...readTable(readCsv(text), request, warnings) }
  const content = readRosFile(parseYaml(text), request, warnings)
  if (!content) throw new UserError(message('yaml.unknown-kind'))
  return content
}

function readContent(request: ImportRequest, warnings: Warnings): Content {
  const { bytes, options } = request
  refuseOversized(bytes.length)
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (start === OLD_EXCEL_START) throw new UserError(message('xlsx.old-format'))
  if (start.startsWith(ZIP_START) && bytes[2] < 8) {
    return { format: 'xlsx', ...readTable(readSheet(new Workbook(bytes), options, warnings), request, warnings) }
  }
  refuseOtherBinary(bytes)
  return readText(decodeText(bytes, warnings, options.encoding), request, warnings)
}

/** Reads any file that Yardmaster imports, and knows it by its content. A refusal names the file, place and cause. */
export function importFile(request: ImportRequest): Imported {
  const warnings = new Warnings()
  const content = namingFile(request.name, () => readContent(request, warnings))
  return { ...content, warnings: warnings.all() }
}

/** A map that was copied from a robot often still names its picture by the path that it had there. */
function pictureBeside(map: string, named: string): Buffer | undefined {
  const path = [named, win32.basename(named)].map((each) => resolve(dirname(map), each)).find(existsSync)
  return path === undefined ? undefined : readBytes(path)
}

/** The same for a file on this machine, whose path is the request's `name`. */
export function importPath(request: Omit<ImportRequest, 'bytes'>): Imported {
  const { name, picture = (named) => pictureBeside(name, named) } = request
  return importFile({ ...request, picture, bytes: namingFile(name, () => readBytes(name)) })
}

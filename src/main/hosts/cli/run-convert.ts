import { IMPORT_CHOICES, LIST_KINDS, type ImportOptions } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import type { Site } from '@shared/site'
import { importPath, type Imported } from '../../files/import-file'
import { writeLif } from '../../files/layout/write-lif'
import { at, OpenQuestion } from '../../files/refusals'
import { siteDefaults } from '../../files/site-defaults'
import type { ConvertOptions } from './convert'
import { warn } from './warn'

const FLAGS: Record<keyof ImportOptions, string> = {
  as: `--as ${LIST_KINDS.join('|')}`,
  sheet: '--sheet NAME',
  headerLine: '--header-line N',
  columns: '--column FIELD=LETTER',
  encoding: '--encoding NAME',
  timeZone: '--time-zone NAME',
  dateOrder: `--date-order ${IMPORT_CHOICES.dateOrder.join('|')}`,
  decimalMark: `--decimal-mark ${IMPORT_CHOICES.decimalMark.join('|')}`,
  batteryScale: `--battery-scale ${IMPORT_CHOICES.batteryScale.join('|')}`,
  unit: `--unit ${IMPORT_CHOICES.unit.join('|')}`,
}

/** The file in the scenario's terms: a list of stations becomes a site. */
function read(name: string, options: ImportOptions, site?: Site): Omit<Imported, 'format' | 'scenario' | 'stations'> {
  const request = { name, options, site, now: Date.now() }
  const { scenario, stations, ...imported } = importPath(request)
  const { robots, tasks } = scenario ?? imported
  const made = stations && { ...siteDefaults(request), stations }
  return { site: scenario?.site ?? imported.site ?? made, robots, tasks, warnings: imported.warnings }
}

function siteIn(name: string, { site }: { site?: Site }): Site {
  if (site) return site
  throw new UserError(at(name, message('file.no-site')))
}

function convert(file: string, { site: siteFile, to, column: columns, ...rest }: ConvertOptions): void {
  const site = siteFile === undefined ? undefined : siteIn(siteFile, read(siteFile, { timeZone: rest.timeZone }))
  const result = read(file, { ...rest, columns }, site)
  if (to === 'json') {
    return console.log(JSON.stringify({ ...result, warnings: result.warnings.map((warning) => say(warning)) }, null, 2))
  }
  const fleetTypes = result.robots?.flatMap(({ type }) => type ?? [])
  const { text, warnings } = writeLif(siteIn(file, result), Date.now(), fleetTypes)
  for (const warning of [...result.warnings, ...warnings]) warn(warning)
  console.log(text)
}

export function runConvert(file: string, options: ConvertOptions): void {
  try {
    convert(file, options)
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error
    throw new UserError(message('file.settle-with', { cause: error.detail, flag: FLAGS[error.option] }))
  }
}

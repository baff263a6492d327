import { IMPORT_CHOICES, LIST_KINDS, OFFERED_OPTIONS, type ImportOptions, type Question } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, say, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import type { Site } from '@shared/site'
import { importPath, type Imported } from '../../files/import-file'
import type { ImportRequest } from '../../files/import-request'
import { writeLif } from '../../files/layout/write-lif'
import { readBytes } from '../../files/read-bytes'
import { at, namingFile, OpenQuestion } from '../../files/refusals'
import { siteDefaults } from '../../files/site-defaults'
import { withMoreRobots } from '../../simulation/starting-fleet'
import type { ConvertOptions } from './convert'
import { warn } from './warn'

const FLAGS: Record<Question, string> = {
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
  priorityOrder: `--priority-order ${IMPORT_CHOICES.priorityOrder.join('|')}`,
  statuses: '--status VALUE=in|out',
  edges: '--edges two-way',
  picture: '--picture FILE',
}

type Converted = Partial<Scenario> & Pick<Imported, 'warnings'>

/** The file in the scenario's terms: a list of stations becomes a site. */
function read(name: string, options: ImportOptions, more: Pick<ImportRequest, 'site' | 'picture'> = {}): Converted {
  const request = { name, options, now: Date.now(), ...more }
  const { scenario, site, stations, robots, tasks, floorPlan, warnings } = importPath(request)
  const made = stations && { ...siteDefaults(request), stations }
  return { ...(scenario ?? { site: site ?? made, robots, tasks, floorPlan }), warnings }
}

function siteIn(name: string, { site }: { site?: Site }): Site {
  if (site) return site
  throw new UserError(at(name, message('file.no-site')))
}

function withRobots(name: string, converted: Converted, count: number): Converted {
  const plant = { site: siteIn(name, converted), robots: converted.robots ?? [] }
  const { warnings, ...rest } = converted
  return { ...rest, robots: withMoreRobots(plant, count).robots, warnings }
}

function withFlag(cause: Message, option = OFFERED_OPTIONS[cause.code] as Question | undefined): Message {
  return option ? message('file.settle-with', { cause, flag: FLAGS[option] }) : cause
}

function convert(file: string, given: ConvertOptions): void {
  const { site: siteFile, to, column: columns, status: statuses, picture: pictureFile, robots, ...rest } = given
  const site = siteFile === undefined ? undefined : siteIn(siteFile, read(siteFile, { timeZone: rest.timeZone }))
  const picture = pictureFile === undefined ? undefined : () => namingFile(pictureFile, () => readBytes(pictureFile))
  const converted = read(file, { ...rest, columns, statuses }, { site, picture })
  const result = robots ? withRobots(file, converted, robots) : converted
  const noted = result.warnings.map((warning) => withFlag(warning))
  if (to === 'json') {
    return console.log(JSON.stringify({ ...result, warnings: noted.map((warning) => say(warning)) }, null, 2))
  }
  const fleetTypes = result.robots?.flatMap(({ type }) => type ?? [])
  const { text, warnings } = writeLif(siteIn(file, result), Date.now(), fleetTypes)
  for (const warning of [...noted, ...warnings]) warn(warning)
  console.log(text)
}

export function runConvert(file: string, options: ConvertOptions): void {
  try {
    convert(file, options)
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error
    throw new UserError(withFlag(error.detail, error.option))
  }
}

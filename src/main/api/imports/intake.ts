import type { FileToImport, ImportSummary, ListView, Tally } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { farStationWarnings } from '@shared/far-stations'
import { message } from '@shared/messages'
import { NEW_SITE_OPERATIONS } from '@shared/operations'
import { same } from '@shared/same'
import { SCENARIO_VERSION, type Config, type RobotFacts, type Scenario, type Task } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { typesThatCanDrive, type Site } from '@shared/site'
import { demand } from '../../access/caller'
import type { Imported } from '../../files/import-file'
import { siteDefaults } from '../../files/site-defaults'
import { Warnings } from '../../files/warnings'
import { factsOf, type Shift } from '../../shift'
import { withMoreRobots } from '../../simulation/starting-fleet'
import type { Core } from '../../app/core'
import type { Call } from '../handlers'
import { checkNewRules } from '../sites'
import {
  allAdded,
  tallyOf,
  tallyOfReplacing,
  unknownVehicles,
  withLayout,
  withStations,
  withUnlistedFields,
} from './merge'
import { checkRulesOfScenario } from './rules'

/** An import that has been checked and not yet carried out. */
export interface Intake {
  summary: ImportSummary
  /** What the site would look like, if the file shapes it. */
  site?: Site
  carryOut(): Promise<void> | void
}

interface Parts {
  config?: Config
  robots?: RobotFacts[]
  tasks?: Task[]
  tallies: Tally[]
}

/** What is sound in itself, and will yet surprise whoever waits for these robots to drive. */
function noteStuckRobots(robots: RobotFacts[], { routes }: Site, warnings: Warnings): void {
  if (!routes?.edges.length || !robots.length) return
  const needed = typesThatCanDrive(routes)
  const hasLevels = new Set(routes.nodes.map(({ level }) => level)).size > 1
  for (const { id, type, level, node } of robots) {
    if (needed && !needed.some((one) => one === type)) warnings.note('import.robots-without-way', id)
    if (hasLevels && (level ?? node) === undefined) warnings.note('import.robots-without-level', id)
  }
}

function scenarioOf(
  file: FileToImport,
  { scenario, site, stations = [], robots = [] }: Imported,
  core: Core,
): Scenario {
  const whole = scenario ?? {
    version: SCENARIO_VERSION,
    now: new Date(core.now()).toISOString(),
    site: site ?? { ...siteDefaults({ ...file, site: core.shift.ledger.config.site }), stations },
    settings: withPreset('recommended'),
    operations: NEW_SITE_OPERATIONS,
    robots,
    tasks: [],
  }
  return { ...whole, site: { ...whole.site, name: file.siteName ?? whole.site.name } }
}

function partsOfLayout(layout: Site, vehicles: RobotFacts[], { ledger }: Shift, warnings: Warnings): Parts {
  const before = ledger.config.site
  const config = withLayout(ledger.config, layout, warnings)
  const fleet = [...ledger.robots.values()]
  const robots = unknownVehicles(vehicles, fleet, warnings)
  const stations = tallyOfReplacing('stations', before.stations, config.site.stations)
  const replaced = (things: 'nodes' | 'edges'): Tally =>
    tallyOfReplacing(things, before.routes?.[things], config.site.routes?.[things])
  noteStuckRobots(fleet, config.site, warnings)
  return { config, robots, tallies: [stations, replaced('nodes'), replaced('edges'), allAdded('robots', robots)] }
}

function partsOfList(
  imported: Imported,
  list: ListView | undefined,
  { shift, commands }: Call,
  warnings: Warnings,
): Parts {
  const { ledger } = shift
  const { config } = ledger
  if (imported.floorPlan) {
    const floorPlan = imported.floorPlan
    const how = !config.floorPlan ? 'added' : same(config.floorPlan, floorPlan) ? 'same' : 'changed'
    return { config: { ...config, floorPlan }, tallies: [{ ...allAdded('floorPlan'), [how]: 1 }] }
  }
  if (imported.stations) {
    const stations = withUnlistedFields(imported.stations, config.site.stations, list)
    return { config: withStations(config, stations), tallies: [tallyOf('stations', config.site.stations, stations)] }
  }
  if (imported.robots) {
    const fleet = Array.from(ledger.robots.values(), factsOf)
    const robots = withUnlistedFields(imported.robots, fleet, list)
    commands.robots.check(robots)
    return { robots, tallies: [tallyOf('robots', fleet, robots)] }
  }
  const tasks = commands.tasks.newAmong(imported.tasks!)
  for (const { id, createdAt } of tasks)
    if (Date.parse(createdAt) > ledger.now()) warnings.note('import.future-tasks', id)
  return { tasks, tallies: [{ ...allAdded('tasks', tasks), same: imported.tasks!.length - tasks.length }] }
}

/** Refuses what the site would refuse, and changes nothing. */
export async function intakeOf(
  file: FileToImport,
  imported: Imported,
  list: ListView | undefined,
  call: Call,
): Promise<Intake> {
  const { caller, shift, commands, core } = call
  if (imported.scenario ?? imported.site ?? imported.floorPlan ?? imported.stations ?? imported.robots)
    demand(caller, 'engineer')
  const warnings = new Warnings()
  const summaryOf = (into: ImportSummary['into'], { name, timeZone }: Site, tallies: Tally[]): ImportSummary => ({
    format: imported.format,
    into,
    site: { name, timeZone },
    tallies: tallies.filter(({ added, changed, same, removed }) => added + changed + same + removed > 0),
    warnings: [...warnings.all(), ...imported.warnings],
  })

  if (imported.scenario || (imported.site ? file.into !== 'current' : imported.stations && file.into === 'new')) {
    const scenario = withMoreRobots(scenarioOf(file, imported, core), file.simulate?.robots ?? 0)
    const { site, robots, tasks } = scenario
    for (const warning of await checkRulesOfScenario(core.adviser, scenario)) warnings.add(warning)
    noteStuckRobots(robots, site, warnings)
    farStationWarnings(site).forEach((warning) => warnings.add(warning))
    const lists = { stations: site.stations, nodes: site.routes?.nodes, edges: site.routes?.edges, robots, tasks }
    const tallies = Object.entries(lists).map(([things, entries]) => allAdded(things as Tally['things'], entries))
    return {
      summary: summaryOf('new', site, tallies),
      site,
      carryOut: () => core.addSite(caller, scenario, { simulated: file.simulate !== undefined }),
    }
  }

  const { config: present } = shift.ledger
  const { tallies, ...parts } = imported.site
    ? partsOfLayout(imported.site, imported.robots ?? [], shift, warnings)
    : partsOfList(imported, list, call, warnings)
  const { site } = parts.config ?? present
  if (parts.config) {
    commands.configuration.checked(parts.config)
    farStationWarnings(site).forEach((warning) => warnings.add(warning))
    await checkNewRules(call, parts.config)
  }
  noteStuckRobots(parts.robots ?? [], site, warnings)
  return {
    summary: summaryOf('current', site, tallies),
    site: parts.config?.site,
    carryOut() {
      if (core.shift !== shift || shift.ledger.config !== present)
        throw new UserError(message('import.site-changed'), 'conflict')
      commands.importAll(parts)
    },
  }
}

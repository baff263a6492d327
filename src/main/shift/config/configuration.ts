import type { PlanDifference } from '@shared/api/review'
import { changesBetween } from '@shared/config-changes'
import { UserError } from '@shared/errors'
import { refusal } from '@shared/faults'
import { message, type Message } from '@shared/messages'
import type { ScheduleApproval } from '@shared/operations'
import type { Plan } from '@shared/plan'
import { roleToChange } from '@shared/roles'
import type { Config, RobotFacts, Scenario } from '@shared/scenario'
import type { Site, StationKind } from '@shared/site'
import { controlsTraffic } from '@shared/traffic'
import { checkConfig } from '@shared/validate'
import { demand } from '../../access/caller'
import { differenceBetween } from '../planning/difference'
import { markObstacles } from '../execution/obstacles'
import type { Overrides } from '../planning/overrides'
import type { CommandParts } from '../parts'
import { planAroundStuckPins } from '../planning/stuck-pins'

const KIND_NEEDED: Partial<Record<string, StationKind>> = { charge: 'charger', park: 'parking' }

/** Returns what makes a robot fit the site: it forgets a station or node that is not there. */
function fitterFor(site: Site): <Robot extends RobotFacts>(robot: Robot) => Robot {
  const docks = new Set(site.stations.filter(({ kind }) => kind !== 'transfer').map(({ id }) => id))
  const nodes = new Set(site.routes?.nodes.map(({ id }) => id))
  return (robot) => {
    const at = robot.at !== undefined && docks.has(robot.at) ? robot.at : undefined
    const node = robot.node !== undefined && nodes.has(robot.node) ? robot.node : undefined
    return at === robot.at && node === robot.node ? robot : { ...robot, at, node }
  }
}

/** Trying and saving versions of a site's configuration. */
export class Configuration {
  constructor(
    private readonly parts: CommandParts,
    private readonly overrides: Overrides,
  ) {}

  /** Saves a new version, unless nothing differs. `basedOn` is the version that was edited. */
  save(draft: Config, basedOn: number = this.parts.ledger.configVersion, occasion?: Message): number {
    const { ledger, caller } = this.parts
    if (basedOn !== ledger.configVersion) {
      const [{ operator: name }] = ledger.store.configs.versions()
      throw new UserError(
        name === caller.name ? message('config.conflict') : message('config.conflict-with', { name }),
        'conflict',
      )
    }
    if (caller.role) demand(caller, roleToChange(ledger.config, draft))
    const config = this.checked(draft)
    const changes = changesBetween(ledger.config, config)
    if (!changes.length) return ledger.configVersion
    if (occasion) changes.unshift(occasion)

    const before = ledger.config.site
    ledger.commit(caller, () => {
      ledger.putConfig(config, changes)
      ledger.log({ event: 'setting', detail: message('log.config-saved', { version: ledger.configVersion, changes }) })
      if (config.site === before) return
      markObstacles(ledger, this.parts.routes, before, controlsTraffic(config) && !!this.parts.fleet.stance)
      const fit = fitterFor(config.site)
      for (const robot of ledger.robots.values()) if (fit(robot) !== robot) ledger.putRobot(fit(robot))
      this.overrides.releaseOrphans()
    })
    return ledger.configVersion
  }

  restore(version: number): void {
    this.save(this.stored(version), undefined, message('change.restored', { version }))
  }

  changesOfRestoring(version: number): Message[] {
    return changesBetween(this.parts.ledger.config, this.stored(version))
  }

  setClosed(id: string, closed: boolean): void {
    const { ledger } = this.parts
    const { config } = ledger
    const changed = { ...ledger.station(id), closed: closed || undefined }
    const stations = config.site.stations.map((station) => (station.id === id ? changed : station))
    this.save({ ...config, site: { ...config.site, stations } })
  }

  setScheduleApproval(scheduleApproval: ScheduleApproval): void {
    const { config } = this.parts.ledger
    this.save({ ...config, operations: { ...config.operations, scheduleApproval } })
  }

  /** The present state under a draft. */
  scenarioUnder(draft: Config, present: Scenario = this.parts.rounds.scenario()): Scenario {
    const { site, settings } = this.checked(draft)
    const stations = new Set(site.stations.map(({ id }) => id))
    const pins = present.pins?.filter(({ action, target }) => action === 'task' || !target || stations.has(target))
    return { ...present, site, settings, pins, robots: present.robots.map(fitterFor(site)) }
  }

  async preview(draft: Config): Promise<PlanDifference> {
    const { ledger, rounds, adviser } = this.parts
    const solve = async (scenario: Scenario, { operations: { engine } }: Config): Promise<Plan> =>
      (await planAroundStuckPins(scenario, (variant) => adviser.plan(variant, { engine }))).plan
    const present = rounds.scenario()
    const changed = this.scenarioUnder(draft, present)
    return differenceBetween(await solve(present, ledger.config), await solve(changed, draft))
  }

  /** Everything that refers to the station. */
  dependents(station: string): Message[] {
    const { robots, config } = this.parts.ledger
    const found = this.workAt(({ id }) => id === station)
    for (const { id: robot, at, pin } of robots.values()) {
      if (at === station) found.push(message('depends.standing', { robot, station }))
      if (pin?.action !== 'task' && pin?.target === station) found.push(message('depends.pin', { robot, station }))
    }
    for (const { from, to } of config.operations.demand.flows) {
      if (from === station || to === station) found.push(message('depends.flow', { from, to }))
    }
    for (const { id: name, from, to } of config.operations.recurringTasks ?? []) {
      if (from === station || to === station) found.push(message('depends.recurring', { name, station }))
    }
    if (config.site.rules?.includes(JSON.stringify(station))) found.push(message('depends.rules', { station }))
    return found
  }

  private stored(version: number): Config {
    const config = this.parts.ledger.store.configs.version(version)
    if (!config) throw new UserError(message('config.unknown-version', { version }), 'not-found')
    return config
  }

  /** The tasks and orders that need a station for which `isLost` holds. */
  private workAt(isLost: (use: { id: string; kind?: StationKind }) => boolean): Message[] {
    const { tasks, orders } = this.parts.ledger
    const found: Message[] = []
    for (const { id: task, from, to } of tasks.values()) {
      for (const station of new Set([from, to])) {
        if (isLost({ id: station })) found.push(message('depends.task', { task, station }))
      }
    }
    for (const { robot, action, target, pickup, destination, makesWay } of orders.values()) {
      if (action === 'task' && tasks.has(target)) continue
      for (const station of pickup === undefined ? [destination] : [pickup, destination]) {
        if (isLost({ id: station, kind: makesWay ? undefined : KIND_NEEDED[action] }))
          found.push(message('depends.order', { robot, station }))
      }
    }
    return found
  }

  /** The draft, sharing with the present configuration whatever is equal, so that cached distances stay valid. */
  checked(draft: Config): Config {
    checkConfig(draft)
    const kinds = new Map(draft.site.stations.map(({ id, kind }) => [id, kind]))
    const stranded = this.workAt(({ id, kind }) => !kinds.has(id) || (kind !== undefined && kinds.get(id) !== kind))
    if (stranded.length) {
      const faults = stranded.map((cause) => ({ path: [], cause }))
      throw new UserError(message('config.in-use', { faults: refusal(faults, undefined).detail }), 'conflict')
    }

    const { site } = this.parts.ledger.config
    const equal = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)
    if (!equal(site.routes, draft.site.routes)) return draft
    const isSameSite = equal({ ...site, routes: null }, { ...draft.site, routes: null })
    return { ...draft, site: isSameSite ? site : { ...draft.site, routes: site.routes } }
  }
}

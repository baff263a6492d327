import { BOUNDS } from './bounds'
import { farPlaces, middleOf } from './extent'
import { parseOrRefuse, placeOf, refusal, type Fault, type Path } from './faults'
import { message } from './messages'
import type { Operations } from './operations'
import { hourlyCount } from './recurrence'
import { SCENARIO_VERSION, scenarioSchema, type Config, type Robot, type Scenario, type Task } from './scenario'
import { thresholdConflicts, type Settings } from './settings'
import type { Site } from './site'

function* duplicateIds(items: { id: string }[], path: Path): Iterable<Fault> {
  const firstIndex = new Map<string, number>()
  for (const [index, { id }] of items.entries()) {
    const first = firstIndex.get(id)
    if (first === undefined) firstIndex.set(id, index)
    else {
      const cause = message('input.duplicate-id', { id, first: placeOf([...path, first], undefined) })
      yield { path: [...path, index, 'id'], cause }
    }
  }
}

const idsOf = (items: { id: string }[] = []): Set<string> => new Set(items.map(({ id }) => id))

/** Without routes a `node` means nothing, and so cannot be wrong. */
function* unknownNodes(places: { node?: string }[], site: Site, path: Path): Iterable<Fault> {
  if (!site.routes || !places.some(({ node }) => node !== undefined)) return
  const nodes = idsOf(site.routes.nodes)
  for (const [index, { node }] of places.entries()) {
    if (node === undefined || nodes.has(node)) continue
    yield { path: [...path, index, 'node'], cause: message('input.unknown-node', { id: node }) }
  }
}

function* unknownEnds(
  links: { from: string; to: string }[],
  known: Set<string>,
  code: 'input.unknown-node' | 'input.unknown-station',
  path: Path,
): Iterable<Fault> {
  for (const [index, link] of links.entries()) {
    for (const end of ['from', 'to'] as const) {
      if (!known.has(link[end])) yield { path: [...path, index, end], cause: message(code, { id: link[end] }) }
    }
  }
}

export function* siteFaults(site: Site): Iterable<Fault> {
  yield* duplicateIds(site.stations, ['site', 'stations'])
  yield* duplicateIds(site.limits ?? [], ['site', 'limits'])
  yield* unknownNodes(site.stations, site, ['site', 'stations'])
  const middle = middleOf(site)
  yield* farPlaces(site.stations, middle, ['site', 'stations'])
  if (!site.routes) return
  yield* farPlaces(site.routes.nodes, middle, ['site', 'routes', 'nodes'])
  yield* duplicateIds(site.routes.nodes, ['site', 'routes', 'nodes'])
  yield* unknownEnds(site.routes.edges, idsOf(site.routes.nodes), 'input.unknown-node', ['site', 'routes', 'edges'])
}

export function settingsFaults(settings: Settings): Fault[] {
  return thresholdConflicts(settings).map(({ lower, upper, mayBeEqual }) => ({
    path: ['settings'],
    cause: message(mayBeEqual ? 'input.threshold-above' : 'input.threshold-not-below', {
      lower,
      upper,
      lowerValue: settings[lower],
      upperValue: settings[upper],
    }),
  }))
}

function* recurrenceFaults({ recurringTasks = [] }: Operations, site: Site): Iterable<Fault> {
  const path = ['operations', 'recurringTasks']
  yield* duplicateIds(recurringTasks, path)
  yield* unknownEnds(recurringTasks, idsOf(site.stations), 'input.unknown-station', path)
  for (const [index, { from, to }] of recurringTasks.entries()) {
    if (from === to) yield { path: [...path, index, 'to'], cause: message('recurrence.same-station', { id: to }) }
  }
  const [count, limit] = [recurringTasks.reduce((sum, task) => sum + hourlyCount(task), 0), BOUNDS.recurringPerHour]
  if (count > limit) yield { path, cause: message('recurrence.too-many', { count, limit }) }
}

function* operationsFaults(operations: Operations, site: Site): Iterable<Fault> {
  yield* recurrenceFaults(operations, site)
  const path = ['operations', 'demand', 'flows']
  yield* unknownEnds(operations.demand.flows, idsOf(site.stations), 'input.unknown-station', path)
  const shifts = operations.shifts.map(({ name }) => ({ id: name }))
  yield* duplicateIds(shifts, ['operations', 'shifts'])
}

export function* taskFaults(tasks: Task[], site: Site): Iterable<Fault> {
  yield* duplicateIds(tasks, ['tasks'])
  yield* unknownEnds(tasks, idsOf(site.stations), 'input.unknown-station', ['tasks'])
}

function* sharedClaims(
  robots: Robot[],
  field: 'at' | 'job' | 'vda5050',
  code: 'input.shared-station' | 'input.shared-job' | 'input.shared-vehicle',
  claimOf: (robot: Robot) => string[] | undefined,
): Iterable<Fault> {
  const holders = new Map<string, string>()
  for (const [index, robot] of robots.entries()) {
    const claim = claimOf(robot)
    if (!claim) continue
    const key = JSON.stringify(claim)
    const first = holders.get(key)
    if (first === undefined) holders.set(key, robot.id)
    else yield { path: ['robots', index, field], cause: message(code, { first, second: robot.id, id: claim[0] }) }
  }
}

export function* robotFaults(robots: Robot[], site: Site, tasks: Task[]): Iterable<Fault> {
  yield* duplicateIds(robots, ['robots'])
  yield* unknownNodes(robots, site, ['robots'])
  yield* farPlaces(robots, middleOf(site, robots), ['robots'])
  const kinds = new Map(site.stations.map(({ id, kind }) => [id, kind]))
  const taskIds = idsOf(tasks)
  for (const [index, robot] of robots.entries()) {
    for (const field of ['at', 'trip'] as const) {
      const id = robot[field]
      if (id === undefined) continue
      const path = ['robots', index, field]
      if (!kinds.has(id)) yield { path, cause: message('input.unknown-station', { id }) }
      else if (kinds.get(id) === 'transfer') yield { path, cause: message('input.not-a-dock', { id }) }
    }
    if (!robot.job) continue
    const { action, target: id } = robot.job
    const path = ['robots', index, 'job', 'target']
    if (action === 'task') {
      if (!taskIds.has(id)) yield { path, cause: message('input.unknown-task', { id }) }
    } else if (!kinds.has(id)) yield { path, cause: message('input.unknown-station', { id }) }
    else if (kinds.get(id) !== 'charger') yield { path, cause: message('input.not-a-charger', { id }) }
  }
  yield* sharedClaims(robots, 'at', 'input.shared-station', ({ at }) => (at === undefined ? undefined : [at]))
  yield* sharedClaims(robots, 'job', 'input.shared-job', ({ job }) => job && [job.target, job.action])
  yield* sharedClaims(robots, 'vda5050', 'input.shared-vehicle', ({ vda5050: vehicle }) => {
    return vehicle && [vehicle.serialNumber, vehicle.manufacturer]
  })
}

function* pinFaults({ pins = [], robots, tasks, site }: Scenario): Iterable<Fault> {
  const [robotIds, taskIds, stationIds] = [idsOf(robots), idsOf(tasks), idsOf(site.stations)]
  const pinned = new Set<string>()
  for (const [index, { robot, action, target }] of pins.entries()) {
    const robotPath = ['pins', index, 'robot']
    if (!robotIds.has(robot)) yield { path: robotPath, cause: message('input.unknown-robot', { id: robot }) }
    if (pinned.has(robot)) yield { path: robotPath, cause: message('input.pinned-twice', { id: robot }) }
    pinned.add(robot)
    if (action === 'wait') continue
    const path = ['pins', index, 'target']
    if (target === undefined) yield { path, cause: message('input.missing') }
    else if (!(action === 'task' ? taskIds : stationIds).has(target)) {
      yield { path, cause: message(action === 'task' ? 'input.unknown-task' : 'input.unknown-station', { id: target }) }
    }
  }
}

export function refuseIfAny(input: unknown, ...found: Iterable<Fault>[]): void {
  const faults = found.flatMap((some) => [...some])
  if (faults.length) throw refusal(faults, input)
}

/** Refuses a configuration whose parts do not fit together. */
export function checkConfig(config: Config): void {
  const { site, settings, operations } = config
  refuseIfAny(config, siteFaults(site), settingsFaults(settings), operationsFaults(operations, site))
}

interface Unchecked {
  version?: unknown
  robots?: unknown
  tasks?: unknown
  site?: { stations?: unknown; routes?: { nodes?: unknown; edges?: unknown } }
}

/** What can be refused without reading any entry. */
function* faultsAtFirstSight(input: Unchecked | null | undefined): Iterable<Fault> {
  if (typeof input?.version === 'number' && input.version > SCENARIO_VERSION) {
    yield {
      path: ['version'],
      cause: message('input.newer-version', { found: input.version, known: SCENARIO_VERSION }),
    }
  }
  const lists: [Path, unknown, number][] = [
    [['robots'], input?.robots, BOUNDS.robots],
    [['tasks'], input?.tasks, BOUNDS.tasks],
    [['site', 'stations'], input?.site?.stations, BOUNDS.stations],
    [['site', 'routes', 'nodes'], input?.site?.routes?.nodes, BOUNDS.nodes],
    [['site', 'routes', 'edges'], input?.site?.routes?.edges, BOUNDS.edges],
  ]
  for (const [path, list, limit] of lists) {
    if (Array.isArray(list) && list.length > limit) {
      yield { path, cause: message('input.too-many', { count: list.length, limit }) }
    }
  }
}

/** A scenario with its defaults filled in, or a `UserError` that names the places and causes. */
export function parseScenario(input: unknown): Scenario {
  refuseIfAny(input, faultsAtFirstSight(input as Unchecked))
  const scenario = parseOrRefuse(scenarioSchema, input)
  const { site, settings, operations, robots, tasks } = scenario
  refuseIfAny(
    scenario,
    siteFaults(site),
    settingsFaults(settings),
    operations ? operationsFaults(operations, site) : [],
    taskFaults(tasks, site),
    robotFaults(robots, site, tasks),
    pinFaults(scenario),
  )
  return scenario
}

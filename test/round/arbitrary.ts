import * as fc from 'fast-check'
import { SOFT_RULES } from '@shared/plan'
import { NOW, scenario } from '../support/plants'

const ZONES = ['Store', 'Shipping', 'Charging west', 'Charging east']
const ROBOTS = ['Z01', 'Z02', 'L01', 'L02', 'L03', 'L04', 'L05', 'L06']

const oneOf = fc.constantFrom
/** Absent in all but one of `odds` cases. */
const seldom = (arbitrary, odds = 5) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds - 1 }, { arbitrary, weight: 1 })
const listOf = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength, size: 'max' })

// Few distinct values, so that ties, thresholds and the ends of a battery's reach come up often.
const spot = { x: oneOf(0, 10, 20, 35.5, 60, 100), y: oneOf(0, 10, 40.25) }
const battery = oneOf(5, 10, 24.9999, 25, 29, 30, 39.99, 40, 55, 69, 70, 80, 89.9999999, 90, 100)
const types = seldom(oneOf(['lift'], ['tug'], ['lift', 'tug']), 7)
const pick = fc.nat(100)
const minutesAgo = (minutes) => new Date(Date.parse(NOW) - 60_000 * minutes).toISOString()

const station = fc.record({ ...spot, robotTypes: types, closed: seldom(fc.constant(true), 12), zone: oneOf(...ZONES) })
const choice = fc.record({ robot: pick, action: oneOf('task', 'task', 'charge', 'park', 'stay', 'wait'), target: pick })

const settings = fc.record({
  policy: oneOf('joint', 'sequential'),
  taskOrder: oneOf('priority', 'fifo', 'due'),
  graceSeconds: oneOf(0, 300),
  drainPerKm: oneOf(0, 0, 100, 300),
  yieldCharger: fc.boolean(),
  idleBattery: oneOf(0, 70, 90),
  delayMetresPerSecond: oneOf(0, 1.5),
  turnBackMetres: oneOf(0, 50),
  chargingSlots: oneOf([], [{ from: '11:00', to: '11:30' }], [{ from: '23:00', to: '11:11', robots: ['Z02', 'L01'] }]),
  timeLimitSeconds: fc.constant(60),
})

const routes = fc.record({
  nodes: listOf(fc.record(spot), 1, 5),
  edges: listOf(
    fc.record({
      from: pick,
      to: pick,
      oneWay: seldom(fc.constant(true), 3),
      closed: seldom(fc.constant(true), 8),
      length: seldom(oneOf(0, 7.77, 150)),
      robotTypes: types,
    }),
    3,
    10,
  ),
})

const robot = fc.record({
  ...spot,
  battery,
  type: oneOf('lift', 'tug', undefined),
  mode: seldom(oneOf('manual', 'offline'), 10),
  at: seldom(pick, 2),
  job: seldom(fc.record({ action: oneOf('task', 'charge'), target: pick }), 8),
  trip: seldom(pick),
  slotServed: seldom(fc.constant(true)),
  toppedUp: seldom(fc.constant(true)),
  readyInSeconds: seldom(oneOf(0, 20), 8),
})

const task = fc.record({
  from: pick,
  to: pick,
  createdAt: oneOf(-1, 0, 2, 4, 10, 10, 30).map(minutesAgo),
  priority: seldom(oneOf(-1, 2), 3),
  dueAt: seldom(oneOf(-20, -5).map(minutesAgo), 2),
  robotTypes: types,
})

const nth = (list, index) => (index === undefined ? undefined : list[index % list.length]?.id)
const named = (prefix, list, more = {}) => list.map((item, index) => ({ id: `${prefix}${index}`, ...item, ...more }))

function assemble(parts) {
  const transfers = named('S', parts.transfers, { kind: 'transfer' })
  const chargers = named('C', parts.chargers, { kind: 'charger' })
  const docks = [...chargers, ...named('P', parts.parking, { kind: 'parking' })]
  const tasks = named('J', parts.tasks).map((one) => ({
    ...one,
    from: nth(transfers, one.from),
    to: nth(transfers, one.to),
  }))
  const nodes = named('N', parts.routes?.nodes ?? [])
  const edges = parts.routes?.edges.map((edge) => ({ ...edge, from: nth(nodes, edge.from), to: nth(nodes, edge.to) }))

  const claimed = new Set()
  const claim = (key, id) => (id === undefined || claimed.has(key + id) ? undefined : claimed.add(key + id) && id)
  const robots = parts.robots.map(({ at, job, trip, ...rest }, index) => {
    const target = job && claim('job', nth(job.action === 'task' ? tasks : chargers, job.target))
    const id = ROBOTS[index] ?? `R${index}`
    return { id, ...rest, at: claim('at', nth(docks, at)), trip: nth(docks, trip), job: target && { ...job, target } }
  })
  const resolve = ({ robot, action, target, waive }) => {
    const { id, at } = robots[robot % robots.length]
    const own = action === 'stay' && target % 4 ? at : undefined
    return {
      robot: id,
      action,
      waive,
      target: action === 'wait' ? undefined : (own ?? nth(action === 'task' ? tasks : docks, target)),
    }
  }
  const complete = ({ action, target }) => action === 'wait' || target !== undefined
  return scenario({
    stations: [...transfers, ...docks],
    site: { routes: edges && { nodes, edges }, limits: named('Limit', parts.limits) },
    settings: parts.settings,
    robots,
    tasks,
    pins: parts.pins.map(resolve).filter((pin) => complete(pin) && claim('pin', pin.robot)),
    bans: parts.bans.map(resolve).filter(complete),
  })
}

/** Small valid scenarios that use every field of the model. The options are the most there may be of each. */
export function scenarios({ robots = 4, tasks = 4, docks = 2, limits = 0, pins = 0, bans = 0 } = {}) {
  return fc
    .record({
      settings,
      transfers: listOf(station, 1, 3),
      chargers: listOf(station, 0, docks),
      parking: listOf(station, 0, docks),
      routes: seldom(routes, 3),
      limits: listOf(fc.record({ zone: oneOf(...ZONES), max: fc.nat(2), robotTypes: types }), 0, limits),
      robots: listOf(robot, 1, robots),
      tasks: listOf(task, 0, tasks),
      pins: listOf(
        fc.tuple(choice, fc.subarray([...SOFT_RULES])).map(([pin, waive]) => ({ ...pin, waive })),
        0,
        pins,
      ),
      bans: listOf(choice, 0, bans),
    })
    .map(assemble)
}

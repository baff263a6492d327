import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { briefingOf } from '@main/shift/reports/briefing'
import { changesBetween } from '@shared/config-changes'
import { say } from '@shared/messages'
import { NIGHT } from '../support/caller'
import { yardmaster } from '../support/cli'
import { scenario, scenarioFile, task } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { RING, row, SINGLE_LANE, spur, tracked } from './plants'
import { playTraced } from './trace'

const HEAD_ON = [task('T1', 'West', 'East'), task('T2', 'East', 'West'), task('T3', 'North', 'Middle')]
const EVER = { from: 0, to: 2 ** 50, timeZone: 'UTC' }

/** Also gives what the shift's log and alarms held at its end. */
async function play(layout, trial = {}, onStep) {
  const end = {}
  const result = await playTraced(
    scenario(tracked(layout)),
    { hours: 0.5, ...trial },
    {
      onStep(shift, fleet) {
        const { store, config } = shift.ledger
        onStep?.(shift, fleet)
        shift.tick()
        end.log = [...store.log.all(EVER, Infinity)]
        end.alarms = shift.alarms.list().flatMap(({ clearedAt, message }) => (clearedAt ? [] : say(message)))
        end.briefing = briefingOf(store, config, EVER, { now: fleet.now, robots: [] })
      },
    },
  )
  return { ...result, ...end }
}

test('robots that meet head on without traffic control keep apart with it, and the time lost is reported', async () => {
  const without = await play({ ...SINGLE_LANE, tasks: HEAD_ON, operations: { traffic: undefined } })
  expect(without).toMatchObject({ delivered: 3, nearest: expect.closeTo(0) })
  expect(without.traffic).toBeUndefined()

  const { delivered, nearest, traffic, briefing, alarms } = await play({ ...SINGLE_LANE, tasks: HEAD_ON })
  expect([delivered, nearest >= 1, alarms]).toEqual([3, true, []])
  expect(traffic.waitSeconds).toBeGreaterThan(10)
  expect(briefing.traffic.waits).toEqual(traffic.waits)
})

test('lanes that cross without a node conflict on one level, and not on two', async () => {
  const crossing = {
    lanes: [row(0, -14, -10, 10), spur(0, -14, -10, 10)],
    stations: { P1: [-14, 0], West: [-10, 0], East: [10, 0], P2: [0, -14], South: [0, -10], North: [0, 10] },
    robots: { R1: 'P1', R2: 'P2' },
    tasks: [task('T1', 'West', 'East'), task('T2', 'South', 'North')],
  }
  const flat = await play(crossing)
  expect([flat.delivered, flat.nearest >= 1, flat.traffic.waitSeconds > 0]).toEqual([2, true, true])

  const stacked = tracked(crossing)
  for (const place of [...stacked.stations, ...stacked.robots, ...stacked.site.routes.nodes])
    place.level = place.x ? 'floor' : 'gallery'
  expect(await playTraced(scenario(stacked), { hours: 0.1 })).toMatchObject({
    delivered: 2,
    traffic: { waitSeconds: 0 },
  })
})

test('an idle robot on the lane makes way, also into a zone that is full, and the log says so', async () => {
  const layout = {
    ...SINGLE_LANE,
    robots: { R1: 'West', R2: 'Middle' },
    tasks: [task('T1', 'West', 'East', { robotTypes: ['lift'] })],
  }
  const plant = tracked(layout)
  plant.robots[0].type = 'lift'
  for (const station of plant.stations) if (station.kind === 'parking') station.zone = 'Yard'
  plant.site.limits = [{ id: 'Nobody', zone: 'Yard', max: 0 }]
  let log
  const onStep = ({ ledger }) => (log = [...ledger.store.log.all(EVER, Infinity)])
  const { delivered, nearest } = await playTraced(scenario(plant), { hours: 0.2 }, { onStep })
  expect([delivered, nearest >= 1]).toEqual([1, true])
  expect(
    log.filter(({ outcome }) => outcome === 'makes-way').map(({ robot, detail }) => `${robot}: ${say(detail)}`),
  ).toEqual([expect.stringMatching(/^R2: Makes way.*goes against: the limit Nobody of 0 robots in zone Yard/)])
})

test('with too few refuges, robots are still kept apart, and one alarm says who waits for whom', async () => {
  const { delivered, nearest, alarms } = await play({
    lanes: [row(0, 0, 4, 8, 12)],
    stations: { West: [0, 0], East: [12, 0] },
    robots: { R1: 'West', R2: 'East' },
    tasks: [task('T1', 'West', 'East')],
    operations: { waitAlarmMinutes: 600 },
  })
  expect([delivered, nearest >= 1]).toEqual([0, true])
  expect(alarms).toEqual([
    expect.stringMatching(/^Traffic stands.*R1 waits for R2/),
    expect.stringMatching(/^Traffic may come to a standstill. Only 0 of 2 robots can have a refuge/),
  ])
})

test('a long queue that moves on raises no alarm, not even while its head is between two orders', async () => {
  const tasks = ['T1', 'T2', 'T3', 'T4'].map((id) => task(id, 'North', 'East'))
  const { delivered, log, traffic } = await play({ ...SINGLE_LANE, tasks, profile: { handlingSeconds: 110 } })
  expect([delivered, traffic.waitSeconds > 400]).toEqual([4, true])
  expect(log.filter(({ event }) => event === 'alarm').map(({ detail }) => say(detail))).toEqual([])
})

test('an aisle that is closed on the way is not entered', async () => {
  let isClosed = false
  const { delivered, traces } = await play(
    { ...RING, robots: { R1: 'P1' }, tasks: [task('T1', 'West', 'East')] },
    {},
    (shift) => {
      const { config, orders } = shift.ledger
      if (isClosed || !orders.size) return
      const { routes } = config.site
      const edges = routes.edges.map((edge) => (edge.from === '16/0' ? { ...edge, closed: true } : edge))
      shift.commandsOf(NIGHT).configuration.save({ ...config, site: { ...config.site, routes: { ...routes, edges } } })
      isClosed = true
    },
  )
  expect(delivered).toBe(1)
  expect(traces.get('R1').filter(({ x, y }) => y === 0 && x > 16 && x < 24)).toEqual([])
  expect(traces.get('R1').some(({ y }) => y === 12)).toBe(true)
})

test('a robot that breaks down on a station raises one alarm for all who are bound there', async () => {
  const { alarms } = await play(
    {
      ...SINGLE_LANE,
      robots: { R1: 'East', R2: 'P2', R3: 'P3' },
      tasks: [task('T1', 'East', 'West'), task('T2', 'East', 'North')],
    },
    { hours: 0.1, breakdowns: [{ robot: 'R1', afterMinutes: 0, minutes: 60 }] },
  )
  expect(alarms.filter((text) => /R2|R3/.test(text))).toEqual([
    expect.stringMatching(/^Traffic stands behind R1: R2 waits for R1; R3 waits for R1/),
  ])
})

test('a robot that breaks down holds the others up only for as long as it stands', async () => {
  const breakdowns = [{ robot: 'R1', afterMinutes: 0.5, minutes: 10 }]
  const { delivered, nearest, log } = await play({ ...SINGLE_LANE, tasks: HEAD_ON }, { breakdowns })
  expect([delivered, nearest >= 1]).toEqual([3, true])
  expect(log.flatMap(({ outcome, detail }) => (outcome === 'raised' ? say(detail) : [])).join()).toMatch(
    /Traffic stands behind R1/,
  )
})

test('switching traffic control on is worded in the list of changes', () => {
  const [off, on] = [{ traffic: undefined }, {}].map((operations) =>
    scenario(tracked({ ...RING, operations, clearanceMetres: 2 })),
  )
  expect(changesBetween(off, on).map((change) => say(change))).toEqual([
    expect.stringMatching(/^Traffic control: no . yes$/),
    expect.stringMatching(/^Clearance: 1\sm . 2\sm$/),
  ])
})

test('simulate --trace writes each robot from time 0, with its picks and drops, and the same for the same seed', () => {
  const file = scratchFile('plant.json', scenarioFile(tracked({ ...SINGLE_LANE, tasks: HEAD_ON })))
  const traceOf = (...flags) => {
    const out = join(scratchFolder(), 'trace.jsonl')
    expect(yardmaster('simulate', file, '--hours', '0.5', '--trace', out, ...flags).status).toBe(0)
    return readFileSync(out, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  }
  const lines = traceOf('--stalls', '200')
  expect(lines.filter(({ t }) => t === 0).map(({ robot }) => robot)).toEqual(
    expect.arrayContaining(['R1', 'R2', 'R3', 'R4']),
  )
  expect(lines.filter(({ task }) => task === 'T1')).toMatchObject([
    { event: 'picked', x: 0, y: 0 },
    { event: 'delivered', x: 32, y: 0 },
  ])
  expect(traceOf('--stalls', '200')).toEqual(lines)
  expect(traceOf()).not.toEqual(lines)
})

import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { makeSchedule, retimeSchedule } from '@main/planning/schedule'
import { scheduleViolations } from '@main/solver/schedule/check'
import { say } from '@shared/messages'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import { generateRound } from '../../bench/rounds/generate'
import { announcedHall } from '../../bench/schedule/halls'
import { scenarios } from '../round/arbitrary'
import { runs } from '../support/runs'
import { at, iso, stepsOf } from './requests'

const oneOf = fc.constantFrom
const pick = fc.nat(100)
const some = (parts, maxLength) => fc.array(fc.record(parts), { maxLength })
const choice = { robot: pick, action: oneOf('task', 'task', 'charge', 'park'), target: pick }
const nth = (list, index) => list[index % list.length]?.id ?? 'gone'

/** Small requests that use every field. */
const requests = fc
  .record({
    scenario: scenarios({ robots: 5, tasks: 10, docks: 3, limits: 1, pins: 1, bans: 2 }),
    ready: fc.array(oneOf(0, 0, 60, 600, 3_000), { minLength: 1 }),
    slot: oneOf([], [{ from: '11:15', to: '11:50' }]),
    chargePerMinute: oneOf(1, 7),
    metresPerSecond: oneOf(1, 1.7),
    fixed: some({ ...choice, notBefore: oneOf(undefined, at(300)), toBattery: oneOf(undefined, 95) }, 6),
    previous: some(choice, 6),
    pins: some(choice, 1),
    bans: some({ ...choice, firstOnly: fc.boolean() }, 3),
    keepFree: some({ robot: pick, from: oneOf(-10, 50, 700), length: oneOf(60, 900) }, 3),
    horizonMinutes: oneOf(undefined, 30),
    ongoing: fc.boolean(),
    seed: pick,
  })
  .map(
    ({ scenario, ready, slot, chargePerMinute, metresPerSecond, fixed, previous, pins, bans, keepFree, ...rest }) => {
      const { robots, tasks, site, settings } = scenario
      const targets = (action) =>
        action === 'task'
          ? tasks
          : site.stations.filter(({ kind }) => kind === (action === 'park' ? 'parking' : 'charger'))
      const resolve = (one) => ({ ...one, robot: nth(robots, one.robot), target: nth(targets(one.action), one.target) })
      const byRobot = (steps) =>
        [...Map.groupBy(steps.map(resolve), ({ robot }) => robot)].map(([robot, own]) => ({
          robot,
          steps: own.map((step, place) => ({ ...step, key: `${robot} ${place}` })),
        }))
      return {
        scenario: {
          ...scenario,
          tasks: tasks.map((task, index) => ({ ...task, notBefore: iso(ready[index % ready.length]) })),
          settings: { ...settings, chargingSlots: [...settings.chargingSlots, ...slot] },
          operations: {
            ...DEFAULT_OPERATIONS,
            robotProfiles: [{ metresPerSecond, chargePerMinute, handlingSeconds: 20 }],
          },
        },
        fixed: byRobot(fixed),
        previous: byRobot(previous),
        pins: pins.map(resolve),
        bans: bans.map(resolve),
        keepFree: keepFree.map(({ robot, from, length }) => ({
          robot: nth(robots, robot),
          from: at(from),
          to: at(from + length),
        })),
        effort: { iterations: 40 },
        ...rest,
      }
    },
  )

const taskSteps = ({ robots }) => robots.flatMap(({ steps }) => steps).filter(({ action }) => action === 'task')
const brokenRules = async (request, { robots }) =>
  (await scheduleViolations(request, robots)).map(({ rule, explanation }) => `${rule}: ${say(explanation)}`)

test('clingo finds no fault with any schedule, nor with its steps timed again', () =>
  fc.assert(
    fc.asyncProperty(requests, async (request) => {
      const schedule = makeSchedule(request)
      expect(await brokenRules(request, schedule)).toEqual([])
      expect(await brokenRules(request, retimeSchedule(request, schedule.robots))).toEqual([])
    }),
    runs(200),
  ))

/** Halls in which batteries last a few tasks, and chargers and parking places are scarce. */
const crowded = fc
  .record({
    seed: pick,
    chargers: oneOf(1, 2, 4),
    parking: oneOf(0, 1, 8),
    standing: fc.nat(5),
    grid: oneOf(0, 4),
    yieldCharger: fc.boolean(),
    chargingSlots: oneOf([], [{ from: '09:20', to: '10:00' }]),
    secondsApart: oneOf(0, 100, 400),
    ongoing: fc.boolean(),
    keepFree: some({ robot: fc.nat(7), from: fc.nat(3_000) }, 3),
  })
  .map(({ yieldCharger, chargingSlots, secondsApart, ongoing, keepFree, standing, ...recipe }) => {
    const settings = { yieldCharger, chargingSlots, drainPerKm: 40, delayMetresPerSecond: 0.45 }
    const hall = generateRound({ ...recipe, robots: 8, tasks: 40, metres: [200, 100], settings })
    const after = (seconds) => Date.parse(hall.now) + 1_000 * seconds
    const tasks = hall.tasks.map((task, n) => ({ ...task, notBefore: new Date(after(n * secondsApart)).toISOString() }))
    const docks = hall.site.stations.filter(({ kind }) => kind !== 'transfer').slice(0, standing)
    const robots = hall.robots.map((one, n) =>
      docks[n] ? { ...one, at: docks[n].id, x: docks[n].x, y: docks[n].y } : one,
    )
    return {
      scenario: { ...hall, robots, tasks },
      keepFree: keepFree.map(({ robot, from }) => ({
        robot: `robot ${robot}`,
        from: after(from),
        to: after(from + 900),
      })),
      effort: { iterations: 60 },
      ongoing,
    }
  })

test('robots that compete for chargers get a valid schedule', () =>
  fc.assert(
    fc.asyncProperty(crowded, async (request) => {
      const schedule = makeSchedule(request)
      expect(await brokenRules(request, schedule)).toEqual([])
      expect(await brokenRules(request, retimeSchedule(request, schedule.robots))).toEqual([])
      expect(await brokenRules(request, makeSchedule({ ...request, previous: schedule.robots }))).toEqual([])
    }),
    { ...runs(25), endOnFailure: true },
  ))

test('the steps of a schedule can all be fixed as they are', () =>
  fc.assert(
    fc.property(crowded, (request) => {
      expect(retimeSchedule(request, makeSchedule(request).robots).dropped).toEqual([])
    }),
    { ...runs(25), endOnFailure: true },
  ))

test.each([2, 3, 5])(
  'a schedule with queues at the chargers comes out the same when it is handed back (seed %i)',
  (seed) => {
    const settings = { drainPerKm: 25, delayMetresPerSecond: 0.45 }
    const request = {
      scenario: announcedHall(12, 120, 120, { seed, batteries: [20, 60], settings }),
      effort: { iterations: 100 },
    }
    const { robots, score } = makeSchedule(request)
    expect(retimeSchedule(request, robots).score.cost / score.cost).toBeLessThan(1.01)
    expect(
      makeSchedule({ ...request, previous: robots, effort: { iterations: 0 } }).score.cost / score.cost,
    ).toBeLessThan(1.01)
  },
)

test('every task is planned once, left out, waiting or under way', () =>
  fc.assert(
    fc.property(requests, (request) => {
      const schedule = makeSchedule(request)
      const { robots, tasks } = request.scenario
      const found = [
        ...taskSteps(schedule).map(({ target }) => target),
        ...[...schedule.leftOut, ...schedule.waiting].map(({ task }) => task),
        ...robots.flatMap(({ job }) => (job?.action === 'task' ? job.target : [])),
      ]
      expect(found.sort()).toEqual(tasks.map(({ id }) => id).sort())
    }),
    runs(300),
  ))

test('a fixed step keeps its robot and its order, or is reported', () =>
  fc.assert(
    fc.property(requests, (request) => {
      const schedule = makeSchedule({ ...request, scenario: { ...request.scenario, pins: [] } })
      const dropped = new Set(schedule.dropped.map(({ step }) => step.key))
      for (const { robot, steps } of request.fixed) {
        const { job } = request.scenario.robots.find(({ id }) => id === robot)
        const left = steps.filter(
          ({ key, action, target }) => !dropped.has(key) && (action !== 'task' || target !== job?.target),
        )
        expect(stepsOf(schedule, robot).flatMap(({ key }) => key ?? [])).toEqual(left.map(({ key }) => key))
      }
    }),
    runs(300),
  ))

test('the same seed gives the same schedule', () =>
  fc.assert(
    fc.property(requests, (request) => {
      expect(makeSchedule(request).robots).toEqual(makeSchedule(structuredClone(request)).robots)
    }),
  ))

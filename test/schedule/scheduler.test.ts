import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { localPlanner } from '@main/planning/round/local-planner'
import { makeSchedule, retimeSchedule } from '@main/planning/schedule'
import { say } from '@shared/messages'
import { charger, parking, robot, scenario, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { at, doing, iso, request, stepsOf, targetsOf, timesOf } from './requests'

// S1 lies at 10 m, S2 at 60, C1 at 100 and P1 at 120. Robots drive 1 m/s, handle in 20 s and charge 1 % a minute.

const plan = (parts, more) => makeSchedule(request(parts, more))
const there = (id, more) => task(id, 'S1', 'S2', more)
const back = (id, more) => task(id, 'S2', 'S1', more)

describe('tasks', () => {
  test('a robot sets off just in time, and the score counts empty metres, waits and lateness by rank', () => {
    const schedule = plan({
      settings: { delayMetresPerSecond: 0.5 },
      robots: [robot('R1', 0)],
      tasks: [there('Late', { priority: 7, dueAt: iso(70) }), there('Announced', { notBefore: iso(600) })],
    })
    expect(timesOf(schedule, 'R1')).toEqual([
      ['Late', 0, 10, 100],
      ['Announced', 550, 600, 690],
    ])
    expect(schedule.score).toEqual({ leftOut: 0, late: 2 * 30, cost: 60 + 0.5 * 2 * 10 })
  })

  test('a due time goes before any saving in travel', () => {
    const tasks = [there('Near'), back('Urgent', { dueAt: iso(150) })]
    expect(targetsOf(plan({ robots: [robot('R1', 0)], tasks }), 'R1')).toEqual(['Urgent', 'Near'])
  })

  test('it finds the best of all ways to share and order a few tasks', () => {
    const spots = [0, 15, 40, 70, 130].map((x, n) => transfer(`S${n}`, x, 30 * (n % 3)))
    const tasks = fc.array(fc.record({ from: fc.nat(4), to: fc.nat(4), ready: fc.nat(300), due: fc.nat(600) }), {
      minLength: 5,
      maxLength: 5,
    })
    const orders = (list) =>
      list.length < 2 ? [list] : list.flatMap((one, n) => orders(list.toSpliced(n, 1)).map((rest) => [one, ...rest]))
    const property = fc.property(tasks, (drawn) => {
      const asked = request({
        stations: spots,
        settings: { delayMetresPerSecond: 0.3 },
        robots: [robot('R1', 0), robot('R2', 100)],
        tasks: drawn.map(({ from, to, ready, due }, n) =>
          task(`T${n}`, `S${from}`, `S${to}`, { notBefore: iso(ready), dueAt: iso(ready + 200 + due) }),
        ),
      })
      const scores = orders(['T0', 'T1', 'T2', 'T3', 'T4', '|']).map((order) => {
        const cut = order.indexOf('|')
        return retimeSchedule(asked, [doing('R1', ...order.slice(0, cut)), doing('R2', ...order.slice(cut + 1))]).score
      })
      const [best] = scores.sort((a, b) => a.late - b.late || a.cost - b.cost)
      expect(makeSchedule({ ...asked, effort: { iterations: 1_000 } }).score).toEqual(best)
    })
    fc.assert(property, runs(15))
  })

  test.each([
    ['Station S2 is closed', { stations: [transfer('S1', 10), transfer('S2', 60, 0, { closed: true })] }],
    ['No robot is of a type', { tasks: [there('T1', { robotTypes: ['tug'] })] }],
    ['offline or in manual mode', { robots: [robot('R1', 0, 80, { mode: 'offline' })] }],
    ['rule out every suitable robot', { bans: [{ robot: 'R1', action: 'task', target: 'T1' }] }],
    ['keep the reserve of 10 %', { settings: { drainPerKm: 1_000 } }],
  ])('a task is left out with the reason: %s', (why, parts) => {
    const { leftOut, score } = plan({ robots: [robot('R1', 0)], tasks: [there('T1')], ...parts })
    expect(leftOut).toMatchObject([{ task: 'T1', why: expect.stringContaining(why) }])
    expect(score.leftOut).toBe(1)
  })

  test('of two tasks that end in a dead end, the one of higher priority is done, and last', () => {
    const stations = [transfer('S1', 10), transfer('S2', 60), transfer('Pit', 90)]
    const edges = [
      { from: 'S1', to: 'S2' },
      { from: 'S2', to: 'Pit', oneWay: true },
    ]
    const schedule = plan({
      stations,
      site: { routes: { nodes: stations.map(({ id, x, y }) => ({ id, x, y })), edges } },
      robots: [robot('R1', 0)],
      tasks: [
        task('Low', 'S1', 'Pit'),
        task('High', 'S1', 'Pit', { priority: 1, notBefore: iso(5) }),
        there('T1', { notBefore: iso(900) }),
      ],
    })
    expect(targetsOf(schedule, 'R1')).toEqual(['T1', 'High'])
    expect(schedule.leftOut).toMatchObject([{ task: 'Low', why: expect.stringContaining('leads on from Pit') }])
  })

  test('tasks beyond the horizon wait, and are no part of the score', () => {
    const parts = {
      robots: [robot('R1', 0)],
      tasks: [there('Far', { notBefore: iso(3e7) }), there('Unknown', { createdAt: iso(1) })],
    }
    expect(plan(parts, { horizonMinutes: 60 })).toMatchObject({
      waiting: [{ task: 'Far' }, { task: 'Unknown' }],
      score: { leftOut: 0 },
    })
    expect(targetsOf(plan(parts), 'R1')).toEqual(['Far'])
  })

  test('to a round a task that is not ready is not open, unless it is pinned', async () => {
    const parts = { robots: [robot('R1', 0)], tasks: [there('T1', { notBefore: iso(60) })] }
    const moveIn = async (more) =>
      (await localPlanner.plan(scenario({ ...parts, ...more }), { engine: 'guided' })).moves[0].action
    expect(await moveIn({})).toBe('charge')
    expect(await moveIn({ now: iso(60) })).toBe('task')
    expect(await moveIn({ pins: [{ robot: 'R1', action: 'task', target: 'T1' }] })).toBe('task')
  })
})

describe('charging', () => {
  test('a robot below the busy level charges to the resume level first', () => {
    const schedule = plan({ robots: [robot('R1', 90, 29)], tasks: [back('T1')] })
    expect(timesOf(schedule, 'R1')).toEqual([
      ['C1', 0, 10, 670],
      ['T1', 670, 710, 800],
    ])
    expect(stepsOf(schedule, 'R1')[0]).toMatchObject({ reason: 'busy', battery: 40 })
  })

  test('a full robot parks only to make way for one that needs its charger', () => {
    const full = robot('Full', 100, 95, { at: 'C1' })
    expect(targetsOf(plan({ robots: [full] }), 'Full')).toEqual([])
    const schedule = plan({ robots: [full, robot('Empty', 0, 10)] })
    expect([targetsOf(schedule, 'Full'), targetsOf(schedule, 'Empty')]).toEqual([['P1'], ['C1']])
  })

  test('an empty robot that gets no charger is named', () => {
    const schedule = plan({
      stations: [charger('C1', 100)],
      robots: [robot('Full', 100, 95, { at: 'C1' }), robot('Empty', 0, 10)],
    })
    expect(schedule.warnings.map((warning) => say(warning))).toEqual([
      expect.stringMatching(/^Empty is below the critical/),
    ])
  })

  test('a slot gives its robots a charge as far as the chargers suffice', () => {
    const schedule = plan(
      {
        settings: { chargingSlots: [{ from: '11:20', to: '11:40' }] },
        robots: [robot('R1', 90, 50), robot('R2', 0, 60)],
      },
      { horizonMinutes: 30 },
    )
    expect(stepsOf(schedule, 'R1')).toMatchObject([{ target: 'C1', reason: 'slot', start: at(600) }])
    expect(stepsOf(schedule, 'R2')).toEqual([])
  })

  test('where work goes on, the fuller robot works and an emptied one charges', () => {
    const parts = { settings: { drainPerKm: 100 }, tasks: [there('T1')] }
    const pair = { ...parts, robots: [robot('Low', 5, 32), robot('High', 0, 95)] }
    expect(targetsOf(plan(pair), 'Low')).toEqual(['T1'])
    expect(targetsOf(plan(pair, { ongoing: true }), 'High')).toEqual(['T1'])
    expect(targetsOf(plan({ ...parts, robots: [robot('Low', 5, 32)] }, { ongoing: true }), 'Low')).toEqual(['T1', 'C1'])
  })
})

describe('in a running shift', () => {
  const two = { robots: [robot('Near', 0), robot('Far', 200)], tasks: [there('T1')] }

  test('a busy robot begins where and when its job ends', () => {
    const parts = {
      robots: [robot('R1', 0, 80, { job: { action: 'task', target: 'Job' } })],
      tasks: [there('Job'), there('T1')],
    }
    expect(timesOf(plan(parts), 'R1')).toEqual([['T1', 100, 150, 240]])
    const busy = [{ robot: 'R1', freeAt: at(30), place: { x: 20, y: 0 }, battery: 70 }]
    expect(timesOf(plan(parts, { busy }), 'R1')).toEqual([['T1', 30, 40, 130]])
  })

  test('fixed steps keep their robot and order, with a new task between them', () => {
    const schedule = plan(
      { robots: [robot('R1', 0)], tasks: [there('A'), there('B'), back('New')] },
      { fixed: [doing('R1', 'B', 'A')] },
    )
    expect(targetsOf(schedule, 'R1')).toEqual(['B', 'New', 'A'])
  })

  test('the fixed step of a robot that broke down is reported, and goes to another', () => {
    const robots = [robot('Near', 0, 80, { mode: 'offline' }), robot('Far', 200)]
    const schedule = plan({ ...two, robots }, { fixed: [doing('Near', 'T1')] })
    expect(schedule.dropped).toMatchObject([{ robot: 'Near', rule: 'out_of_service', step: { target: 'T1' } }])
    expect(targetsOf(schedule, 'Far')).toEqual(['T1'])
  })

  test.each([
    ['a pin', { pins: [{ robot: 'Far', action: 'task', target: 'T1' }] }],
    ['a ban', { bans: [{ robot: 'Near', action: 'task', target: 'T1' }] }],
  ])('%s binds', (_, more) => expect(targetsOf(plan(two, more), 'Far')).toEqual(['T1']))

  test('a task leaves its previous robot only for a clear gain', () => {
    const previous = [doing('Far', 'T1')]
    expect(targetsOf(plan(two, { previous }), 'Near')).toEqual(['T1'])
    expect(targetsOf(plan({ ...two, robots: [robot('Near', 0), robot('Far', -5)] }, { previous }), 'Far')).toEqual([
      'T1',
    ])
  })

  test('a robot that is kept free does what fits before, and the rest after', () => {
    const keepFree = [{ robot: 'R1', from: at(120), to: at(500) }]
    const schedule = plan({ robots: [robot('R1', 0)], tasks: [there('A'), back('B')] }, { keepFree })
    expect(timesOf(schedule, 'R1')).toEqual([
      ['A', 0, 10, 100],
      ['B', 500, 500, 590],
    ])
  })

  test('a charge that a person added is not put off for tasks', () => {
    const fixed = [{ robot: 'R1', steps: [{ action: 'charge', notBefore: at(0), toBattery: 90 }] }]
    const tasks = ['A', 'B', 'C', 'D', 'E', 'F'].map((id) => there(id))
    const schedule = plan({ settings: { delayMetresPerSecond: 1 }, robots: [robot('R1', 0)], tasks }, { fixed })
    const charge = stepsOf(schedule, 'R1').find(({ action }) => action === 'charge')
    expect(charge.battery).toBe(90)
    expect(charge.arrive).toBeLessThanOrEqual(at(300))
  })

  test('a task that has waited too long goes first, although waiting costs nothing', () => {
    const parts = { robots: [robot('R1', 0)], tasks: [there('Handy'), back('Old', { createdAt: iso(-900) })] }
    expect(targetsOf(plan(parts), 'R1')).toEqual(['Handy', 'Old'])
    expect(targetsOf(plan(parts, { ongoing: true }), 'R1')).toEqual(['Old', 'Handy'])
  })

  test('timing steps again keeps the turns at a charger', () => {
    const stations = [transfer('S1', 10), transfer('S2', 60), charger('C1', 100), parking('P1', 120)]
    const asked = request({
      stations,
      robots: [robot('R1', 90, 28), robot('R2', 90, 20)],
      tasks: [back('Urgent', { dueAt: iso(900) }), back('T2')],
    })
    const steps = (first, start, target) => ({
      robot: first,
      steps: [
        { action: 'charge', target: 'C1', start },
        { action: 'task', target },
      ],
    })
    const schedule = retimeSchedule(asked, [steps('R2', at(700), 'T2'), steps('R1', at(0), 'Urgent')])
    expect(['R1', 'R2'].map((id) => timesOf(schedule, id)[0])).toEqual([
      ['C1', 0, 10, 730],
      ['C1', 730, 740, 1_940],
    ])
  })

  test('given steps get the charges that they need, and what is impossible is named', () => {
    const asked = request({
      robots: [robot('R1', 0, 20)],
      tasks: [there('A'), there('B', { robotTypes: ['tug'] }), there('C')],
    })
    const schedule = retimeSchedule(asked, [doing('R1', 'A', 'B', 'A', 'Gone')])
    expect(targetsOf(schedule, 'R1')).toEqual(['C1', 'A'])
    expect(schedule.dropped.map(({ rule }) => rule)).toEqual(['robot_type', 'twice', 'unknown_target'])
    expect(schedule.leftOut.map(({ task }) => task)).toEqual(['B', 'C'])
  })
})

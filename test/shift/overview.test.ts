import { describe, expect, test } from 'vitest'
import { demoPlantAt } from '@main/app/demo-plant'
import { standstillsOf } from '@main/shift'
import { withMoreRobots } from '@main/simulation/starting-fleet'
import { farStationWarnings } from '@shared/far-stations'
import { say } from '@shared/messages'
import { parseScenario } from '@shared/validate'
import { charger, NOW, parking, robot, scenario, task, transfer } from '../support/plants'
import { brief, openShift } from '../support/shift'

describe('moves left undecided', () => {
  const plant = { robots: [robot('R1', 0, 95), robot('R2', 90, 20), robot('R3', 130, 95)], tasks: [task('T1')] }

  test('raise one alarm after a minute, which counts tasks and needed charges and clears on approval', async () => {
    const desk = openShift(plant, { quick: true })
    await desk.pass(55)
    expect(desk.alarms()).toEqual([])
    await desk.pass(15)
    expect(desk.alarms()).toEqual([expect.stringMatching(/^2 robots are waiting for your decision/)])
    await desk.approve('R1 task T1', 'R2 charge C1')
    await desk.pass(120)
    expect(desk.pending().map(brief)).toEqual(['R3 park P1'])
    expect(desk.alarms()).toEqual([])
  })

  test('raise none while dispatch is held, or a countdown runs', async () => {
    const held = openShift(plant, { quick: true })
    held.shift.decisions.hold(true)
    const operations = { approval: { task: 'countdown', charge: 'countdown' }, countdownSeconds: 300 }
    for (const desk of [held, openShift({ ...plant, operations }, { quick: true })]) {
      await desk.pass(120)
      expect(desk.alarms()).toEqual([])
    }
  })
})

describe('the options of an override', () => {
  const summary = (options) => options.map((option) => `${brief(option)}: ${option.metres} m ${option.verdict}`)

  test('come nearest first by route, with what each breaks', async () => {
    const nodes = [0, 1, 2].map((index) => ({ id: `n${index}`, x: [0, 10, 40][index], y: 0 }))
    const edges = [
      { from: 'n0', to: 'n2' },
      { from: 'n2', to: 'n1' },
    ]
    const { shift } = openShift({
      stations: [transfer('S1', 10), transfer('S2', 40)],
      site: { routes: { nodes, edges } },
      robots: [robot('R1', 0, 20)],
      tasks: [task('T1'), task('T2', 'S2', 'S1', { robotTypes: ['lift'] })],
    })
    const options = await shift.overrides.options({ robot: 'R1' })
    expect(summary(options)).toEqual(['R1 wait: 0 m allowed', 'R1 task T2: 40 m hard', 'R1 task T1: 70 m soft'])
    expect(say(options[1].why)).toMatch(/not of a type that T2 admits/)
  })

  test('agree with the price of each, also where other robots, limits and site rules decide', async () => {
    const desk = openShift({
      stations: [
        transfer('S1', 10, 0, { zone: 'A' }),
        transfer('S2', 60),
        charger('C1', 100),
        parking('P1', 120),
        parking('P2', 130),
      ],
      site: { limits: [{ id: 'L', zone: 'A', max: 0 }], rules: ':- sent_to("R1", "P2").' },
      robots: [robot('R1', 0, 50), robot('R2', 100, 30, { at: 'C1' }), robot('R3', 5, 80, { mode: 'manual' })],
      tasks: [task('T1'), task('T2', 'S2', 'S1')],
    })
    await desk.propose()
    const found = new Set()
    for (const of of [{ robot: 'R1' }, { action: 'task', target: 'T2' }]) {
      for (const option of await desk.shift.overrides.options(of, true)) {
        // On a loaded machine, time may run out before the farthest are settled.
        if (option.verdict === 'open') continue
        const { hard, soft } = await desk.shift.overrides.price(option)
        expect(option.verdict, brief(option)).toBe(hard.length ? 'hard' : soft.length ? 'soft' : 'allowed')
        found.add(`${brief(option)} ${option.verdict}`)
      }
    }
    expect([...found]).toEqual(expect.arrayContaining(['R1 task T1 hard', 'R3 task T2 hard']))
  })
})

test('the timeline tells charging, idle and out of service apart, in any period', async () => {
  const desk = openShift({ robots: [robot('R1', 100, 95, { at: 'C1' })], tasks: [task('T1')] }, { quick: true })
  const start = Date.parse(NOW)
  await desk.pass(10)
  await desk.approve('R1 task T1')
  await desk.pass(10)
  desk.shift.jobs.markDone('R1', 'o1')
  await desk.pass(10)
  desk.shift.robots.setService('R1', false)
  await desk.pass(10)
  desk.shift.robots.setService('R1', true)
  await desk.pass(10)

  function between(first, last) {
    const period = { from: start + first * 1_000, to: start + last * 1_000 }
    return standstillsOf(desk.ledger, ['R1'], period, desk.store.ordersDuring('R1', period))
      .sort((a, b) => a.from - b.from)
      .map(({ kind, from, to }) => `${kind} ${(from - start) / 1_000}–${(to - start) / 1_000}`)
  }
  expect(between(-100, 100)).toEqual(['on-charger 0–10', 'idle 20–30', 'out-of-service 30–40', 'idle 40–50'])
  expect(between(2, 8)).toEqual(['on-charger 2–8'])
  expect(between(32, 38)).toEqual(['out-of-service 32–38'])
  expect(between(-100, -1)).toEqual([])
})

test('simulated robots go on free parking places first, with a type that can drive and an id that is free', () => {
  const routes = {
    nodes: [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x: 99, y: 0 },
    ],
    edges: [{ from: 'a', to: 'b', robotTypes: ['tug'] }],
  }
  const stations = [
    transfer('S1', 0),
    charger('C1', 5),
    parking('P1', 6),
    parking('P2', 7),
    parking('P3', 8, 0, { closed: true }),
  ]
  const plant = scenario({ stations, site: { routes }, robots: [robot('R2', 6, 50, { at: 'P1' })] })
  expect(parseScenario(withMoreRobots(plant, 3)).robots.slice(1)).toMatchObject([
    { id: 'R1', at: 'P2', type: 'tug' },
    { id: 'R3', at: 'C1' },
    { id: 'R4', x: 0 },
  ])
  expect(() => withMoreRobots(scenario({ stations: [] }), 1)).toThrow(/no open station/)
})

test('a station far from the node where it joins the routes gets a warning', () => {
  const routes = {
    nodes: [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x: 30, y: 0 },
    ],
    edges: [],
  }
  const stations = [transfer('Near', 2), transfer('Named', 1, 0, { node: 'b' }), transfer('Far', 0, 48)]
  expect(farStationWarnings({ stations, routes }).map(({ params }) => params)).toEqual([
    { station: 'Far', node: 'a', metres: 48 },
    { station: 'Named', node: 'b', metres: 29 },
  ])
  expect(farStationWarnings({ stations })).toEqual([])
  expect(farStationWarnings(demoPlantAt(0).site)).toEqual([])
})

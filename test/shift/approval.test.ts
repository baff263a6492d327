import { describe, expect, test } from 'vitest'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { brief, choice, openShift, solver } from '../support/shift'

const oneTask = { robots: [robot('R1', 0)], tasks: [task('T1')] }
const handOver = { robots: [robot('R1', 100, 95, { at: 'C1' }), robot('R2', 50, 20)] }

describe('approving', () => {
  test('makes a task a job until it is delivered, and logs the decision once', async () => {
    const desk = openShift({ ...oneTask, site: { timeZone: 'Europe/Berlin' } })
    expect(await desk.propose()).toEqual(['R1 task T1'])
    expect((await desk.approve()).decided).toEqual(['R1 task T1'])
    expect(await desk.propose()).toEqual([])
    expect(desk.log('decision')).toMatchObject([
      {
        time: '2026-03-02T12:10:00+01:00',
        ...choice('R1 task T1'),
        distance: 10,
        decision: 'approved',
        operator: 'night',
      },
    ])

    desk.shift.jobs.markDone('R1', desk.order('R1').id)
    expect(desk.ledger.task('T1').state).toBe('delivered')
    expect(desk.ledger.robot('R1')).toMatchObject({ x: 60, y: 0 })
    expect(await desk.propose()).toEqual(['R1 charge C1'])
  })

  test('twice at once approves once', async () => {
    const desk = openShift(oneTask)
    await desk.propose()
    const [first, second] = await Promise.all([desk.approve('R1 task T1'), desk.approve('R1 task T1')])
    expect([first.decided, second.decided, second.repeated]).toEqual([['R1 task T1'], [], ['R1 task T1']])
    expect(desk.log('decision')).toHaveLength(1)
  })

  test('remembers a trip, and neither proposes nor logs it again', async () => {
    const stations = [transfer('S1', 10), transfer('S2', 60), parking('P1', 20), parking('P2', 90)]
    const desk = openShift({ stations, robots: [robot('R1', 0, 95)] })
    await desk.propose()
    await desk.approve()
    desk.correct('R1', { x: 85 })
    expect(await desk.propose()).toEqual(['R1 park P1'])
    expect(desk.pending()).toEqual([])
    expect((await desk.approve('R1 park P1')).repeated).toEqual(['R1 park P1'])
    expect(desk.log('decision')).toHaveLength(1)
  })

  test.each([
    [60, ['R1 task T1']],
    [20, []],
  ])('a new task and a robot bound for a charger at %i %%', async (battery, proposed) => {
    const desk = openShift({ robots: [robot('R1', 0, battery)] })
    await desk.propose()
    await desk.approve('R1 charge C1')
    desk.shift.tasks.add([{ from: 'S1', to: 'S2' }])
    expect(await desk.propose()).toEqual(proposed)
    await desk.approve()
    expect(desk.order('R1').target).toBe(proposed.length ? 'T1' : 'C1')
  })

  test('a needed charge ends when the robot is said to stand on the charger', async () => {
    const desk = openShift({ robots: [robot('R1', 0, 20)] })
    await desk.propose()
    await desk.approve()
    desk.correct('R1', { at: 'C1' })
    expect(desk.order('R1')).toBeUndefined()
    expect(desk.ledger.robot('R1')).toMatchObject({ x: 100, at: 'C1' })
    expect(await desk.propose()).toEqual(['R1 stay C1'])
  })

  test('keeps the snapshot behind the decision, which solves to the same plan', async () => {
    const desk = openShift(handOver)
    const proposed = await desk.propose()
    await desk.approve()
    desk.configure(({ settings }) => (settings.criticalBattery = 11))
    const { scenario, moves } = desk.store.history.snapshot(desk.log('decision')[0].snapshot)
    expect(moves.map(brief)).toEqual(proposed)
    expect(scenario.settings.criticalBattery).toBe(25)
    expect((await solver.plan(scenario, { engine: 'guided' })).moves.map(brief)).toEqual(proposed)
  })
})

describe('a stale move is withheld with its reason', () => {
  const changes = {
    'the battery is critical': [(desk) => desk.correct('R1', { battery: 22 }), /22.*25/],
    'the battery needs a charger': [(desk) => desk.correct('R1', { battery: 28 }), /fallen to 28 %/],
    'the task is cancelled': [(desk) => desk.shift.tasks.cancel('T1'), /T1 was cancelled/],
    'the drop is closed': [(desk) => desk.shift.configuration.setClosed('S2', true), /S2.*closed/],
    'the robot is out of service': [(desk) => desk.shift.robots.setService('R1', false), /out of service/],
    'the robot is removed': [(desk) => desk.shift.robots.remove('R1'), /unknown robot/],
    'the move was rejected': [(desk) => desk.shift.decisions.reject([choice('R1 task T1')]), /rejected/],
    'another move is pinned': [(desk) => desk.shift.overrides.pin(choice('R1 park P1')), /override/],
  }
  for (const afterNewRound of [false, true]) {
    test.each(Object.entries(changes))(
      `${afterNewRound ? 'after' : 'before'} the next round: %s`,
      async (_, [change, why]) => {
        const desk = openShift({ robots: [robot('R1', 0, 45)], tasks: [task('T1')] })
        await desk.propose()
        await change(desk)
        if (afterNewRound) await desk.propose()
        const { decided, withheld } = await desk.approve('R1 task T1')
        expect(decided).toEqual([])
        expect(withheld['R1 task T1']).toMatch(why)
        expect(desk.ledger.orders.size).toBe(0)
      },
    )
  }

  test('and so is one that was never proposed', async () => {
    const desk = openShift(oneTask)
    await desk.propose()
    expect((await desk.approve('R1 park P1')).withheld['R1 park P1']).toMatch(/no longer proposed/)
  })
})

describe('moves that depend on each other', () => {
  test('are shown as such, and go only together', async () => {
    const desk = openShift(handOver)
    expect(await desk.propose()).toEqual(['R1 park P1', 'R2 charge C1'])
    expect(desk.pending().map(({ dependsOn }) => dependsOn)).toEqual([undefined, ['R1']])
    expect((await desk.approve('R2 charge C1')).withheld['R2 charge C1']).toMatch(/once R1 leaves/)
    expect((await desk.approve()).decided).toHaveLength(2)
  })

  test('never promise a charger twice when the first is rejected', async () => {
    const desk = openShift(handOver)
    await desk.propose()
    desk.shift.decisions.reject([choice('R1 park P1')], 'aisle wet')
    expect((await desk.approve('R2 charge C1')).decided).toEqual([])
    expect(await desk.propose()).toContain('R1 stay C1')
    expect(desk.log('decision')).toMatchObject([{ decision: 'rejected', reason: 'aisle wet' }])
  })

  test('a trip whose target is needed ends with the approval that takes it', async () => {
    const desk = openShift({ stations: [charger('C1', 100)], robots: [robot('R1', 0, 60), robot('R2', 10, 80)] })
    await desk.propose()
    await desk.approve('R1 charge C1')
    desk.correct('R2', { battery: 15 })
    expect(await desk.propose()).toEqual(['R1 wait', 'R2 charge C1'])
    await desk.approve()
    expect([...desk.ledger.orders.values()].map(brief)).toEqual(['R2 charge C1'])
  })

  test('a trip that goes on keeps its place under a zone limit', async () => {
    const stations = [parking('P1', 10, 0, { zone: 'Z' }), parking('P2', 90, 0, { zone: 'Z' })]
    const robots = [robot('R1', 0, 95), robot('R2', 100, 95, { mode: 'manual' })]
    const desk = openShift({ stations, robots, site: { limits: [{ id: 'L', zone: 'Z', max: 2 }] } })
    await desk.propose()
    await desk.approve()
    desk.correct('R2', { mode: 'automatic' })
    await desk.propose()
    desk.configure(({ site }) => (site.limits[0].max = 1))
    expect((await desk.approve('R2 park P2')).decided).toEqual([])
  })
})

describe('a rejected move', () => {
  test('goes to another robot, and may come back after its time', async () => {
    const desk = openShift({ robots: [robot('R1', 0), robot('R2', 40)], tasks: [task('T1')] })
    await desk.propose()
    desk.shift.decisions.reject([choice('R1 task T1')])
    expect(desk.shift.decisions.reject([choice('R1 task T1')]).repeated).toHaveLength(1)
    expect(await desk.propose()).toContain('R2 task T1')
    await desk.pass(620, 20)
    expect(await desk.propose()).toContain('R1 task T1')
  })

  test('does not come back with a round that was running already', async () => {
    const desk = openShift({ robots: [robot('R1', 0), robot('R2', 90, 20)], tasks: [task('T1')] })
    await desk.propose()
    const running = desk.shift.rounds.run()
    desk.shift.decisions.reject([choice('R1 task T1')])
    await running
    expect(desk.pending().map(brief)).toEqual(['R2 charge C1'])
  })
})

describe('approval without a person', () => {
  const twoKinds = { robots: [robot('R1', 0), robot('R2', 90, 20)], tasks: [task('T1')] }

  test('covers the chosen kinds only, and the log says so', async () => {
    const desk = openShift({ ...twoKinds, operations: { approval: { charge: 'automatic' } } })
    expect(await desk.propose()).toEqual(['R1 task T1'])
    expect(desk.log('decision')).toMatchObject([{ robot: 'R2', reason: 'critical', approval: 'automatic' }])
  })

  test('waits out the countdown, across rounds', async () => {
    const desk = openShift({ ...twoKinds, operations: { approval: { task: 'countdown' }, countdownSeconds: 20 } })
    await desk.propose()
    expect(desk.pending()[0].approvesAt).toBe(desk.ledger.now() + 20_000)
    await desk.pass(15)
    desk.correct('R2', { x: 95 })
    await desk.propose()
    expect(desk.log('decision')).toEqual([])
    await desk.pass(5)
    expect(desk.log('decision')).toMatchObject([{ robot: 'R1', approval: 'countdown' }])
  })

  test('stops on hold, as manual approval does, and the countdown starts afresh', async () => {
    const desk = openShift({ ...oneTask, operations: { approval: { task: 'countdown' }, countdownSeconds: 20 } })
    await desk.propose()
    desk.shift.decisions.hold(true)
    await desk.pass(60)
    await expect(desk.approve()).rejects.toThrow(/on hold/)
    desk.shift.decisions.hold(false)
    await desk.pass(15)
    expect(desk.log('decision')).toEqual([])
    await desk.pass(10)
    expect(desk.log('decision')).toHaveLength(1)
  })

  test('never takes the unchecked plan of a solver that is down', async () => {
    let isDown = true
    const down = new UserError(message('input.text', { text: 'it died' }), 'unavailable')
    const planner = { plan: (...args) => (isDown ? Promise.reject(down) : solver.plan(...args)) }
    const desk = openShift(oneTask, { planner, approvesAll: true })
    expect(await desk.propose()).toEqual(['R1 task T1'])
    expect(desk.shift.view().proposal).toMatchObject({ status: 'heuristic', checked: false })
    expect(desk.alarms()).toEqual([expect.stringMatching(/solver failed.*it died/)])

    isDown = false
    await desk.pass(25)
    expect(desk.log('decision')).toHaveLength(1)
    expect(desk.alarms()).toEqual([])
  })
})

test('a trip that ends before the next round is not offered for approval again', async () => {
  const desk = openShift({ robots: [robot('R1', 0, 95)] })
  await desk.propose()
  await desk.approve()
  expect(await desk.propose()).toEqual(['R1 park P1'])
  desk.shift.jobs.markDone('R1', desk.order('R1').id)
  expect(desk.pending()).toEqual([])
})

test('part of a plan is withheld where it would break a site rule without the rest', async () => {
  const desk = openShift({
    ...handOver,
    site: { rules: '% One charges at a time.\n:- #count { R : charges(R, _) } > 1.' },
    stations: [charger('C1', 100), charger('C2', 50), parking('P1', 110)],
  })
  expect(await desk.propose()).toEqual(['R1 park P1', 'R2 charge C2'])
  const { decided, withheld } = await desk.approve('R2 charge C2')
  expect(decided).toEqual([])
  expect(withheld['R2 charge C2']).toMatch(/One charges at a time/)
  expect(desk.log('decision')).toEqual([])
  expect((await desk.approve()).decided).toEqual(['R1 park P1', 'R2 charge C2'])
})

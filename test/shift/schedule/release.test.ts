import { describe, expect, test } from 'vitest'
import { localScheduler } from '@main/planning/schedule/scheduler'
import { say } from '@shared/messages'
import { charger, parking, robot, task, transfer } from '../../support/plants'
import { choice, openShift, solver } from '../../support/shift'
import { inMinutes, openScheduled, TWO_HALLS } from './desk'

const announced = (id, minutes, from = 'S2', to = 'S1') => task(id, from, to, { notBefore: inMinutes(minutes) })

describe('a task that is not ready', () => {
  test('is approached, and never picked early however fast the robot is', async () => {
    const desk = await openScheduled({ approval: 'automatic', tasks: [announced('A1', 3)] })
    await desk.pass(125)
    expect(desk.order('R1')).toMatchObject({ approach: true, destination: 'S2' })
    desk.fleet.robots.get('R1').physics.metresPerSecond = 20
    await desk.pass(50)
    expect([desk.order('R1'), desk.ledger.robot('R1').x, desk.ledger.task('A1').state]).toEqual([undefined, 60, 'open'])
    await desk.pass(100)
    const { state, reachedAt } = desk.ledger.task('A1')
    expect([state, reachedAt]).toEqual(['delivered', Date.parse(inMinutes(3))])
    expect([desk.taskSteps().length, desk.taskDecisions().length]).toEqual([1, 1])
  })

  test('is only approached under an override too, on a site that plans by rounds', async () => {
    const desk = openShift({ robots: [robot('R1', 0)], tasks: [announced('T1', 5)] }, { simulated: true, quick: true })
    await desk.shift.overrides.pin(choice('R1 task T1'))
    await desk.propose()
    await desk.approve()
    await desk.pass(450)
    expect(desk.ledger.task('T1')).toMatchObject({ state: 'delivered', reachedAt: Date.parse(inMinutes(5)) })
    expect(desk.log('job').map(({ outcome }) => outcome)).toEqual(['arrived', 'delivered'])
  })

  test.each(['manual', 'automatic'])(
    'lets a rush order that comes during its approach go first: %s',
    async (approval) => {
      const robots = [robot('R1', 300)]
      const desk = await openScheduled({ approval, robots, tasks: [announced('A1', 9)] })
      if (approval === 'manual') desk.approveSchedule()
      for (let waited = 0; waited < 600 && !desk.order('R1')?.approach; waited += 5) await desk.pass(5)
      desk.shift.tasks.edit('A1', { notBefore: inMinutes(18) })
      desk.shift.tasks.add([{ id: 'Rush', from: 'S2', to: 'S1', priority: 9, dueAt: inMinutes(14) }])
      await desk.pass(8)
      if (approval === 'manual') desk.approveSchedule()
      expect([desk.order('R1').approach, desk.lanes().R1]).toEqual([true, 'Rush A1'])
      expect(desk.view().lanes[0].steps.filter(({ lateSeconds }) => lateSeconds)).toEqual([])
      await desk.pass(1_200)
      expect(
        desk
          .taskSteps()
          .map(({ target, outcome }) => `${target} ${outcome}`)
          .sort(),
      ).toEqual(['A1 done', 'Rush done'])
      expect(desk.ledger.task('Rush').reachedAt).toBeLessThan(Date.parse(inMinutes(14)))
    },
  )

  test('can be cancelled during the approach', async () => {
    const desk = await openScheduled({ approval: 'automatic', tasks: [announced('A1', 1)] })
    await desk.pass(10)
    desk.shift.tasks.cancel('A1')
    await desk.pass(120)
    expect([desk.ledger.task('A1').state, desk.taskSteps()[0].outcome, desk.ledger.orders.size]).toEqual([
      'cancelled',
      'withdrawn',
      0,
    ])
  })
})

test('a robot waits where it is for a step that is near, and is parked before one that is far', async () => {
  const tasks = [announced('A1', 5, 'S1', 'S2'), announced('B1', 25, 'S3', 'S4')]
  const desk = await openScheduled({ approval: 'automatic', tasks })
  await desk.pass(200)
  expect([desk.ledger.robot('R1').x, desk.ledger.robot('R2').at]).toEqual([0, 'P2'])
})

test('a robot that waits on a station gives way to one that has work there', async () => {
  const robots = [robot('R1', 10, 80, { type: 'lift' }), robot('R2', 60, 80, { type: 'tug' })]
  const tasks = [
    { ...announced('A1', 8, 'S1', 'S2'), robotTypes: ['lift'] },
    task('A2', 'S2', 'S1', { robotTypes: ['tug'] }),
  ]
  const desk = await openScheduled({ approval: 'automatic', robots, tasks })
  await desk.pass(70)
  expect(desk.ledger.robot('R1').at).toBeDefined()
  await desk.pass(540)
  expect(desk.delivered()).toEqual(['R1 A1', 'R2 A2'])
})

test('approved charges go out between the tasks, and a charger changes hands', async () => {
  const stations = [
    transfer('S1', 10),
    transfer('S2', 60),
    charger('C1', 30, 10),
    parking('P1', 0, 9),
    parking('P2', 70, 9),
  ]
  const tasks = Array.from({ length: 10 }, (_, index) =>
    index % 2 ? task(`T${index}`) : task(`T${index}`, 'S2', 'S1'),
  )
  const robots = [robot('R1', 0, 34), robot('R2', 50, 33)]
  const operations = { robotProfiles: [{ chargePerMinute: 10 }] }
  const desk = await openScheduled(
    { stations, tasks, robots, settings: { drainPerKm: 60 }, operations },
    { quick: false },
  )
  desk.approveSchedule()
  await desk.pass(1_200, 10)
  expect(desk.delivered()).toHaveLength(10)
  const charged = desk.steps().filter(({ action, actualStart }) => action === 'charge' && actualStart)
  expect(new Set(charged.map(({ robot }) => robot)).size).toBe(2)
})

describe('the rounds have the last word', () => {
  /** It knows nothing of site rules, as the real one knows nothing of those that couple robots. */
  const ignorant = { schedule: async (request) => ({ ...(await localScheduler.schedule(request)), checked: true }) }
  const under = (rules) =>
    openScheduled({ approval: 'automatic', site: { rules } }, { quick: false, scheduler: ignorant })

  test('a step that a site rule forbids is planned anew, while the others go out', async () => {
    const desk = await under(':- takes("R1", "A1").')
    expect(desk.lanes().R2).toBe('B1> B2')
    expect(say(desk.view().lanes[0].steps[0].heldUp)).toMatch(/rule/i)
    await desk.pass(900, 20)
    expect(desk.delivered()).toEqual(['R1 A2', 'R2 A1', 'R2 B1', 'R2 B2'])
    expect(desk.steps().filter(({ outcome }) => outcome === 'forbidden')).toMatchObject([{ robot: 'R1', target: 'A1' }])
  })

  test('a task that is forbidden to all is not offered again and again', async () => {
    const desk = await under(':- takes(R, "A1").')
    await desk.pass(1_800, 30)
    expect(desk.steps().filter(({ target }) => target === 'A1')).toHaveLength(2)
    expect(desk.view().leftOut).toMatchObject([{ task: 'A1', explanation: { code: 'schedule.left-to-rounds' } }])
  })

  test('a limited zone lets one step out at a time', async () => {
    const stations = TWO_HALLS.stations.map((station) =>
      station.kind === 'transfer' ? { ...station, zone: 'Z' } : station,
    )
    const site = { limits: [{ id: 'L', zone: 'Z', max: 1 }] }
    const desk = await openScheduled({ approval: 'automatic', stations, site }, { quick: false, scheduler: solver })
    for (let beat = 0; beat < 100 && desk.ledger.tasks.size; beat++) {
      await desk.pass(20, 20)
      expect([...desk.ledger.orders.values()].filter(({ action }) => action === 'task').length).toBeLessThan(2)
    }
    expect(desk.delivered()).toHaveLength(4)
  })
})

test('a manual fleet gets its next step when a person marks the last one done', async () => {
  const desk = await openScheduled({}, { simulated: false })
  desk.approveSchedule()
  await desk.pass(600, 60)
  expect(desk.lanes().R1).toBe('A1> A2')
  desk.shift.jobs.markDone('R1', desk.order('R1').id)
  await desk.pass(1)
  expect(desk.lanes().R1).toBe('A2>')
})

test('a move that is approved by itself has a step too', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')] }, { simulated: true, quick: true })
  await desk.propose()
  await desk.approve()
  await desk.pass(110)
  const [{ plannedStart, plannedEnd, ...step }] = desk.store.steps.during({ from: 0, to: 2 ** 50 })
  expect(plannedEnd - plannedStart).toBe(100_000)
  expect(step).toMatchObject({ from: 'S1', to: 'S2', approvedBy: 'night', outcome: 'done', actualEnd: plannedEnd })
})

test('parking fills the gaps of an approved schedule, and needs its own approval outside one', async () => {
  const desk = await openScheduled({ tasks: [task('A1')] })
  await desk.pass(60)
  expect([desk.ledger.orders.size, desk.pending().map(({ action }) => action)]).toEqual([0, ['task', 'park']])
  desk.approveSchedule()
  await desk.pass(60)
  expect(desk.ledger.robot('R2').at).toBe('P2')
})

test('a task that a list creates later is planned when its time comes', async () => {
  const desk = await openScheduled({
    approval: 'automatic',
    tasks: [task('A1', 'S1', 'S2', { createdAt: inMinutes(0.2) })],
  })
  await desk.pass(15)
  expect(desk.lanes().R1).toBe('A1>')
})

test('a robot that has arrived early keeps its approved step, and nobody is asked', async () => {
  const desk = await openScheduled({ robots: [robot('R1', 0)], tasks: [announced('A1', 3)] })
  desk.approveSchedule()
  await desk.pass(125)
  desk.fleet.robots.get('R1').physics.metresPerSecond = 5
  for (let second = 0; second < 20; second++) {
    await desk.pass(1)
    expect([desk.view().revision, desk.lanes().R1]).toEqual([undefined, expect.stringMatching(/^A1>?$/)])
  }
  expect(desk.order('R1')).toBeUndefined()
})

test.each([
  ['is parked', robot('R1', 0, 80, { y: 30, at: 'P1' }), 0],
  ['has gone ahead to its pick-up', robot('R1', 0), 560],
])('a robot that %s for a later step can do a new task first', async (_, R1, seconds) => {
  const desk = await openScheduled({ robots: [R1], tasks: [announced('A1', 10)] })
  desk.approveSchedule()
  await desk.pass(seconds, 20)
  desk.shift.tasks.edit('A1', { notBefore: inMinutes(25) })
  desk.shift.tasks.add([task('RUSH')])
  await desk.pass(60)
  desk.approveSchedule()
  await desk.pass(200)
  expect(desk.delivered()).toEqual(['R1 RUSH'])
})

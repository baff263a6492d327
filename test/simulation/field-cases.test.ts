import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { describe, expect, test } from 'vitest'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { brief, openShift } from '../support/shift'
import { SMALL_HALL } from './play'

const unattended = (parts) => openShift(parts, { simulated: true, quick: true, approvesAll: true })
const decisions = (desk) => desk.log('decision').map(brief)

test('a robot that stalls raises an alarm, gets nothing new, and can be relieved of its task', async () => {
  const stations = [transfer('S1', 50), transfer('S2', 200), transfer('S3', 12)]
  const desk = unattended({ stations, robots: [robot('R1', 0), robot('R2', -68)], tasks: [task('T1')] })
  await desk.propose()
  await desk.pass(10)
  desk.fleet.breakDown('R1', desk.fleet.now + 300_000, { isReported: false })
  desk.shift.tasks.add([{ id: 'T2', from: 'S3', to: 'S1' }])
  await desk.pass(115)
  expect(decisions(desk)).toEqual(['R1 task T1', 'R2 task T2'])
  expect(desk.alarms()).toEqual([])
  await desk.pass(10)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^R1 has stood still for 120 s/)])

  await desk.pass(160)
  expect(desk.ledger.task('T1')).toMatchObject({ state: 'assigned', robot: 'R1' })
  desk.shift.jobs.takeBack('R1', desk.order('R1').id)
  await desk.pass(250)
  expect(desk.ledger.task('T1')).toMatchObject({ state: 'delivered', robot: 'R2', createdAt: task('T1').createdAt })
})

describe('a charged robot that loses a little on its way to park', () => {
  async function twoHours(settings, start = robot('R1', 100, 88, { at: 'C1' })) {
    const desk = unattended({ robots: [start], settings: { drainPerKm: 5, ...settings } })
    await desk.pass(7_200, 10)
    expect(desk.ledger.robot('R1').at).toBe('P1')
    return desk
  }
  const chargingSlots = [{ from: '11:00', to: '14:00' }]

  test.each([
    ['by default', {}],
    ['inside a charging slot', { chargingSlots }],
    ['with the idle level as high as the charged one', { idleBattery: 90 }],
  ])('stays parked %s', async (_, settings) => {
    const desk = await twoHours(settings)
    expect(decisions(desk)).toEqual(['R1 park P1'])
    expect(desk.ledger.robot('R1').battery).toBeLessThan(90.1)
  })

  test('is charged once by a slot', async () => {
    const desk = await twoHours({ chargingSlots }, robot('R1', 120, 80, { at: 'P1' }))
    expect(decisions(desk)).toEqual(['R1 charge C1', 'R1 park P1'])
  })

  test('charges again below the idle level', async () => {
    const desk = await twoHours({})
    desk.correct('R1', { battery: 69 })
    await desk.pass(10)
    expect(decisions(desk).at(-1)).toBe('R1 charge C1')
  })
})

describe('tasks that cost more than predicted', () => {
  // Each task is 100 m: 2 % by the settings, 5 % in truth.
  const parts = (place) => ({
    stations: [transfer('S1', 0), transfer('S2', 100), charger('C1', place), parking('P1', 50, 20)],
    robots: [robot('R1', 0, 41)],
    tasks: Array.from({ length: 10 }, (_, n) => task(`T${n}`, ...(n % 2 ? ['S2', 'S1'] : ['S1', 'S2']))),
    settings: { drainPerKm: 20 },
    operations: { robotProfiles: [{ drainPerKm: 50 }] },
  })

  test('send the robot to charge by the level that it reports', async () => {
    const desk = unattended(parts(105))
    await desk.pass(440)
    expect(decisions(desk)).toEqual(['R1 task T0', 'R1 task T1', 'R1 task T2', 'R1 charge C1'])
    expect(desk.ledger.robot('R1').battery).toBeCloseTo(26, 0)
  })

  test('raise an alarm if no charger is within reach', async () => {
    const desk = unattended({ ...parts(5_000), robots: [robot('R1', 0, 24)] })
    await desk.pass(10)
    expect(desk.alarms()).toContainEqual(expect.stringMatching(/^R1 is down to 2\d % and gets no charger/))
  })
})

test('after 200 tasks with cancellations at any stage, nothing is left over and everyone says why', async () => {
  const desk = unattended({ ...SMALL_HALL, robots: SMALL_HALL.robots.slice(1), settings: { drainPerKm: 8 } })
  const { shift, ledger } = desk
  const random = xoroshiro128plus(7)
  const stages = ['open', 'assigned', 'picked']
  const doomed = new Map()
  const cancelledAt = new Set()

  function cancelWhatIsDue() {
    for (const [id, stage] of doomed) {
      if (ledger.task(id).state !== stage) continue
      shift.tasks.cancel(id, ['return', 'unloaded'][uniformInt(random, 0, 1)])
      cancelledAt.add(stage)
      doomed.delete(id)
    }
  }
  async function pass(steps) {
    for (let step = 0; step < steps; step++) {
      cancelWhatIsDue()
      await desk.pass(10, 10)
      const { proposal, robots, tasks } = shift.view()
      const explained = new Set(
        [...proposal.waiting, ...proposal.moves].filter((one) => one.explanation).map((one) => one.task ?? one.robot),
      )
      const unused = [...tasks.filter(({ state }) => state === 'open'), ...robots.filter(({ order }) => !order)]
      expect(unused.map(({ id }) => id).filter((id) => !explained.has(id))).toEqual([])
    }
  }

  for (let number = 1; number <= 200; number++) {
    const [id, from] = [`T${number}`, uniformInt(random, 1, 5)]
    shift.tasks.add([{ id, from: `S${from}`, to: `S${(from % 5) + 1}` }])
    if (number % 10 === 0) doomed.set(id, stages[uniformInt(random, 0, 2)])
    await pass(6)
  }
  await pass(900)

  const ended = desk.store.taskPage(0, 1_000).tasks.map(({ state }) => state)
  expect(cancelledAt).toEqual(new Set(stages))
  expect(ended.filter((state) => state === 'cancelled')).toHaveLength(20)
  expect(ended.filter((state) => state === 'delivered')).toHaveLength(180)
  expect(desk.log('job').filter(({ outcome }) => outcome === 'delivered')).toHaveLength(180)
  expect(decisions(desk).some((move) => move.includes('charge'))).toBe(true)
  expect(desk.store.openOrders()).toEqual([])
  expect([...ledger.robots.values()].map(({ at }) => at?.[0])).toEqual(['P', 'P', 'P'])
})

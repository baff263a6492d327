import { expect, test } from 'vitest'
import { robot, task } from '../support/plants'
import { openShift } from '../support/shift'

const outcomes = (desk) => desk.log('alarm').map(({ outcome }) => outcome)
const noCharger = { robots: [robot('R1', 0, 15), robot('R2', 100, 10, { at: 'C1' })] }

test('a critical battery with no charger raises one alarm, which stays listed until it is acknowledged', async () => {
  const desk = openShift(noCharger)
  await desk.pass(30)
  expect(desk.shift.alarms.list()).toMatchObject([{ priority: 'high', robot: 'R1' }])
  desk.correct('R1', { battery: 80 })
  await desk.pass(10)
  const [alarm] = desk.shift.alarms.list()
  expect(alarm.clearedAt).toBeDefined()
  desk.shift.alarmHandling.acknowledge([alarm.key, alarm.key])
  expect(desk.shift.alarms.list()).toEqual([])
  expect(outcomes(desk)).toEqual(['raised', 'cleared', 'acknowledged'])
})

test('a cause that flickers raises one alarm', async () => {
  const desk = openShift(noCharger)
  for (const battery of [24, 26, 24, 26, 24]) {
    desk.correct('R1', { battery })
    await desk.pass(1)
  }
  expect(outcomes(desk)).toEqual(['raised'])
})

test('shelving needs a reason, and runs out', async () => {
  const desk = openShift(noCharger)
  await desk.propose()
  const [{ key }] = desk.shift.alarms.list()
  expect(() => desk.shift.alarmHandling.shelve(key, 1, '')).toThrow(/reason/)
  desk.shift.alarmHandling.shelve(key, 1, 'electrician called')
  expect(desk.shift.alarms.list()[0].shelved).toMatchObject({ operator: 'night', reason: 'electrician called' })
  await desk.pass(65)
  expect(desk.shift.alarms.list()[0].shelved).toBeUndefined()
})

test('a queue that waits too long is one alarm', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1'), task('T2'), task('T3')] })
  desk.shift.decisions.hold(true)
  await desk.pass(540, 60)
  expect(desk.alarms()).toEqual([])
  await desk.pass(120, 60)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^3 tasks have waited for more than 15 min/)])
})

test('a task is called late as soon as it cannot be on time', async () => {
  // 50 m and two handlings take 90 s.
  const desk = openShift({
    robots: [robot('R1', 0)],
    tasks: [task('T1', 'S1', 'S2', { dueAt: '2026-03-02T11:12:00Z' })],
  })
  await desk.pass(25)
  expect(desk.alarms()).toEqual([])
  await desk.pass(10)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^T1 cannot be delivered by its due time/)])
})

test('a task that no robot can do says so', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1', 'S1', 'S2', { robotTypes: ['crane'] })] })
  await desk.propose()
  expect(desk.alarms()).toEqual([expect.stringMatching(/^No robot can do T1/)])
})

test('a clock that is set back raises an alarm and hides no task', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  await desk.propose()
  await desk.pass(-3_600, -3_600)
  desk.shift.rounds.solveAgain()
  expect(await desk.propose()).toEqual(['R1 task T1'])
  expect(desk.alarms()).toEqual([expect.stringMatching(/clock was set back, and is 60 min behind/)])
  expect((await desk.approve()).decided).toHaveLength(1)
  await desk.pass(3_660, 610)
  expect(desk.alarms()).toEqual([])
})

test('a full disk fails the approval visibly, sends nothing, and recovers', async () => {
  const robots = Array.from({ length: 80 }, (_, index) => robot(`R${index}`, index))
  const desk = openShift({ robots, tasks: robots.map(({ id }) => task(`T${id}`)) })
  const sent = []
  desk.fleet.start = (order) => sent.push(order)
  await desk.propose()
  const { db } = desk.store.sql
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`)

  await expect(desk.approve()).rejects.toThrow(/Nothing was saved.*full/)
  expect([sent, desk.ledger.orders.size, desk.log('decision'), desk.pending().length]).toEqual([[], 0, [], 80])
  await desk.pass(1)
  expect(desk.alarms()).toEqual([expect.stringMatching(/No decision can be stored.*full/)])

  db.pragma('max_page_count = 1000000')
  expect((await desk.approve()).decided).toHaveLength(80)
  await desk.pass(20)
  expect([sent.length, desk.alarms()]).toEqual([80, []])
})

test('thirty robots without a charger are one alarm, which counts them and calls again when another joins', async () => {
  const low = Array.from({ length: 30 }, (_, index) => robot(`L${index}`, index, 15))
  const desk = openShift({ robots: [...low, robot('R1', 100, 10, { at: 'C1' }), robot('R2', 0)] })
  await desk.pass(10)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^30 robots are critically low .*L0, L1.*reopen chargers/)])
  desk.shift.alarmHandling.acknowledge([desk.shift.alarms.list()[0].key])
  desk.correct('L0', { battery: 90 })
  await desk.pass(10)
  expect(desk.shift.alarms.list()).toMatchObject([{ acknowledged: {}, message: { params: { count: 29 } } }])
  desk.correct('R2', { battery: 5 })
  await desk.pass(10)
  expect(desk.shift.alarms.list()[0].acknowledged).toBeUndefined()
  expect(outcomes(desk)).toEqual(['raised', 'acknowledged', 'raised'])
})

test('a closed station is one alarm for all that it holds up, and leads to the station', async () => {
  const tasks = ['T1', 'T2', 'T3', 'T4', 'T5', 'T6'].map((id) => task(id))
  const desk = openShift({ robots: [robot('R1', 0), robot('R2', 5), robot('R3', 9)], tasks })
  await desk.propose()
  const [first, second, third] = desk.pending()
  await desk.shift.decisions.approve([first, second])
  await desk.shift.overrides.pin(third)
  desk.shift.configuration.setClosed('S2', true)
  await desk.pass(10)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^S2 is closed, which holds up 4 tasks .* and 3 robots/)])
  expect(desk.shift.alarms.list()[0].remedy).toMatchObject({ screen: 'dispatch', station: 'S2' })
  desk.shift.configuration.setClosed('S2', false)
  await desk.pass(10)
  expect(desk.alarms()).toEqual([])
})

test('a few robots that break down have an alarm each, and many have one', async () => {
  const robots = Array.from({ length: 40 }, (_, index) => robot(`R${index}`, index))
  const desk = openShift({ robots }, { simulated: true, quick: true })
  const breakDown = (some) => some.forEach(({ id }) => desk.fleet.breakDown(id, Infinity))
  breakDown(robots.slice(0, 2))
  await desk.pass(10)
  expect(desk.alarms()).toHaveLength(2)
  breakDown(robots)
  await desk.pass(10)
  expect(desk.alarms()).toEqual([expect.stringMatching(/^40 robots have the same trouble.*R0 cannot drive/)])
})

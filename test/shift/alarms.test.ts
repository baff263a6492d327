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

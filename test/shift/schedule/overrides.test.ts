import { expect, test } from 'vitest'
import { say } from '@shared/messages'
import { task } from '../../support/plants'
import { openScheduled, TWO_HALLS } from './desk'

const move = (task, robot, before) => ({
  kind: 'move',
  step: `task:${task}`,
  robot,
  before: before && `task:${before}`,
})
const AT_FIRST = { R1: 'A1? A2?', R2: 'B1? B2?' }

test('a price gives metres and lateness, and changes nothing', async () => {
  const tasks = TWO_HALLS.tasks.map((one) => (one.id === 'A2' ? { ...one, dueAt: '2026-03-02T11:15:00Z' } : one))
  const desk = await openScheduled({ tasks }, { quick: false })
  const price = await desk.price(move('A2', 'R2'))
  // R2 ends at S3 after 190 s, drives 350 m to S2 and takes 90 s for the task, which is due after 300 s.
  expect(price).toMatchObject({ faults: [], extraMetres: 350, extraLateSeconds: 330 })
  expect(price.changes.map(({ message }) => say(message))).toEqual([
    'A2 will be 6 min late with R2',
    'A2 goes from R1 to R2',
  ])
  expect([desk.lanes(), desk.steps()]).toEqual([AT_FIRST, []])
})

test('a proposed step that is moved stays there through later schedules, and still awaits approval', async () => {
  const desk = await openScheduled()
  await desk.override(move('A2', 'R2', 'B2'))
  await desk.pass(100)
  expect([desk.lanes(), desk.ledger.orders.size]).toEqual([{ R1: 'A1?', R2: 'B1? A2? B2?' }, 0])
  desk.approveSchedule()
  await desk.pass(1_300, 10)
  expect(desk.delivered()).toEqual(['R1 A1', 'R2 A2', 'R2 B1', 'R2 B2'])
  expect(desk.log('decision').find(({ target }) => target === 'A2').decision).toBe('overridden')
})

test('an approved step stays approved in its new place, with the times of its first approval', async () => {
  const desk = await openScheduled()
  desk.shift.decisions.hold(true)
  desk.approveSchedule()
  const { plannedEnd } = desk.steps().find(({ target }) => target === 'A2')
  await desk.override(move('A2', 'R1', 'A1'))
  await desk.pass(40)
  expect([desk.lanes().R1, desk.question()]).toEqual(['A2 A1', undefined])
  expect(desk.steps().filter(({ target }) => target === 'A2')).toMatchObject([{ plannedEnd }])
})

test.each([
  ['before approval', false, AT_FIRST],
  ['after approval', true, { R1: 'A1 A2', R2: 'B1 B2' }],
])('overrides are undone one by one, %s', async (_, isApproved, lanes) => {
  const desk = await openScheduled()
  desk.shift.decisions.hold(true)
  if (isApproved) desk.approveSchedule()
  await desk.override(move('A2', 'R2', 'B1'))
  await desk.override({ kind: 'charge', robot: 'R1' })
  await desk.override({ kind: 'keep-free', robot: 'R2', minutes: 20 })
  await desk.pass(5)
  for (const words of [/kept free/, /charges to 90/, /R2 gets A2/]) {
    expect(say(desk.view().undoable)).toMatch(words)
    desk.shift.scheduleOverrides.undo()
    await desk.pass(5)
  }
  expect(desk.lanes()).toEqual(lanes)
  expect(desk.view().lanes.flatMap(({ steps, keepFree }) => [...steps, ...keepFree])).toHaveLength(4)
  expect(() => desk.shift.scheduleOverrides.undo()).toThrow(/no override/)
})

test('an added charge is finished before the next task', async () => {
  const desk = await openScheduled()
  desk.approveSchedule()
  await desk.pass(5)
  await desk.override({ kind: 'charge', robot: 'R1', before: 'task:A2', toBattery: 85 })
  await desk.pass(300)
  expect([desk.ledger.robot('R1').at, desk.lanes().R1]).toEqual(['C1', 'A2'])
  await desk.pass(400)
  expect(
    desk
      .steps()
      .filter(({ robot, single }) => robot === 'R1' && !single)
      .map(({ target, outcome }) => `${target} ${outcome}`),
  ).toEqual(['A1 done', 'C1 done', 'A2 done'])
  expect(desk.ledger.robot('R1').battery).toBeGreaterThan(84)
})

test('a robot that is kept free is sent nowhere until its time is over', async () => {
  const desk = await openScheduled()
  await desk.override({ kind: 'keep-free', robot: 'R2', minutes: 5 })
  desk.shift.configuration.setScheduleApproval('automatic')
  await desk.pass(295)
  expect(desk.ledger.robot('R2').x).toBe(400)
  await desk.pass(200)
  expect(desk.delivered()).toHaveLength(4)
})

test.each([
  ['a robot of the wrong type', move('LIFT', 'R1'), /R1.*LIFT|LIFT.*R1/],
  ['a robot out of service', move('A1', 'R2'), /R2/, (desk) => desk.shift.robots.setService('R2', false)],
  ['a step that does not exist', move('NONE', 'R1'), /gone out or changed/],
  ['a robot that does not exist', move('A1', 'R9'), /R9/],
  ['a charge at a parking place', { kind: 'charge', robot: 'R1', charger: 'P1' }, /P1.*charger/],
  [
    'a charge to a level that it has',
    { kind: 'charge', robot: 'R1', before: 'task:A1', toBattery: 50 },
    /80 % already/,
  ],
])('an override with %s names the cause, and changes nothing', async (_, override, cause, prepare) => {
  const desk = await openScheduled(
    { tasks: [task('A1'), task('LIFT', 'S1', 'S2', { robotTypes: ['lift'] })] },
    { quick: false },
  )
  prepare?.(desk)
  await desk.pass(1)
  await expect(desk.override(override)).rejects.toThrow(cause)
  expect([desk.lanes().R1, desk.steps(), desk.log('override')]).toEqual(['A1?', [], []])
})

test('an override that a site rule forbids is refused in the words of that rule', async () => {
  const desk = await openScheduled(
    { site: { rules: '% R2 stays in its hall\n:- takes("R2", "A1").' } },
    { quick: false },
  )
  await expect(desk.override(move('A1', 'R2', 'B1'))).rejects.toThrow(/R2 stays in its hall/)
})

test('clingo names every rule that an override would break', async () => {
  const desk = await openScheduled({ tasks: [task('LIFT', 'S1', 'S2', { robotTypes: ['lift'] })] }, { quick: false })
  desk.shift.configuration.setClosed('S2', true)
  await desk.pass(1)
  const { faults } = await desk.price(move('LIFT', 'R1'))
  expect(faults.map(({ code }) => code).sort()).toEqual(['step.closed', 'step.robot-type'])
})

import { expect, test } from 'vitest'
import { say } from '@shared/messages'
import { robot, task } from '../support/plants'
import { choice, openShift } from '../support/shift'

const twoRobots = { robots: [robot('R1', 0, 95), robot('R2', 40, 95)], tasks: [task('T1')] }
// The 60 m of T1 and the 40 m on to the charger take 5 %.
const nearlyEmpty = (battery) => ({
  robots: [robot('R1', 0, battery)],
  tasks: [task('T1')],
  settings: { drainPerKm: 50 },
})

test('the price comes from a solve around the override, and changes nothing', async () => {
  const desk = openShift(twoRobots)
  const before = await desk.propose()
  const { hard, soft, difference } = await desk.shift.overrides.price(choice('R2 task T1'))
  expect([hard, soft]).toEqual([[], []])
  // R2 drives 30 m to the pick-up and R1 120 m to park, against 10 m and 80 m.
  expect(difference).toMatchObject({ extraMetres: 60, nowWaiting: [], status: 'optimal' })
  expect(await desk.propose()).toEqual(before)
})

test('the price names the task that now waits', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  expect((await desk.shift.overrides.price(choice('R1 park P1'))).difference.nowWaiting).toEqual(['T1'])
})

test('a pin holds across rounds, is logged as overridden, and ends with its job', async () => {
  const desk = openShift(twoRobots)
  await desk.shift.overrides.pin(choice('R2 task T1'), 'R1 squeaks')
  desk.correct('R1', { x: 9 })
  expect(await desk.propose()).toEqual(['R1 park P1', 'R2 task T1'])
  await desk.approve()
  expect(desk.log('decision').map(({ decision, reason }) => [decision, reason])).toEqual([
    ['approved', undefined],
    ['overridden', 'R1 squeaks'],
  ])
  desk.shift.jobs.markDone('R2', desk.order('R2').id)
  expect(desk.ledger.robot('R2').pin).toBeUndefined()
})

test('a pin can be undone', async () => {
  const desk = openShift(twoRobots)
  await desk.shift.overrides.pin(choice('R2 task T1'))
  await desk.propose()
  desk.shift.overrides.release('R2')
  expect((await desk.approve('R2 task T1')).decided).toEqual([])
  expect(await desk.propose()).toContain('R1 task T1')
})

test('the reserve is never waived', async () => {
  const desk = openShift(nearlyEmpty(12))
  await expect(desk.shift.overrides.pin(choice('R1 task T1'), 'urgent')).rejects.toThrow(/7 %.*10 %/)
  expect(desk.ledger.robot('R1').pin).toBeUndefined()
  await desk.shift.overrides.pin(choice('R1 charge C1'))
  expect(await desk.propose()).toEqual(['R1 charge C1'])
})

test('the critical level is waived with a reason, and only with one', async () => {
  const desk = openShift(nearlyEmpty(20))
  const { soft } = await desk.shift.overrides.price(choice('R1 task T1'))
  expect(soft.map(({ explanation }) => say(explanation))).toEqual([expect.stringMatching(/critical/)])
  await expect(desk.shift.overrides.pin(choice('R1 task T1'))).rejects.toThrow(/reason.*critical/)
  await desk.shift.overrides.pin(choice('R1 task T1'), 'line stands')
  await desk.propose()
  expect((await desk.approve()).decided).toEqual(['R1 task T1'])
})

test('two pins cannot share a task', async () => {
  const desk = openShift(twoRobots)
  await desk.shift.overrides.pin(choice('R2 task T1'))
  await expect(desk.shift.overrides.pin(choice('R1 task T1'))).rejects.toThrow(/Refused.*T1/)
})

test('a pin that has become impossible raises an alarm, and the rest is still planned', async () => {
  const desk = openShift(twoRobots)
  await desk.shift.overrides.pin(choice('R1 park P1'))
  desk.shift.configuration.setClosed('P1', true)
  expect(await desk.propose()).toContain('R1 task T1')
  expect(desk.alarms()).toEqual([expect.stringMatching(/override for R1 cannot be carried out.*P1/)])
  desk.shift.configuration.setClosed('P1', false)
  expect(await desk.propose()).toEqual(['R1 park P1', 'R2 task T1'])
})

test('a pin goes when its task is cancelled', async () => {
  const desk = openShift(twoRobots)
  await desk.shift.overrides.pin(choice('R2 task T1'))
  desk.shift.tasks.cancel('T1')
  expect(desk.ledger.robot('R2').pin).toBeUndefined()
})

test('a robot with a job takes no override', async () => {
  const desk = openShift(twoRobots)
  await desk.propose()
  await desk.approve('R1 task T1')
  await expect(desk.shift.overrides.pin(choice('R1 charge C1'))).rejects.toThrow(/Refused.*R1/)
})

import { expect, test } from 'vitest'
import { withPreset } from '@shared/settings'
import { hall, playShift } from '../../bench/halls'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { brief, openShift } from '../support/shift'

const stations = [transfer('S1', 0), transfer('S2', 100), transfer('S3', 105), charger('C1', 110), parking('P1', 400)]

/** R1 is 20 m short of its drop when T2 appears beside that. R2 is free, and 295 m away. */
async function nearTheDrop(parts = {}, battery = 80) {
  const robots = [robot('R1', 0, battery), robot('R2', 400, 80, { at: 'P1' })]
  const settings = { ...withPreset('recommended'), drainPerKm: 50 }
  const desk = openShift({ stations, robots, tasks: [task('T1')], settings, ...parts }, { simulated: true })
  await desk.propose()
  await desk.approve()
  await desk.pass(100, 50)
  desk.shift.tasks.add([{ id: 'T2', from: 'S3', to: 'S2' }])
  await desk.propose()
  return desk
}
const takerOf = (desk) => desk.shift.view().proposal.moves.find(({ target }) => target === 'T2')

test('a robot about to finish is offered the next task, which can be approved once it has', async () => {
  const desk = await nearTheDrop()
  expect(takerOf(desk)).toMatchObject({ robot: 'R1', state: 'next', readyInSeconds: 40, distance: 5 })
  expect((await desk.approve('R1 task T2')).decided).toEqual([])
  await desk.pass(40, 20)
  expect((await desk.approve()).decided).toEqual(['R1 task T2'])
})

test('it is judged by the battery that it will have', async () => {
  // 25.5 % now, and below the critical 25 % at the drop.
  const desk = await nearTheDrop({}, 40)
  desk.correct('R1', { battery: 25.5 })
  await desk.propose()
  expect(takerOf(desk)).toMatchObject({ robot: 'R2', state: 'pending' })
})

test.each([
  ['the setting is off', { settings: {} }],
  ['the engine is greedy', { operations: { engine: 'greedy' } }],
])('nobody is offered ahead if %s', async (_, parts) => {
  expect(takerOf(await nearTheDrop(parts))).toMatchObject({ robot: 'R2', state: 'pending' })
})

test('a robot that stalls short of its drop does not keep the task from the others', async () => {
  const desk = await nearTheDrop()
  desk.fleet.breakDown('R1', Infinity, { isReported: false })
  await desk.pass(150, 15)
  expect(takerOf(desk)).toMatchObject({ robot: 'R2', state: 'pending' })
})

test('a robot on its way to park keeps its place when a nearer one falls free', async () => {
  const places = [transfer('S1', 5), transfer('S2', -50), parking('P1', 200), parking('P2', 10)]
  const robots = [robot('R1', 20), robot('R2', 10, 80, { at: 'P2' })]
  const desk = openShift({ stations: places, robots }, { simulated: true, quick: true, approvesAll: true })
  await desk.pass(5)
  desk.shift.tasks.add([{ id: 'T1', from: 'S1', to: 'S2' }])
  await desk.pass(60)
  expect(desk.log('decision').map(brief)).toEqual(['R1 park P1', 'R2 task T1'])
})

test('the recommended preset saves a quarter of the empty metres on a busy hall, at no longer waits', async () => {
  const shift = { seed: 1, hours: 3, tasksPerHour: 300 }
  const guided = await playShift(hall(1), { engine: 'guided' }, shift)
  const greedy = await playShift(hall(1), { engine: 'greedy' }, shift)
  expect(guided.emptyMetresPerDelivery).toBeLessThan(0.75 * greedy.emptyMetresPerDelivery)
  expect(guided.waitP95Seconds).toBeLessThan(1.1 * greedy.waitP95Seconds)
  expect(guided.stranded).toBe(0)
})

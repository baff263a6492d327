import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { charger, robot, task, transfer } from '../support/plants'
import { openShift } from '../support/shift'

const STATIONS = [transfer('S1', 200), transfer('S2', 400), charger('C1', 100), charger('C2', -150)]
const raised = (desk) => desk.log('alarm').flatMap(({ outcome, detail }) => (outcome === 'raised' ? say(detail) : []))

describe.each(['rounds', 'schedule'])('a site that plans by %s', (planning) => {
  async function underWay(parts, simulated) {
    const plant = { stations: STATIONS, operations: { planning }, ...parts }
    const desk = openShift(plant, { simulated, quick: true, approvesAll: true })
    await desk.pass(5, 1)
    return desk
  }
  const charging = (simulated) =>
    underWay({ robots: [robot('R1', 0, 20), robot('R2', 90, 80, { mode: 'manual' })] }, simulated)
  const fetching = (simulated, settings) =>
    underWay({ robots: [robot('R1', 50, 45), robot('R2', -100, 95)], tasks: [task('T1')], settings }, simulated)

  test('a robot whose charger is taken goes to another', async () => {
    const desk = await charging(true)
    expect(desk.order('R1').target).toBe('C1')
    desk.correct('R2', { at: 'C1' })
    await desk.pass(10, 1)
    expect(desk.order('R1').target).toBe('C2')
    expect(raised(desk)).toContainEqual(expect.stringContaining('R1 was called back from C1: R2 stands on C1'))
  })

  test.each([
    ['a battery below the reserve', { battery: 4 }, {}, 'at 3 %, and the job needs 10 %'],
    ['a battery too low for the way', { battery: 26 }, { drainPerKm: 55 }, 'at 25 %, and the job needs 29 %'],
    ['manual mode', { mode: 'manual' }, {}, 'in manual mode'],
  ])('%s before the pick-up gives the task to another', async (_, change, settings, cause) => {
    const desk = await underWay({ robots: [robot('R1', 50, 95)], tasks: [task('T1')], settings }, true)
    desk.shift.robots.add(robot('R2', 190, 95))
    desk.correct('R1', change)
    await desk.pass(40, 1)
    expect(desk.store.task('T1').robot).toBe('R2')
    expect(raised(desk)).toContainEqual(expect.stringContaining(cause))
  })

  test('with the load on board the job goes on, and a person is told', async () => {
    const desk = await fetching(true)
    await desk.pass(190)
    expect(desk.order('R1').stage).toBe('picked')
    desk.correct('R1', { battery: 4 })
    await desk.pass(5, 1)
    expect(desk.order('R1').stopping).toBeUndefined()
    expect(desk.alarms()).toContainEqual(expect.stringContaining('R1 may not finish its job (T1): its battery'))
  })

  test.each([
    ['its charger is taken', charging, 'R2', { at: 'C1' }, 'R2 stands on C1'],
    ['its battery falls', fetching, 'R1', { battery: 4 }, 'its battery is at 4 %'],
    ['it goes offline', fetching, 'R1', { mode: 'offline' }, 'offline'],
    ['a robot is left on its pick-up', fetching, 'R2', { x: 200, mode: 'manual' }, 'R2 stands on S1'],
  ])('where people pass the moves on, they are told when %s', async (_, open, id, change, cause) => {
    const desk = await open(false)
    const { id: order } = desk.order('R1')
    desk.correct(id, change)
    await desk.pass(5, 1)
    expect(desk.order('R1').id).toBe(order)
    expect(desk.alarms()).toContainEqual(expect.stringMatching(`R1 may not finish .*${cause}`))
  })

  test('one odd reading ends no job', async () => {
    const desk = await fetching(true)
    desk.correct('R1', { battery: 0.5 })
    await desk.pass(1, 1)
    desk.correct('R1', { battery: 44 })
    await desk.pass(10, 1)
    expect([desk.order('R1').target, raised(desk)]).toEqual(['T1', []])
  })
})

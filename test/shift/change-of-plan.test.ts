import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { openRig, tied } from '../link/rig'
import { NIGHT } from '../support/caller'
import { robot, task, transfer } from '../support/plants'
import { openShift } from '../support/shift'

const stations = [
  transfer('S1', 10),
  transfer('S2', 60),
  transfer('S3', 30),
  transfer('Closed', 40, 0, { closed: true }),
  transfer('Rack', 50, 0, { robotTypes: ['lift'] }),
  transfer('Far', 5_000),
]

async function underWay({ picked = true, simulated = false, ...parts } = {}) {
  const desk = openShift(
    { stations, robots: [robot('R1', 0, 60)], tasks: [task('T1')], ...parts },
    { simulated, quick: true },
  )
  await desk.propose()
  await desk.approve('R1 task T1')
  if (picked && simulated) await desk.pass(35)
  else if (picked) desk.shift.jobs.markPicked('R1', 'o1')
  expect(desk.order('R1').stage === 'picked').toBe(picked)
  return desk
}

describe('a new drop', () => {
  test.each([true, false])('is where a simulated robot delivers; load on board: %s', async (picked) => {
    const desk = await underWay({ picked, simulated: true })
    desk.shift.tasks.edit('T1', { to: 'S3' })
    await desk.pass(120)
    expect(desk.store.task('T1')).toMatchObject({ state: 'delivered', to: 'S3' })
    expect(desk.ledger.robot('R1').x).toBe(30)
    expect(desk.log('task').map(({ detail }) => say(detail))).toEqual(['Drop changed from S2 to S3'])
  })

  test('frees a load that is bound for a closed station', async () => {
    const desk = await underWay()
    desk.shift.configuration.setClosed('S2', true)
    desk.shift.tasks.edit('T1', { to: 'S3', priority: 4 })
    expect(desk.order('R1')).toMatchObject({ destination: 'S3', stage: 'picked' })
    expect(desk.order('R1').obstacle).toBeUndefined()
    expect(desk.ledger.task('T1')).toMatchObject({ state: 'picked', to: 'S3', priority: 4 })
  })

  test.each([
    ['on its way to the pick-up', ({ x }) => x > 2],
    ['in the middle of picking', ({ current }) => current?.actionType === 'pick'],
    ['with the load on board', ({ loaded, x }) => loaded && x > 15],
  ])('reaches a vehicle %s, which picks once and drops there', async (_, isThere) => {
    const rig = await openRig({ stations, robots: [tied('R1', 0)], tasks: [task('T1')] })
    await rig.pass(3)
    await rig.approve('R1 task T1')
    await rig.until(() => isThere(rig.R1))
    rig.shift.tasks.edit('T1', { to: 'S3' })
    await rig.until(() => rig.store.task('T1').state === 'delivered')
    expect(rig.R1.handled.map(({ type, node }) => `${type} ${node}`)).toEqual(['pick S1', 'drop S3'])
  })

  test.each([
    ['S9', /S9/],
    ['Closed', /Closed.*closed/],
    ['Rack', /Rack.*lift/],
    ['Far', /would reach Far with 0 %, below the reserve of 10 %/],
  ])('at %s is refused, and nothing changes', async (to, cause) => {
    const desk = await underWay({ settings: { drainPerKm: 12 } })
    expect(() => desk.shift.tasks.edit('T1', { to, priority: 9 })).toThrow(cause)
    expect(desk.store.task('T1')).toMatchObject({ to: 'S2' })
    expect(desk.ledger.task('T1').priority).toBeUndefined()
    expect(desk.order('R1').id).toBe('o1')
    expect(desk.log('task')).toEqual([])
  })

  test('may be a nearer one for a robot below its reserve', async () => {
    const desk = await underWay({ settings: { drainPerKm: 12 } })
    desk.correct('R1', { battery: 5 })
    desk.shift.tasks.edit('T1', { to: 'S3' })
    expect(desk.order('R1').destination).toBe('S3')
  })

  test('does not revive a cancelled task whose load is being returned', async () => {
    const desk = await underWay()
    desk.shift.tasks.cancel('T1', 'return')
    expect(() => desk.shift.tasks.edit('T1', { to: 'S3' })).toThrow(/was cancelled/)
  })

  test('leaves the task known to the system that sends it again', () => {
    const { shift } = openShift({ stations, tasks: [task('T1')] })
    shift.tasks.edit('T1', { priority: 2 })
    shift.tasks.edit('T1', { to: 'S3' })
    expect(shift.tasks.add([task('T1')])).toMatchObject([{ isNew: false, task: { to: 'S3' } }])
  })
})

describe('taking a loaded robot out of service', () => {
  const takeOut = (desk, job) => desk.shift.commandsOf(NIGHT).service.takeOut('R1', job)

  test.each([
    ['finish', 'picked'],
    ['unloaded-reopen', 'open'],
    ['unloaded-cancel', 'cancelled'],
  ])('with "%s" leaves its task %s', async (choice, state) => {
    const desk = await underWay()
    takeOut(desk, { order: 'o1', choice })
    expect(desk.ledger.robot('R1').outOfService).toBe(true)
    expect(desk.store.task('T1').state).toBe(state)
  })

  test.each([undefined, { order: 'o1', choice: 'take-back' }, { order: 'another', choice: 'finish' }])(
    'is refused with %j, which says nothing about this load',
    async (job) => {
      const desk = await underWay()
      expect(() => takeOut(desk, job)).toThrow(/R1/)
      expect(desk.ledger.robot('R1').outOfService).toBeUndefined()
    },
  )
})

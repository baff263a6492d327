import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { parking, robot, task, transfer } from '../support/plants'
import { openShift } from '../support/shift'

async function underWay({ picked = false, ...parts } = {}) {
  const desk = openShift({ robots: [robot('R1', 0, 95)], tasks: [task('T1')], ...parts })
  await desk.propose()
  await desk.approve('R1 task T1')
  if (picked) desk.shift.jobs.markPicked('R1', desk.order('R1').id)
  return desk
}

describe('adding tasks', () => {
  test('the same task again changes nothing, even once it is edited or has ended', () => {
    const { shift } = openShift({})
    const request = { id: 'T1', from: 'S1', to: 'S2', dueAt: '2026-03-02T12:00:00Z' }
    shift.tasks.add([request])
    shift.tasks.edit('T1', { priority: 5, dueAt: null })
    shift.tasks.cancel('T1')
    expect(shift.tasks.add([{ ...request, priority: 0, dueAt: '2026-03-02T13:00:00+01:00' }])).toMatchObject([
      { isNew: false, task: { state: 'cancelled' } },
    ])
  })

  test('one bad task keeps the whole list out', () => {
    const desk = openShift({ tasks: [task('T1')] })
    expect(() => desk.shift.tasks.add([task('T2'), task('T1', 'S2', 'S1')])).toThrow(/"T1" already, with other content/)
    expect(() => desk.shift.tasks.add([task('T2'), task('T3', 'S9')])).toThrow(/T3.*from.*unknown station "S9"/)
    expect([...desk.ledger.tasks.keys()]).toEqual(['T1'])
    expect(desk.store.unendedTasks()).toHaveLength(1)
    expect(desk.log()).toEqual([])
  })

  test('a task without an id gets one that was never used', () => {
    const { shift } = openShift({ tasks: [task('T1')] })
    shift.tasks.cancel('T1')
    expect(shift.tasks.add([{ from: 'S1', to: 'S2' }])[0].task.id).toBe('T2')
  })

  test('an import that fails at its last step leaves nothing behind', () => {
    const desk = openShift({})
    const config = structuredClone(desk.ledger.config)
    config.site.stations.push(transfer('S3', 5))
    const parts = { config, robots: [robot('R9', 0)], tasks: [task('T1', 'S3', 'S4')] }
    expect(() => desk.shift.importAll(parts)).toThrow(/S4/)
    expect([desk.ledger.configVersion, desk.store.configs.latest().version]).toEqual([1, 1])
    expect([desk.ledger.stations.has('S3'), desk.ledger.robots.size, desk.store.robots().length]).toEqual([false, 0, 0])
  })
})

describe('cancelling a task', () => {
  test('before the pick-up frees the robot, and the task never comes back', async () => {
    const desk = await underWay()
    desk.shift.tasks.cancel('T1')
    expect(await desk.propose()).toEqual(['R1 park P1'])
    expect(desk.ledger.task('T1').state).toBe('cancelled')
  })

  test('with the load on board asks what becomes of it', async () => {
    const desk = await underWay({ picked: true })
    expect(() => desk.shift.tasks.cancel('T1')).toThrow(/R1 carries the load of T1/)
  })

  test.each([
    ['deliver', 60, 'delivered'],
    ['return', 10, 'cancelled'],
  ])('and choosing to %s keeps the robot bound until it has', async (load, x, state) => {
    const desk = await underWay({ picked: true })
    desk.shift.tasks.cancel('T1', load)
    desk.shift.tasks.add([task('T2')])
    expect(await desk.propose()).toEqual([])
    desk.shift.jobs.markDone('R1', desk.order('R1').id)
    expect([desk.ledger.robot('R1').x, desk.ledger.task('T1').state]).toEqual([x, state])
  })

  test('and unloading by hand frees the robot at once', async () => {
    const desk = await underWay({ picked: true })
    desk.shift.tasks.cancel('T1', 'unloaded')
    expect([desk.order('R1'), desk.ledger.task('T1').state]).toEqual([undefined, 'cancelled'])
  })
})

describe('a job', () => {
  test('that is taken back opens again at its old age, for another robot', async () => {
    const desk = await underWay({ robots: [robot('R1', 0, 95), robot('R2', 50, 95)] })
    desk.shift.jobs.takeBack('R1', desk.order('R1').id)
    expect(desk.ledger.task('T1')).toMatchObject({ state: 'open', createdAt: task('T1').createdAt })
    expect(await desk.propose()).toContain('R2 task T1')
  })

  test('cannot be ended by a click that meant the one before', async () => {
    const desk = await underWay({ tasks: [task('T1'), task('T2', 'S2', 'S1')] })
    const { id } = desk.order('R1')
    desk.shift.jobs.markDone('R1', id)
    await desk.propose()
    await desk.approve()
    expect(() => desk.shift.jobs.markDone('R1', id)).toThrow(/over already/)
    expect(desk.ledger.task('T2').state).toBe('assigned')
  })

  test('is listed at once when its drop is closed, and no more when that opens', async () => {
    const desk = await underWay()
    desk.shift.configuration.setClosed('S2', true)
    expect(say(desk.shift.view().robots[0].obstacle)).toBe('S2 is closed')
    expect(() => desk.shift.jobs.passObstacle('R1', desk.order('R1').id, 'reroute')).toThrow(/S2 is closed/)
    desk.shift.configuration.setClosed('S2', false)
    expect(desk.shift.view().robots[0].obstacle).toBeUndefined()
  })

  test('is listed when an edge on its path is closed, and can be sent round it', async () => {
    const nodes = [
      ['a', 0, 0],
      ['b', 10, 0],
      ['c', 60, 0],
      ['d', 30, 30],
      ['e', 0, -9],
    ].map(([id, x, y]) => ({ id, x, y }))
    const edges = ['ab', 'bc', 'bd', 'dc', 'ae'].map(([from, to]) => ({ from, to }))
    const stations = [transfer('S1', 10), transfer('S2', 60), parking('P1', 0, -9)]
    const desk = await underWay({ stations, site: { routes: { nodes, edges } } })
    desk.configure(({ site }) => (site.routes.edges[4].closed = true))
    expect(desk.order('R1').obstacle).toBeUndefined()
    desk.configure(({ site }) => (site.routes.edges[1].closed = true))
    const { id, obstacle } = desk.order('R1')
    expect(obstacle).toEqual({ from: 'b', to: 'c' })
    desk.shift.jobs.passObstacle('R1', id, 'reroute')
    expect(desk.order('R1').id).not.toBe(id)
    expect([desk.order('R1').obstacle, desk.ledger.task('T1').state]).toEqual([undefined, 'assigned'])
  })
})

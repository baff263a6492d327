import { describe, expect, test } from 'vitest'
import { system } from '@main/access/caller'
import { localScheduler } from '@main/planning/schedule/scheduler'
import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import { NOW, robot, task } from '../../support/plants'
import { solver } from '../../support/shift'
import { inMinutes, openScheduled, TWO_HALLS } from './desk'

const ALL = ['R1 A1', 'R1 A2', 'R2 B1', 'R2 B2']
const post = (desk, ...tasks) => desk.shift.commandsOf(system('MES')).tasks.add(tasks)
const failing = { schedule: () => Promise.reject(new UserError(message('solver.hung'), 'unavailable')) }

describe('approving a schedule', () => {
  test('once sends all its steps out, each in the name of who approved it', async () => {
    const desk = await openScheduled({}, { quick: false })
    await desk.pass(20)
    expect(desk.lanes()).toEqual({ R1: 'A1? A2?', R2: 'B1? B2?' })
    expect([desk.ledger.orders.size, desk.question().changes]).toEqual([0, 4])
    expect(desk.approveSchedule()).toEqual({ approved: true, steps: 4 })
    await desk.pass(240)
    expect([desk.delivered(), desk.question()]).toEqual([ALL, undefined])
    expect(desk.taskDecisions()).toMatchObject(ALL.map(() => ({ operator: 'night', approval: 'manual' })))
    for (const step of desk.taskSteps()) {
      expect(step).toMatchObject({ outcome: 'done', approvedBy: 'night' })
      expect(Math.abs(step.actualEnd - step.plannedEnd)).toBeLessThan(45_000)
    }
  })

  test('covers the next half hour, and asks again before that runs out', async () => {
    const desk = await openScheduled({ tasks: [task('A1'), task('A2', 'S2', 'S1', { notBefore: inMinutes(40) })] })
    desk.approveSchedule()
    await desk.pass(30 * 60, 10)
    expect([desk.lanes().R1, desk.question()]).toEqual(['A2?', undefined])
    await desk.pass(6 * 60, 10)
    expect(desk.question().answerBy).toBeGreaterThan(desk.ledger.now() + 2 * 60_000)
    expect(desk.alarms()).toEqual([])
    await desk.pass(6 * 60, 10)
    expect(desk.alarms()).toContainEqual(expect.stringMatching(/waiting for the schedule to be approved/))
    expect(desk.ledger.task('A2').state).toBe('open')
  })

  test('survives a kill, even if the scheduler then fails', async () => {
    const desk = await openScheduled()
    desk.approveSchedule()
    await desk.pass(30)
    const { shift, fleet } = desk.revived({ scheduler: failing })
    for (let beat = 0; beat < 60; beat++) {
      fleet.advanceTo(fleet.now + 5_000)
      await shift.step()
    }
    expect(desk.delivered()).toEqual(ALL)
  })

  test('stores nothing if the disk is full', async () => {
    const desk = await openScheduled({ tasks: Array.from({ length: 30 }, (_, index) => task(`T${index}`)) })
    const { db } = desk.store.sql
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`)
    expect(() => desk.approveSchedule()).toThrow(/full/)
    await desk.pass(5)
    expect([desk.steps(), desk.ledger.steps.size, desk.ledger.orders.size]).toEqual([[], 0, 0])
  })

  test('on hold sends nothing until dispatch resumes', async () => {
    const desk = await openScheduled()
    desk.shift.decisions.hold(true)
    desk.approveSchedule()
    await desk.pass(200)
    expect(desk.lanes()).toEqual({ R1: 'A1 A2', R2: 'B1 B2' })
    desk.shift.decisions.hold(false)
    await desk.pass(5)
    expect(desk.lanes()).toEqual({ R1: 'A1> A2', R2: 'B1> B2' })
  })

  test.each([
    ['a new task is in it', (desk) => (post(desk, task('A3')), desk.pass(5)), /R1 gets A3/],
    [
      'a robot has broken down',
      (desk) => (desk.fleet.breakDown('R2', Infinity), desk.pass(30)),
      /B1 goes from R2 to R1/,
    ],
    ['a robot broke down this moment', (desk) => desk.fleet.breakDown('R2', Infinity), /R2 cannot have B1/],
    ['a station was closed this moment', (desk) => desk.shift.configuration.setClosed('S3', true), /S3 is closed/],
    ['a task has another drop', (desk) => desk.shift.tasks.edit('A1', { to: 'S4' }), /now goes to S4/],
  ])('is refused, with the difference, if %s', async (_, happen, difference) => {
    const desk = await openScheduled()
    const { id } = desk.view().revision
    await happen(desk)
    const { approved, changes } = desk.approveSchedule(id)
    expect([approved, desk.steps()]).toEqual([false, []])
    expect(changes.map((change) => say(change.message))).toContainEqual(expect.stringMatching(difference))
  })

  test('is not refused because times have shifted', async () => {
    const desk = await openScheduled()
    const { id } = desk.view().revision
    await desk.pass(100)
    expect(desk.view().revision.id).toBe(id)
    expect(desk.approveSchedule(id).approved).toBe(true)
  })
})

describe('a revision', () => {
  test('gathers what is new, and leaves what a person approved where it is', async () => {
    const desk = await openScheduled()
    desk.approveSchedule()
    await desk.pass(10)
    post(desk, task('A3'), task('B3', 'S3', 'S4'))
    await desk.pass(5)
    expect(desk.changes()).toEqual(['R1 gets A3', 'R2 gets B3'])
    await desk.pass(300)
    expect([desk.delivered(), desk.lanes()]).toEqual([ALL, { R1: 'A3?', R2: 'B3?' }])
  })

  test('holds still while it is read, and shows newer tasks as waiting', async () => {
    let isRead = true
    const desk = await openScheduled({}, { isBeingRead: () => isRead })
    const { id } = desk.view().revision
    post(desk, task('A3'))
    await desk.pass(60)
    expect(desk.view()).toMatchObject({ revision: { id }, waiting: [{ task: 'A3' }] })
    isRead = false
    await desk.pass(5)
    expect(desk.changes()).toContain('R1 gets A3')
  })

  test('counts a listed task as newer once its time of creation has come', async () => {
    const tasks = [task('A1'), task('A2', 'S2', 'S1', { createdAt: inMinutes(1) })]
    const desk = await openScheduled({ tasks }, { isBeingRead: () => true })
    const reasons = () => desk.view().waiting.map(({ explanation }) => explanation.code)
    expect(reasons()).toEqual(['rule.not-created'])
    await desk.pass(70)
    expect(reasons()).toEqual(['schedule.next-revision'])
  })

  test('is not caused by a short stop or by times that shift', async () => {
    const desk = await openScheduled()
    desk.approveSchedule()
    await desk.pass(10)
    const before = desk.shift.schedule.expected().get('A2').deliveryAt
    desk.fleet.breakDown('R1', desk.fleet.now + 15_000)
    for (let beat = 0; beat < 10; beat++) {
      await desk.pass(5)
      expect(desk.view().revision).toBeUndefined()
    }
    expect(desk.shift.schedule.expected().get('A2').deliveryAt - before).toBeGreaterThan(10_000)
  })

  test('offers to move approved steps if that saves a rush order, and moves none unasked', async () => {
    const tasks = [task('A1'), task('A2', 'S2', 'S1', { notBefore: inMinutes(2), dueAt: inMinutes(4) })]
    const robots = [robot('R1', 0, 80, { type: 'lift' }), robot('R2', 100)]
    const desk = await openScheduled({ tasks, robots })
    await desk.override({ kind: 'keep-free', robot: 'R2', minutes: 5 })
    await desk.pass(5)
    desk.approveSchedule()
    await desk.override({ kind: 'keep-free', robot: 'R2', minutes: 0 })
    await desk.pass(5)
    post(desk, task('RUSH', 'S2', 'S1', { robotTypes: ['lift'], priority: 5, dueAt: inMinutes(4) }))
    await desk.pass(5)
    expect(desk.changes()).toContain('A2 goes from R1 to R2')
    expect(desk.steps().find(({ target }) => target === 'A2').robot).toBe('R1')
    desk.approveSchedule()
    await desk.pass(300)
    expect(desk.delivered()).toEqual(['R1 A1', 'R1 RUSH', 'R2 A2'])
  })

  test('leaves work beyond the horizon waiting', async () => {
    const desk = await openScheduled({ tasks: [task('FAR', 'S1', 'S2', { notBefore: inMinutes(200) })] })
    expect(desk.view()).toMatchObject({ waiting: [{ task: 'FAR' }], leftOut: [], revision: undefined })
  })
})

describe('by exception', () => {
  test('Yardmaster approves ordinary revisions itself', async () => {
    const desk = await openScheduled({ approval: 'exception' })
    post(desk, task('A3'))
    await desk.pass(400)
    expect([desk.delivered().length, desk.question()]).toEqual([5, undefined])
    expect(desk.log('decision')[0]).toMatchObject({ operator: 'Yardmaster', approval: 'automatic' })
  })

  test.each([
    ['late', { dueAt: NOW }, /X will be \d+ min late/],
    ['left out', { robotTypes: ['crane'] }, /X is left out/],
  ])('it asks once about a task that is %s, and the rest of the fleet works on', async (_, more, change) => {
    const desk = await openScheduled({ approval: 'exception' })
    post(desk, task('X', 'S1', 'S2', more), task('B3', 'S3', 'S4'))
    await desk.pass(5)
    const { id } = desk.question()
    await desk.pass(400)
    expect([desk.question().id, desk.changes()[0]]).toEqual([id, expect.stringMatching(change)])
    expect(desk.delivered()).toEqual([...ALL, 'R2 B3'])
    desk.approveSchedule()
    await desk.pass(200)
    expect(desk.question()).toBeUndefined()
  })

  test('it asks before another robot gets what a person approved for one that broke down', async () => {
    const desk = await openScheduled()
    desk.approveSchedule()
    desk.shift.configuration.setScheduleApproval('exception')
    await desk.pass(5)
    desk.fleet.breakDown('R2', Infinity)
    await desk.pass(300)
    expect([desk.changes(), desk.lanes().R1]).toEqual([[expect.stringMatching(/^B2 goes from R2 to R1 \(/)], 'B2?'])
    desk.approveSchedule()
    await desk.pass(700)
    expect(desk.steps().filter(({ target }) => target === 'B2')).toMatchObject([
      { robot: 'R2', outcome: 'withdrawn' },
      { robot: 'R1', outcome: 'done' },
    ])
  })
})

describe('if the scheduler', () => {
  test.each([
    ['fails', failing],
    ['cannot have its schedule checked', localScheduler],
  ])('%s, rounds give out the work, an alarm says so, and it is tried again', async (_, broken) => {
    let used = broken
    const scheduler = { schedule: (...args) => used.schedule(...args) }
    const desk = await openScheduled({ operations: { approval: { task: 'automatic' } } }, { quick: false, scheduler })
    await desk.pass(10)
    expect(desk.alarms()).toEqual([expect.stringMatching(/^No schedule can be made/)])
    expect([desk.view().revision, desk.ledger.orders.size]).toEqual([undefined, 2])
    used = solver
    await desk.pass(40)
    expect([desk.alarms(), desk.lanes()]).toEqual([[], { R1: 'A1> A2?', R2: 'B1> B2?' }])
  })
})

test('a site that goes back to rounds withdraws its queued steps', async () => {
  const desk = await openScheduled()
  desk.approveSchedule()
  await desk.pass(5)
  desk.configure(({ operations }) => (operations.planning = 'rounds'))
  await desk.pass(200)
  expect(desk.delivered()).toEqual(['R1 A1', 'R2 B1'])
  expect([desk.shift.view().schedule, desk.pending().length]).toEqual([undefined, TWO_HALLS.robots.length])
})

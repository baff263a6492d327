import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { system } from '@main/access/caller'
import { clingoScheduler } from '@main/solver/schedule'
import { UserError } from '@shared/errors'
import { say } from '@shared/messages'
import { SMALL_HALL } from '../../simulation/play'
import { runs } from '../../support/runs'
import { openScheduled } from './desk'

const upTo = (most) => fc.integer({ min: 0, max: most })
const event = (kind, weight) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), a: upTo(99), b: upTo(99), c: upTo(99) }),
})
const WEIGHTS = {
  post: 8,
  approve: 5,
  move: 3,
  charge: 1,
  keepFree: 1,
  undo: 1,
  cancel: 1,
  breakDown: 1,
  close: 1,
  redirect: 1,
  mode: 1,
  pin: 1,
  takeBack: 1,
}
const events = fc.array(fc.oneof(...Object.entries(WEIGHTS).map((pair) => event(...pair))), {
  minLength: 25,
  maxLength: 40,
})
const pick = (list, number) => list[number % list.length]

function happen(desk, { kind, a, b, c }) {
  const { shift, ledger, fleet } = desk
  const robot = `R${(a % 4) + 1}`
  const task = pick([...ledger.tasks.keys()], b) ?? 'none'
  const after = (seconds) => new Date(ledger.now() + seconds * 1_000).toISOString()
  const before = () => pick([undefined, ...desk.view().lanes[a % 4].steps.map(({ id }) => id)], c)
  const times = { notBefore: c % 2 ? after(5 * c) : undefined, dueAt: c % 5 ? undefined : after(8 * b) }
  return {
    post: () =>
      shift
        .commandsOf(system('MES'))
        .tasks.add([{ from: `S${(a % 5) + 1}`, to: `S${((a + 1 + (b % 4)) % 5) + 1}`, ...times }]),
    approve: () => desk.view().revision && desk.approveSchedule(),
    move: () => desk.override({ kind: 'move', step: `task:${task}`, robot, before: before() }),
    charge: () => desk.override({ kind: 'charge', robot, before: before(), toBattery: 40 + (b % 50) }),
    keepFree: () => desk.override({ kind: 'keep-free', robot, minutes: b % 6 }),
    undo: () => shift.scheduleOverrides.undo(),
    cancel: () => shift.tasks.cancel(task),
    breakDown: () => fleet.breakDown(robot, fleet.now + 2_000 * b),
    close: () => shift.configuration.setClosed(pick(['S1', 'C1', 'P1'], a), b % 2 === 0),
    redirect: () => shift.tasks.edit(task, c % 2 ? { to: 'S5' } : { notBefore: after(3 * c) }),
    mode: () => shift.configuration.setScheduleApproval(pick(['manual', 'exception'], a)),
    pin: () => shift.overrides.pin({ robot, action: 'task', target: task }),
    takeBack: () => shift.jobs.takeBack(robot, desk.order(robot)?.id ?? 'none'),
  }[kind]()
}

function expectSound(desk) {
  const { shift, ledger } = desk
  expect(shift.schedule.fault && say(shift.schedule.fault)).toBeUndefined()
  const shown = desk
    .view()
    .lanes.flatMap(({ steps }) => steps.filter(({ action }) => action === 'task').map(({ target }) => target))
  const noted = [...desk.view().leftOut, ...desk.view().waiting].map(({ task }) => task)
  expect([...shown, ...noted].filter((task) => ledger.tasks.has(task)).sort()).toEqual([...ledger.tasks.keys()].sort())
  const queued = [...ledger.steps.values()].filter(({ action }) => action === 'task').map(({ target }) => target)
  expect(new Set(queued).size).toBe(queued.length)
}

test('whatever happens, each task is shown once, none is picked early or unapproved, and all are delivered in the end', async () => {
  const parts = {
    ...SMALL_HALL,
    tasks: [],
    settings: { drainPerKm: 40 },
    operations: { rejectMinutes: 1, robotProfiles: [{ chargePerMinute: 6 }] },
  }
  const property = fc.asyncProperty(events, async (all) => {
    const desk = await openScheduled(parts, { scheduler: clingoScheduler, scheduleEffort: { iterations: 20 } })
    for (const one of all) {
      try {
        await happen(desk, one)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
      }
      await desk.pass(1 + (one.c % 30), 1 + (one.c % 30))
      expectSound(desk)
    }
    for (const id of ['S1', 'C1', 'P1']) desk.shift.configuration.setClosed(id, false)
    for (const { id } of desk.ledger.robots.values()) desk.shift.overrides.release(id)
    for (let beat = 0; beat < 200 && desk.ledger.tasks.size; beat++) {
      if (desk.question()) desk.approveSchedule()
      await desk.pass(30, 30)
      expectSound(desk)
    }

    expect([...desk.ledger.tasks.keys()]).toEqual([])
    const { tasks } = desk.store.taskPage(0, 100)
    for (const { notBefore, reachedAt } of tasks)
      if (notBefore && reachedAt) expect(reachedAt).toBeGreaterThanOrEqual(Date.parse(notBefore))
    const done = desk.taskSteps().filter(({ outcome }) => outcome === 'done')
    expect(done.map(({ target }) => target).sort()).toEqual(
      tasks.flatMap(({ id, state }) => (state === 'delivered' ? id : [])).sort(),
    )
    if (!all.some(({ kind }) => kind === 'mode'))
      expect(done.filter(({ approvedBy }) => approvedBy !== 'night')).toEqual([])
  })
  await fc.assert(property, { ...runs(10), endOnFailure: true })
})

import { expect, test } from 'vitest'
import { inventedArrivals } from '@main/simulation/arrivals'
import { play, SMALL_HALL } from '../simulation/play'
import { yardmaster } from '../support/cli'
import { robot, scenario, task } from '../support/plants'
import { scratchFile } from '../support/scratch'
import { openShift } from '../support/shift'
import { at, iso, START } from './requests'

const open = (more) =>
  openShift(
    { robots: [robot('R1', 0, 95)], tasks: [task('T1', 'S1', 'S2', more)] },
    { simulated: true, quick: true, approvesAll: true },
  )

test('an announced task raises no alarm while it is not ready, and is picked up once it is', async () => {
  const desk = open({ notBefore: iso(1_200) })
  await desk.pass(1_195)
  expect([desk.ledger.task('T1').state, desk.alarms()]).toEqual(['open', []])
  await desk.pass(10)
  expect(desk.ledger.task('T1').state).toBe('assigned')
})

test('putting a task off calls its robot back, and is refused once the pick has begun', async () => {
  const desk = open()
  await desk.pass(5)
  desk.shift.tasks.edit('T1', { notBefore: iso(300) })
  await desk.pass(290)
  expect(desk.ledger.task('T1').state).toBe('open')
  await desk.pass(150)
  expect(desk.ledger.task('T1').state).toBe('picked')
  expect(() => desk.shift.tasks.edit('T1', { notBefore: iso(900), priority: 3 })).toThrow('has begun to pick up T1')
  expect(desk.ledger.task('T1').priority).toBeUndefined()
})

test.each([
  'id,from,to,notBefore\nT1,S1,S2,2026-03-02T14:30:00Z',
  'Auftrag;Von;Nach;Frühestens;Frühestens um\nT1;S1;S2;02.03.2026;14:30',
])('a task list gives notBefore: %s', (text) => {
  const { stdout, stderr } = yardmaster('convert', scratchFile('tasks.csv', text))
  expect(Date.parse(JSON.parse(stdout).tasks[0].notBefore), stderr).toBe(Date.parse('2026-03-02T14:30:00Z'))
})

test('notice changes when an invented task is known, and not when it is ready', () => {
  const { site } = scenario(SMALL_HALL)
  const flows = [{ from: 'S1', to: 'S2', perHour: 30, noticeMinutes: 20 }]
  const take = (more) => {
    const arrivals = inventedArrivals(
      site,
      [undefined],
      { tasksPerHour: 30, flows },
      { seed: 1, start: START, ...more },
    )
    return Array.from({ length: 200 }, () => arrivals.next().value)
  }
  const readyTimes = (arrivals) =>
    arrivals
      .map(({ at, task }) => (task.notBefore ? Date.parse(task.notBefore) : at))
      .sort((a, b) => a - b)
      .slice(0, 100)
  const [unannounced, byFlow, all] = [{ noticeMinutes: 0 }, {}, { noticeMinutes: 10 }].map(take)
  expect([readyTimes(byFlow), readyTimes(all)]).toEqual([readyTimes(unannounced), readyTimes(unannounced)])
  expect(all.map((arrival) => arrival.at)).toEqual(unannounced.map((arrival) => Math.max(START, arrival.at - 600_000)))
  expect(byFlow).toEqual(byFlow.toSorted((a, b) => a.at - b.at))
  const resumed = take({ isResumed: true }).flatMap(({ task }) => (task.notBefore ? Date.parse(task.notBefore) : []))
  expect(Math.min(...resumed)).toBeGreaterThanOrEqual(at(1_200))
})

test('in a simulated shift a wait runs from ready, and tasks that are not ready at its end do not count', async () => {
  const trial = { hours: 1, tasksPerHour: 30 }
  const [without, noticed] = await Promise.all(
    [0, 30].map((noticeMinutes) => play(scenario(SMALL_HALL), { ...trial, noticeMinutes })),
  )
  expect(noticed.tasks).toBe(without.tasks)
  expect(noticed.delivered + noticed.unfinished).toBe(noticed.tasks)
  expect(noticed.waitMeanSeconds).toBeCloseTo(without.waitMeanSeconds, -1)
})

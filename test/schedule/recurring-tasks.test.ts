import * as fc from 'fast-check'
import { DateTime } from 'luxon'
import { describe, expect, test } from 'vitest'
import { ManualFleet } from '@main/fleet/manual-fleet'
import { localPlanner } from '@main/planning/round/local-planner'
import { Shift } from '@main/shift/shift'
import { scenarioOfSite } from '@main/shift/state/site-transfer'
import { occurrences, recurringTaskSchema } from '@shared/recurrence'
import { parseScenario } from '@shared/validate'
import { play, SMALL_HALL } from '../simulation/play'
import { scenario } from '../support/plants'
import { runs } from '../support/runs'
import { openShift } from '../support/shift'

const PARTS = { id: 'Parts', from: 'S1', to: 'S2', everyMinutes: 20 }

function between(from, to, more, zone = 'Europe/Berlin') {
  const task = recurringTaskSchema.parse({ ...PARTS, ...more })
  return [...occurrences(task, zone, { from: Date.parse(from), to: Date.parse(to) })]
}
const brief = (found) =>
  found.map(({ id, at }) => `${id.slice(-2)} ${id.slice(6, 11)} = ${new Date(at).toISOString().slice(11, 16)}Z`)

describe('times', () => {
  test('weekdays from 06:00 to 22:00 end on Friday at 21:40 and begin again on Monday', () => {
    const weekdays = { start: '06:00', end: '22:00', days: ['mon', 'tue', 'wed', 'thu', 'fri'] }
    expect(brief(between('2026-03-06T20:30Z', '2026-03-09T05:10Z', weekdays))).toEqual([
      '06 21:40 = 20:40Z',
      '09 06:00 = 05:00Z',
    ])
  })

  test('hours past midnight belong to the day on which they begin', () => {
    const night = { start: '23:00', end: '01:00', everyMinutes: 90, days: ['sun'] }
    expect(brief(between('2026-03-02T12:00Z', '2026-03-10T00:00Z', night))).toEqual([
      '08 23:00 = 22:00Z',
      '09 00:30 = 23:30Z',
    ])
  })

  test('the hour that the clocks skip gives none, and the hour that they repeat gives each once', () => {
    const half = { everyMinutes: 30 }
    expect(brief(between('2026-03-29T00:30Z', '2026-03-29T01:45Z', half))).toEqual([
      '29 01:30 = 00:30Z',
      '29 03:00 = 01:00Z',
      '29 03:30 = 01:30Z',
    ])
    expect(brief(between('2026-10-25T00:00Z', '2026-10-25T02:15Z', half))).toEqual([
      '25 02:00 = 00:00Z',
      '25 02:30 = 00:30Z',
      '25 03:00 = 02:00Z',
    ])
  })

  test('in any zone, a task is ready when the clock shows its id, however the time is cut up', () => {
    const changes = fc.constantFrom(
      ['Europe/Berlin', '2026-10-24'],
      ['America/Santiago', '2026-04-04'],
      ['America/Santiago', '2026-09-05'],
      ['Australia/Lord_Howe', '2026-04-04'],
      ['Pacific/Auckland', '2026-09-26'],
      ['Asia/Kathmandu', '2026-01-01'],
    )
    const time = fc.constantFrom('00:00', '02:15', '22:00')
    const recurrence = fc.record({ everyMinutes: fc.integer({ min: 25, max: 400 }), start: time, end: time })
    const property = fc.property(changes, recurrence, fc.nat(2_880), ([zone, day], more, cut) => {
      const [from, middle, to] = [0, cut, 2_880].map((minutes) =>
        new Date(Date.parse(day) + 60_000 * minutes).toISOString(),
      )
      const whole = between(from, to, more, zone)
      expect([...between(from, middle, more, zone), ...between(middle, to, more, zone)]).toEqual(whole)
      expect(whole.map(({ at }) => `Parts ${DateTime.fromMillis(at, { zone }).toFormat('HH:mm yyyy-MM-dd')}`)).toEqual([
        ...new Set(whole.map(({ id }) => id)),
      ])
    })
    fc.assert(property, runs(60))
  })
})

test.each([
  [[{ to: 'S9' }], 'recurringTasks[0] ("Parts").to: unknown station "S9"'],
  [[{ to: 'S1' }], 'S1 is the pick-up too'],
  [[{ everyMinutes: 0 }], '("Parts").everyMinutes'],
  [[{ start: '6 am' }], 'expected a time of day'],
  [[{ days: ['weekdays'] }], 'mon, tue, wed'],
  [[{ days: [] }], '("Parts").days'],
  [[{ every: 5 }], 'unknown field "every"'],
  [[{}, {}], 'recurringTasks[1] ("Parts").id'],
  [Array.from({ length: 34 }, (_, n) => ({ id: `P${n}`, everyMinutes: 1 })), '2040 tasks an hour'],
])('a bad recurrence is refused with its cause (%#)', (changes, cause) => {
  expect(() =>
    scenario({ operations: { recurringTasks: changes.map((change) => ({ ...PARTS, ...change })) } }),
  ).toThrow(cause)
})

describe('in a shift', () => {
  async function open() {
    const desk = openShift({ operations: { recurringTasks: [{ ...PARTS, dueMinutes: 15 }] } }, { quick: true })
    await desk.propose()
    const known = () => [...desk.ledger.tasks.values()].map(({ id, to }) => `${id.slice(6, 11)} ${to}`).sort()
    const change = async (more) => {
      desk.configure(({ operations }) => Object.assign(operations.recurringTasks[0], more))
      await desk.propose()
    }
    return { desk, known, change }
  }

  test('they are known an hour ahead, and the site file keeps them', async () => {
    const { desk, known } = await open()
    expect(known()).toEqual(['11:20 S2', '11:40 S2', '12:00 S2'])
    expect(desk.ledger.task('Parts 11:20 2026-03-02')).toMatchObject({
      notBefore: '2026-03-02T11:20:00.000Z',
      dueAt: '2026-03-02T11:35:00.000Z',
    })
    await desk.pass(600, 60)
    expect(known()).toHaveLength(4)

    const copy = openShift(parseScenario(JSON.parse(JSON.stringify(scenarioOfSite(desk.ledger)))), { quick: true })
    await copy.propose()
    expect([...copy.ledger.tasks.keys()]).toEqual([...desk.ledger.tasks.keys()])
  })

  test('neither a restart nor a clock that is set back brings one again', async () => {
    const { desk } = await open()
    desk.shift.tasks.cancel('Parts 11:20 2026-03-02')
    await desk.pass(1_200, 600)
    await desk.pass(-1_200, -600)
    const again = new Shift({
      store: desk.store,
      surroundings: desk.surroundings,
      fleet: new ManualFleet(),
      planner: localPlanner,
    })
    await again.step()
    expect([...again.ledger.tasks.keys()].map((id) => id.slice(6, 11))).toEqual(['11:40', '12:00', '12:20'])
  })

  test('a change applies to those that are not ready, unless a person has changed them, and can be taken back', async () => {
    const { desk, known, change } = await open()
    await desk.pass(660, 60)
    desk.shift.tasks.edit('Parts 12:20 2026-03-02', { priority: 1 })
    await change({ everyMinutes: 30, from: 'S2', to: 'S1' })
    expect(known()).toEqual(['11:20 S2', '11:30 S1', '12:00 S1', '12:20 S2'])
    await change({ everyMinutes: 20, from: 'S1', to: 'S2' })
    expect(known()).toEqual(['11:20 S2', '11:40 S2', '12:00 S2', '12:20 S2'])
    desk.configure(({ operations }) => delete operations.recurringTasks)
    await desk.propose()
    expect(known()).toEqual(['11:20 S2', '12:20 S2'])
  })

  test('a simulated shift delivers them, unless random tasks take their place', async () => {
    const hall = scenario({ ...SMALL_HALL, operations: { recurringTasks: [PARTS] } })
    expect(await play(hall, { hours: 2 })).toMatchObject({ tasks: 6, delivered: 6 })
    expect(await play(hall, { hours: 2, tasksPerHour: 0 })).toMatchObject({ tasks: 0 })
  })
})

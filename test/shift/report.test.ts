import { expect, test } from 'vitest'
import { logPage, logReport } from '@main/shift/reports/log'
import { periodOf, timeWithOffset } from '@shared/site-time'
import { robot, task } from '../support/plants'
import { openShift } from '../support/shift'

function logged(times, more = {}) {
  const desk = openShift({ site: { timeZone: 'Europe/Berlin' }, ...more })
  for (const [index, time] of times.entries()) {
    desk.store.log.append({
      at: Date.parse(time),
      event: 'decision',
      decision: 'approved',
      robot: `Äpfel_${index}`,
      distance: 0.1,
      operator: 'night',
    })
  }
  return (query) => logReport(desk.store, desk.ledger.config, query)
}
const times = (report) => [...report.rows()].map(({ time }) => time)

test.each([
  ['2026-03-29', 'Europe/Berlin', 23],
  ['2026-10-25', 'Europe/Berlin', 25],
  ['2026-09-06', 'America/Santiago', 23],
  ['2026-06-01', 'Asia/Kathmandu', 24],
])('%s in %s has %i hours', (day, zone, hours) => {
  const { from, to } = periodOf(day, zone)
  expect((to - from) / 3_600_000).toBe(hours)
})

test('times carry their offset, west of Greenwich too', () => {
  expect(timeWithOffset(Date.parse('2026-01-01T01:00:00Z'), 'America/St_Johns')).toBe('2025-12-31T21:30:00-03:30')
})

test('the hour that comes twice is in its day twice, told apart by the offset', () => {
  const report = logged([
    '2026-10-24T21:59:59Z',
    '2026-10-25T00:30:00Z',
    '2026-10-25T01:30:00Z',
    '2026-10-25T23:00:00Z',
  ])
  expect(times(report({ day: '2026-10-25' }))).toEqual(['2026-10-25T02:30:00+02:00', '2026-10-25T02:30:00+01:00'])
})

test('a night shift runs into the next day', () => {
  const operations = { shifts: [{ name: 'Night', from: '22:00', to: '06:00' }] }
  const report = logged(['2026-03-02T20:59:00Z', '2026-03-03T04:59:00Z', '2026-03-03T05:00:00Z'], { operations })
  expect(times(report({ day: '2026-03-02', shift: 'Night' }))).toEqual(['2026-03-03T05:59:00+01:00'])
  expect(() => report({ day: '2026-03-02', shift: 'Day' })).toThrow(/no shift "Day". This site has: Night/)
})

test('rows that share a millisecond all come out, once, across batches', () => {
  const report = logged(Array(2_500).fill('2026-03-02T10:00:00Z'))({ day: '2026-03-02' })
  expect(new Set([...report.rows()].map(({ id }) => id)).size).toBe(2_500)
  expect(report.totals).toMatchObject({ approved: 2_500, metres: 250 })
})

test('a search ignores case beyond ASCII, and its text is no pattern', () => {
  const report = logged(['2026-03-02T10:00:00Z', '2026-03-02T10:01:00Z'])
  expect(times(report({ day: '2026-03-02', search: 'äpfel_1' }))).toHaveLength(1)
  expect(times(report({ day: '2026-03-02', search: '%' }))).toHaveLength(0)
})

test('a search finds what the screen shows of a move or a detail, in either language', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  await desk.propose()
  await desk.approve()
  desk.shift.configuration.setClosed('P1', true)
  desk.shift.robots.setService('R1', false)
  const found = (search) =>
    [...logReport(desk.store, desk.ledger.config, { day: '2026-03-02', search }).rows()].map(({ event }) => event)
  expect(['Task T1', 'Auftrag T1', 'closed: P1', 'service', 'außer betrieb', 'params'].map(found)).toEqual([
    ['decision'],
    ['decision'],
    ['setting'],
    ['robot'],
    ['robot'],
    [],
  ])
})

test('snapshots expire while their decisions stay, and no row can be rewritten', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')], operations: { snapshotDays: 1 } })
  await desk.propose()
  await desk.approve()
  const [{ snapshot }] = desk.log('decision')
  await desk.pass(80_000, 80_000)
  expect(desk.store.history.snapshot(snapshot)).toBeDefined()
  await desk.pass(10_000, 10_000)
  expect(desk.store.history.snapshot(snapshot)).toBeUndefined()
  expect(logPage(desk.store, desk.ledger.config, { day: '2026-03-02', offset: 0, limit: 9 }).totals.approved).toBe(1)
  expect(() => desk.store.sql.run("UPDATE log SET operator = 'day'")).toThrow(/never rewritten/)
  expect(() => desk.store.sql.run('DELETE FROM log')).toThrow(/never deleted/)
})

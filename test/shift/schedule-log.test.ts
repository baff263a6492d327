import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import readWorkbook from 'read-excel-file/node'
import { extractText } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { logReport, stepPage } from '@main/shift'
import { message } from '@shared/messages'
import { exported } from '../files/reports'
import { NIGHT } from '../support/caller'
import { yardmaster } from '../support/cli'
import { NOW, robot, task, transfer } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { openShift } from '../support/shift'

const day = '2026-03-02'
const at = (seconds) => Date.parse(NOW) + 1_000 * seconds
const reportOf = ({ ledger }, report) =>
  logReport(ledger.store, ledger.config, { day, report }, { now: ledger.now(), robots: [...ledger.robots.values()] })
const pagesOf = async (report, language) =>
  (await extractText(new Uint8Array(await exported(report, 'pdf', language)))).text

describe('the schedule log', () => {
  function withSteps() {
    const desk = openShift({ site: { timeZone: 'Europe/Berlin' } })
    const step = (id, start, more) => {
      const plan = { plannedStart: at(start), plannedEnd: at(start + 100), approvedBy: 'Early lead' }
      desk.store.steps.put({
        id,
        robot: 'R1',
        action: 'task',
        target: id,
        from: 'S1',
        to: 'S2',
        state: 'approved',
        position: 0,
        ...plan,
        ...more,
      })
    }
    step('=Late', 0, {
      actualStart: at(10),
      actualEnd: at(130),
      outcome: 'done',
      dueAt: new Date(at(110)).toISOString(),
    })
    step('Early', 200, { actualStart: at(190), actualEnd: at(290), outcome: 'done' })
    step('Gone', 400, { outcome: 'withdrawn', detail: message('job.station-closed', { station: 'S2' }) })
    step('Going', 600, { state: 'released', actualStart: at(600) })
    step('Coming', 800)
    step('Unapproved', 900, { state: 'placed' })
    step('Tomorrow', 86_400)
    return desk
  }

  test('has a row for each approved step of the day, with the plan beside the fact', async () => {
    const { rows, totals } = JSON.parse(await exported(reportOf(withSteps(), 'schedule'), 'json'))
    expect(rows[0]).toEqual({
      ...{
        robot: 'R1',
        action: 'task',
        target: '=Late',
        from: 'S1',
        to: 'S2',
        outcome: 'done',
        approvedBy: 'Early lead',
      },
      ...{ plannedStart: `${day}T12:10:00+01:00`, plannedEnd: `${day}T12:11:40+01:00`, dueAt: `${day}T12:11:50+01:00` },
      ...{ actualStart: `${day}T12:10:10+01:00`, actualEnd: `${day}T12:12:10+01:00` },
      ...{ delaySeconds: 30, lateSeconds: 20, detail: null, simulated: false },
    })
    expect(rows.slice(1).map(({ target, outcome }) => `${target} ${outcome}`)).toEqual([
      'Early done',
      'Gone withdrawn',
      'Going under-way',
      'Coming planned',
    ])
    expect(totals).toEqual({ steps: 5, done: 2, open: 2, notDone: 1, late: 1, meanDelaySeconds: 10 })
  })

  test('is the same in CSV, XLSX and PDF', async () => {
    const report = reportOf(withSteps(), 'schedule')
    const lines = async (language) => (await exported(report, 'csv', language)).toString().trimEnd().split('\r\n')
    const [head, first, ...rest] = await lines('en')
    expect(head).toContain(
      '\uFEFFrobot,action,target,from,to,plannedStart,plannedEnd,actualStart,actualEnd,dueAt,outcome,approvedBy,',
    )
    expect([first, rest.length]).toEqual([
      expect.stringMatching(/^R1,task,'=Late,S1,S2,.*,done,Early lead,30,20,,false$/),
      4,
    ])
    expect((await lines('de'))[3]).toMatch(/^R1;Auftrag;Gone;.*;zurückgezogen;Early lead;;;S2 ist gesperrt;nein$/)

    const [{ data }, totals] = await readWorkbook(await exported(report, 'xlsx', 'de'))
    expect([data.length, data[1][1], data[1][2], data[1].at(-1)]).toEqual([6, 'Auftrag', '=Late', '+01:00'])
    expect(Math.round(data[1][8] / 1_000) * 1_000).toBe(Date.parse(`${day}T12:12:10Z`))
    expect(totals.data).toContainEqual(['Nicht erledigt', 1])

    const text = (await pagesOf(report)).join('\n')
    expect(text).toContain('=Late: S1 → S2 12:10:00–12:11:40 12:10:10–12:12:10 done, 20 s late Early lead')
    for (const name of ['Early:', 'Gone:', 'Going:', 'Coming:']) expect(text).toContain(name)
  })

  test('is searched and paged on the screen, the latest first', () => {
    const { ledger } = withSteps()
    const targets = (query) =>
      stepPage(ledger.store, ledger.config, { day, offset: 0, limit: 9, ...query }).rows.map(({ target }) => target)
    expect(targets({ deviations: true })).toEqual(['Gone', '=Late'])
    expect(targets({ search: 'GO s2' })).toEqual(['Going', 'Gone'])
    expect(targets({ offset: 3, limit: 2 })).toEqual(['=Late', 'Coming'])
  })

  test('does not count a trip to park that gave way to work as not done', () => {
    const { ledger, store } = openShift({})
    for (const action of ['park', 'charge']) {
      store.steps.put({
        id: action,
        robot: 'R1',
        action,
        target: 'X',
        to: 'X',
        plannedStart: at(0),
        plannedEnd: at(9),
        outcome: 'replaced',
      })
    }
    const page = stepPage(store, ledger.config, { day, offset: 0, limit: 9, deviations: true })
    expect(page).toMatchObject({ rows: [{ action: 'charge' }], totals: { steps: 2, notDone: 1 } })
  })

  test('has one row for a single move, also if its robot was sent on to another drop', async () => {
    const stations = [transfer('S1', 10), transfer('S2', 60), transfer('S3', 30)]
    const desk = openShift(
      { stations, robots: [robot('R1', 0)], tasks: [task('T1')] },
      { simulated: true, quick: true },
    )
    await desk.propose()
    await desk.approve()
    await desk.pass(35)
    desk.shift.tasks.edit('T1', { to: 'S3' })
    await desk.pass(60)
    expect(reportOf(desk, 'schedule').schedule.rows).toMatchObject([
      {
        target: 'T1',
        from: 'S1',
        to: 'S3',
        actualStart: at(0),
        actualEnd: at(70),
        outcome: 'done',
        approvedBy: NIGHT.name,
      },
    ])
  })

  test('of a day that the first release stored is told from its orders, without a migration', () => {
    const data = scratchFolder()
    writeFileSync(
      join(data, 'yardmaster.db'),
      gunzipSync(readFileSync('test/release/recordings/0.1.0/yardmaster.db.gz')),
    )
    const { rows } = JSON.parse(
      yardmaster('export', '--data', data, '--day', day, '--report', 'schedule', '--format', 'json').stdout,
    )
    expect(rows.map(({ target, outcome, approvedBy }) => `${target} ${outcome} ${approvedBy}`)).toEqual([
      'T1 cancelled Night lead',
      'C1 under-way Early lead',
      'T2 done Early lead',
      'T4 under-way Early lead',
      'T5 under-way Early lead',
    ])
    expect(rows[2]).toMatchObject({ from: 'S2', to: 'S4', plannedStart: null, dueAt: `${day}T07:30:00+01:00` })
  })
})

describe('the first page of the PDF', () => {
  const note = (desk, text) =>
    desk.shift.commandsOf(NIGHT).record({ event: 'dispatch', detail: message('log.note', { text }) })

  test.each(['events', 'schedule'])('of the %s briefs the next shift, and no alarm is printed twice', async (kind) => {
    const desk = openShift(
      {
        stations: [transfer('S1', 10), transfer('S2', 60)],
        robots: [robot('R1', 0), robot('R2', 500, 12), robot('R3', 900)],
        tasks: [
          task('T1', 'S1', 'S2', { dueAt: '2026-03-02T11:11:00Z' }),
          task('T2', 'S2', 'S1', { robotTypes: ['crane'] }),
          task('T3', 'S1', 'S2', { notBefore: '2026-03-02T20:00:00Z' }),
        ],
      },
      { simulated: true, quick: true },
    )
    await desk.propose()
    await desk.approve('R1 task T1')
    desk.shift.robots.setService('R3', false)
    note(desk, 'Aisle 4 is wet')
    await desk.pass(150)

    const pages = (await pagesOf(reportOf(desk, kind))).map((page) => page.replace(/\s/g, ' '))
    for (const part of [
      'The longest wait was 5 min (T1)',
      'Delivered late: 1. T1 (40 s)',
      'Low batteries: R2 12 %',
      'Out of service: R3',
      'Aisle 4 is wet',
      'R2 is down to 12 %',
      'Open tasks: 1',
      'T2 S2 → S1 waiting 8 min',
      'Announced for later: 1.',
    ]) {
      expect(pages[0]).toContain(part)
    }
    const count = (text) => pages.join(' ').split(text).length - 1
    expect([count('R2 is down to'), count('Aisle 4')]).toEqual([1, 1])
    const cleared = desk.log('alarm').filter(({ detail }) => detail.code === 'alarm.late')
    expect(cleared.map(({ outcome }) => outcome)).toEqual(['raised', 'cleared'])
    if (kind === 'events') expect(count('2026-03-02 11:11')).toBe(1)
  })

  test('holds all of it for a plant in disorder, and the rest follows', async () => {
    const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
    const desk = openShift(
      { robots: many(40, (n) => robot(`Forklift-${n}`, n, 10)), tasks: many(90, (n) => task(`Order-000${n}`)) },
      { simulated: true, quick: true },
    )
    for (const n of many(8, String)) note(desk, `Note ${n}: ${'the lift in hall two is slow. '.repeat(5)}`)
    const report = reportOf(desk)
    const alarm = (n) => ({
      raisedAt: at(0),
      priority: n ? 'low' : 'high',
      message: message('alarm.no-charger', { robot: `Forklift-${n}`, battery: 10 }),
    })
    const pages = await pagesOf({ ...report, activeAlarms: many(20, alarm).toReversed() }, 'de')
    expect(pages[0]).toMatch(
      /und 32 weitere.*Note 7.*anstehen: 20.*Forklift-0 .*Offene Aufträge: 90.*dringendsten sind aufgeführt/s,
    )
    expect(pages.join()).toMatch(/Frühere Notizen.*Note 0.*Weitere Alarme, die noch anstehen.*Forklift-1 /s)
  })
})

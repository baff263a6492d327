import readWorkbook from 'read-excel-file/node'
import { extractText } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { message } from '@shared/messages'
import { exported, logRow, report } from './reports'

describe('the workbook, as another library reads it', () => {
  const sheets = async (...args) => readWorkbook(await exported(report(...args), 'xlsx'))

  test('has typed cells, and names stay text', async () => {
    const [log, totals] = await sheets([logRow({ robot: '=1+1', target: '0042', reason: '<a & "b"> 叉车' })])
    const [time, ...rest] = log.data[1]
    expect(Math.round(time / 1_000) * 1_000).toBe(Date.parse('2026-03-02T12:10:00Z'))
    expect(rest.slice(0, 6)).toEqual(['=1+1', 'task', '0042', '<a & "b"> 叉车', 12.5, 'approved'])
    expect(rest.slice(-2)).toEqual([false, '+01:00'])
    expect(totals.data).toContainEqual(['Delivered', 37])
  })

  test('tells the two half past twos of a 25-hour day apart', async () => {
    const rows = ['00:30', '01:30'].map((time) => logRow({ at: Date.parse(`2026-10-25T${time}Z`) }))
    const [{ data }] = await sheets(rows, { day: '2026-10-25' })
    expect(data[1][0]).toEqual(data[2][0])
    expect([data[1].at(-1), data[2].at(-1)]).toEqual(['+02:00', '+01:00'])
  })

  test('marks a simulation, and bears control characters and many rows', async () => {
    const rows = Array.from({ length: 1_000 }, (_, index) => logRow({ robot: `R\u0007${index}` }))
    const [{ sheet, data }] = await sheets(rows, { simulated: true })
    expect([sheet, data.length]).toEqual(['Simulated log', 1_001])
  })
})

describe('the hand-over report', () => {
  const pages = async (report, language) =>
    (await extractText(new Uint8Array(await exported(report, 'pdf', language)))).text

  test('has totals, overrides and alarms, with names in any script', async () => {
    const rows = [
      logRow({ robot: '叉车一号' }),
      logRow({ robot: 'Погрузчик', decision: 'overridden', reason: 'Łódź waits', operator: '지게차' }),
      logRow({ event: 'alarm', decision: undefined, outcome: 'raised', detail: message('input.empty') }),
    ]
    const text = (await pages(report(rows))).join('\n')
    for (const part of ['叉车一号', 'Погрузчик', 'Łódź waits', '지게차', 'must not be empty', '1,235']) {
      expect(text).toContain(part)
    }
    expect(text).not.toContain('SIMULATED')
  })

  test('names the alarms that the next shift inherits, and speaks one language', async () => {
    const activeAlarms = [
      { raisedAt: Date.parse('2026-03-01T21:30:00Z'), priority: 'high', message: message('input.missing') },
    ]
    const rows = [
      logRow({ event: 'override', decision: undefined, outcome: 'pinned' }),
      logRow({ approval: 'automatic' }),
    ]
    const [text] = await pages(report(rows, { activeAlarms }), 'de')
    expect(text).toMatch(/noch anstehen: 1\s.*\s01\.03\.2026 22:30 hoch fehlt/)
    expect(text).toMatch(/R1 gesetzt.*automatisch/s)
  })

  test('tells the next shift of robots out of service and of cancelled tasks', async () => {
    const event = (parts) => logRow({ decision: undefined, action: undefined, ...parts })
    const rows = [
      event({ event: 'robot', robot: 'R7', target: undefined, detail: message('log.out-of-service') }),
      event({ event: 'task', target: 'T9', outcome: 'cancelled', detail: message('log.load-return') }),
    ]
    expect((await pages(report(rows)))[0]).toMatch(/R7 Taken out of service.*T9 The load on board goes back/s)
  })

  test('says what traffic cost, and where', async () => {
    const plain = report([])
    const traffic = { waits: [{ place: 'Gate', seconds: 600 }], detourSeconds: 120 }
    const [first] = await pages({ ...plain, briefing: () => ({ ...plain.briefing(), traffic }) })
    expect(first).toMatch(/2 min of detours and 10 min of waiting,\s+most\s+of\s+it\s+at\s+Gate/)
    expect((await pages(plain))[0]).not.toContain('Traffic')
  })

  test('does not take the sender of a task for somebody who signed on', async () => {
    const rows = [logRow({ event: 'task', decision: undefined, operator: 'warehouse key' }), logRow()]
    expect((await pages(report(rows)))[0]).toMatch(/Signed on: early shift\n/)
  })

  test('spells out a character that no font has', async () => {
    expect((await pages(report([logRow({ robot: '🤖' })])))[0]).toContain('[U+1F916]')
  })

  test('says what a long day leaves out, and marks each page of a simulation', async () => {
    const rows = Array.from({ length: 400 }, (_, index) => logRow({ target: `T${index}`, decision: 'rejected' }))
    const texts = await pages(report(rows, { simulated: true }), 'de')
    expect(texts[0]).toContain('Die letzten 300 von 400')
    expect(texts.join()).toContain('T399')
    expect(texts.length).toBeGreaterThan(5)
    for (const text of texts) expect(text).toContain('SIMULIERT')
  })

  test('of an empty day is one page', async () => {
    expect(await pages(report([]))).toEqual([expect.stringContaining('Open tasks: 0')])
  })
})

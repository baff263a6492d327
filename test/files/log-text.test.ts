import { Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { message } from '@shared/messages'
import { writeLog } from '../../src/main/files/log'
import { exported, logRow, report } from './reports'

const csv = async (rows, language, more) => (await exported(report(rows, more), 'csv', language)).toString()

test('English CSV is RFC 4180 after a byte-order mark', async () => {
  expect(await csv([logRow({ robot: '叉车 "1", left', reason: 'two\nlines' })])).toBe(
    '\uFEFFtime,robot,action,target,reason,distance,decision,operator,approval,event,outcome,detail,simulated\r\n' +
      '2026-03-02T12:10:00+01:00,"叉车 ""1"", left",task,T1,"two\nlines",12.5,approved,early shift,manual,decision,,,false\r\n',
  )
})

test('German CSV has a mark, semicolons and decimal commas', async () => {
  const [head, row] = (await csv([logRow({ detail: message('input.missing') })], 'de', { simulated: true })).split(
    '\r\n',
  )
  expect(head).toMatch(/^\uFEFFZeit;Roboter;Aktion;/)
  expect(row).toBe(
    '2026-03-02T12:10:00+01:00;R1;Auftrag;T1;;12,5;freigegeben;early shift;von Hand;Entscheidung;;fehlt;ja',
  )
})

test('German CSV words a charge’s reason and an outcome, and leaves what a person typed', async () => {
  const charge = { action: 'charge', target: 'C1', reason: 'busy' }
  const rows = [
    charge,
    { ...charge, decision: 'rejected' },
    { event: 'job', outcome: 'delivered' },
    { outcome: 'new-word' },
  ]
  const lines = (await csv(rows.map(logRow), 'de')).split('\r\n').slice(1, -1)
  expect(lines.map((line) => line.split(';')).map((cells) => `${cells[4]}|${cells[10]}`)).toEqual([
    'Batterie niedrig|',
    'busy|',
    '|geliefert',
    '|new-word',
  ])
})

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1'])('the name %s stays text', async (robot) => {
  expect(await csv([logRow({ robot })])).toContain(`,'${robot},`)
})

test('JSON holds the period, the totals and the rows as they are', async () => {
  const json = JSON.parse(
    await exported(report([logRow({ robot: '=R' }), logRow({ id: 2 })], { simulated: true }), 'json'),
  )
  expect(json).toMatchObject({ simulated: true, from: '2026-03-02T00:00:00+01:00', totals: { approved: 41 } })
  expect(json.rows).toMatchObject([{ robot: '=R', distance: 12.5 }, { id: 2 }])
  expect(JSON.parse(await exported(report([]), 'json')).rows).toEqual([])
})

test('rows are read no faster than they are written, and the stream stays open', async () => {
  let read = 0
  function* rows() {
    while (read < 5_000) yield logRow({ id: read++ })
  }
  const readAtEachWrite = []
  const out = new Writable({ write: (_chunk, _, done) => setImmediate(() => done(null, readAtEachWrite.push(read))) })
  await writeLog(report([], { rows }), 'csv', 'en', out)
  expect(readAtEachWrite[0]).toBeLessThan(1_000)
  expect(readAtEachWrite.at(-1)).toBe(5_000)
  expect(out.writableEnded).toBe(false)
})

test('a full disk fails the export', async () => {
  const out = new Writable({ write: (_chunk, _, done) => done(new Error('no space left')) })
  await expect(writeLog(report([logRow()]), 'csv', 'en', out)).rejects.toThrow('no space left')
})

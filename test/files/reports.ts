import { Writable } from 'node:stream'
import { writeLog } from '../../src/main/files/log'
import { periodOf, timeWithOffset } from '@shared/site-time'
import { NO_LOSS } from '@shared/traffic'

const ZONE = 'Europe/Berlin'

export function logRow(more = {}) {
  const at = more.at ?? Date.parse('2026-03-02T11:10:00Z')
  const move = { robot: 'R1', action: 'task', target: 'T1', distance: 12.5, decision: 'approved', approval: 'manual' }
  return { id: 1, at, time: timeWithOffset(at, ZONE), event: 'decision', operator: 'early shift', ...move, ...more }
}

const briefing = {
  at: Date.parse('2026-03-02T13:00:00Z'),
  held: false,
  lowBatteries: [],
  outOfService: [],
  closedStations: [],
  openTasks: [],
  announced: 0,
  late: [],
  traffic: NO_LOSS,
}

export function report(rows, { day = '2026-03-02', ...more } = {}) {
  const totals = { approved: 41, overridden: 2, rejected: 3, delivered: 37, alarms: 5, metres: 1234.5 }
  const about = { site: 'Hall 4', timeZone: ZONE, simulated: false, day, ...periodOf(day, ZONE) }
  return { ...about, totals, activeAlarms: [], briefing: () => briefing, rows: () => rows, ...more }
}

export async function exported(report, format, language = 'en') {
  const chunks = []
  const out = new Writable({ write: (chunk, _, done) => done(null, chunks.push(chunk)) })
  await writeLog(report, format, language, out)
  return Buffer.concat(chunks)
}

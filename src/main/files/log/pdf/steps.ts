import { setImmediate as nextTurn } from 'node:timers/promises'
import { logWord, message } from '@shared/messages'
import type { StepRow } from '@shared/records'
import type { Writer } from './writer'

/** Some 500 pages. */
const MOST_STEPS = 15_000
const STEPS_AT_ONCE = 100

function cells(writer: Writer, row: StepRow): string[] {
  const span = (from?: number, to?: number): string =>
    from === undefined ? '' : `${writer.clock(from)}–${writer.clock(to)}`
  const outcome = [
    logWord('outcome', row.outcome, writer.language),
    row.lateSeconds && writer.say(message('report.late-by', { time: writer.duration(row.lateSeconds) })),
    row.detail && writer.say(row.detail),
  ]
  const stations = row.action === 'task' ? `: ${row.from} → ${row.to}` : ''
  return [
    row.robot,
    `${row.action === 'task' ? '' : `${writer.word(row.action)} `}${row.target}${stations}`,
    span(row.plannedStart, row.plannedEnd),
    span(row.actualStart, row.actualEnd),
    outcome.filter(Boolean).join(', '),
    row.approvedBy ?? '',
  ]
}

export async function writeSteps(writer: Writer, rows: StepRow[]): Promise<void> {
  const shown = rows.slice(0, MOST_STEPS)
  writer.heading(message('report.plan-and-fact'))
  if (shown.length < rows.length)
    writer.note(
      message('report.first-steps', { shown: writer.number(shown.length), count: writer.number(rows.length) }),
    )
  if (!rows.length) return writer.note(message('report.none'))
  const columns = [
    writer.column('robot', 42),
    writer.column('target'),
    writer.column('planned', 78),
    writer.column('actual', 78),
    writer.column('outcome', 78),
    writer.column('approver', 68),
  ]
  for (let first = 0; first < shown.length; first += STEPS_AT_ONCE) {
    const texts = shown.slice(first, first + STEPS_AT_ONCE).map((row) => cells(writer, row))
    writer.pages.table(columns, texts, first > 0)
    await nextTurn()
  }
}

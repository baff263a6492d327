import { setImmediate as nextTurn } from 'node:timers/promises'
import { message, type Message } from '@shared/messages'
import type { LogRow } from '@shared/records'
import { drawChart } from './chart'
import type { Digest, Latest } from './digest'
import type { Writer } from './writer'

const MOST_ROBOTS = 60

/** In points. */
const WIDTHS = {
  time: 40,
  robot: 62,
  target: 84,
  decision: 64,
  detail: undefined,
  distance: 48,
  approval: 72,
  operator: 70,
}
type LogColumn = keyof typeof WIDTHS

const metres = (writer: Writer, value: number): string => `${writer.number(value)} m`

function cell(writer: Writer, row: LogRow, column: LogColumn): string {
  switch (column) {
    case 'time':
      return row.time.slice(11, 19)
    case 'target':
      return [writer.word(row.action), row.target].filter(Boolean).join(' ')
    case 'decision':
      return writer.word(row.decision ?? row.outcome ?? row.event)
    case 'detail':
      return [row.action === 'charge' ? writer.word(row.reason) : row.reason, row.detail && writer.say(row.detail)]
        .filter(Boolean)
        .join(' · ')
    case 'approval':
      return writer.word(row.approval)
    case 'distance':
      return row.distance === undefined ? '' : metres(writer, row.distance)
    default:
      return row[column] ?? ''
  }
}

function listHead(writer: Writer, heading: Message, { rows, count }: Latest<unknown>): void {
  writer.heading(heading)
  if (count > rows.length) writer.note(message('report.latest', { shown: rows.length, count: writer.number(count) }))
}

function list(writer: Writer, heading: Message, latest: Latest, names: LogColumn[]): void {
  if (!latest.count) return
  listHead(writer, heading, latest)
  const widest = names.includes('detail') ? 'detail' : 'target'
  const columns = names.map((name) =>
    writer.column(name, name === widest ? undefined : WIDTHS[name], name === 'distance'),
  )
  writer.table(
    columns,
    latest.rows.map((row) => names.map((name) => cell(writer, row, name))),
  )
}

function alarms(writer: Writer, { alarms }: Digest): void {
  if (!alarms.count) return
  listHead(writer, message('report.ended-alarms'), alarms)
  const rows = alarms.rows.map(({ raised, clearedAt, handling }) => [
    writer.clock(raised.at),
    writer.clock(clearedAt),
    [raised.detail!, ...handling].map((part) => writer.say(part)).join(' · '),
  ])
  writer.table([writer.column('time', 40), writer.column('cleared', 44), writer.column('detail')], rows)
}

function robots(writer: Writer, { robots }: Digest): void {
  if (!robots.size) return
  writer.heading(message('report.by-robot'))
  const busiest = [...robots.values()].sort((a, b) => b.tasks - a.tasks || b.metres - a.metres).slice(0, MOST_ROBOTS)
  if (robots.size > busiest.length)
    writer.note(message('report.busiest', { shown: busiest.length, count: robots.size }))
  const figures = (['tasks', 'charges', 'parks', 'distance'] as const).map((name) => writer.column(name, 80, true))
  const texts = busiest.map((work) => [
    work.robot,
    ...[work.tasks, work.charges, work.parks].map((count) => writer.number(count)),
    metres(writer, work.metres),
  ])
  writer.table([writer.column('robot'), ...figures], texts)
}

/** What happened in the period, as far as the next shift may care. The other formats hold every row. */
export async function writeEvents(writer: Writer, digest: Digest): Promise<void> {
  writer.heading(message('report.per-hour'))
  drawChart(writer.pages, digest.hours, writer.report, writer.language)
  const parts = [
    () =>
      list(writer, message('report.overrides'), digest.overrides, [
        'time',
        'robot',
        'decision',
        'target',
        'detail',
        'operator',
      ]),
    () => alarms(writer, digest),
    () =>
      list(writer, message('report.disruptions'), digest.disruptions, [
        'time',
        'robot',
        'target',
        'detail',
        'operator',
      ]),
    () => list(writer, message('report.changes'), digest.changes, ['time', 'detail', 'operator']),
    () =>
      list(writer, message('report.approvals'), digest.approvals, [
        'time',
        'robot',
        'target',
        'distance',
        'approval',
        'operator',
      ]),
    () => robots(writer, digest),
  ]
  for (const part of parts) {
    await nextTurn()
    part()
  }
}

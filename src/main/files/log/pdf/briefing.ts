import { message, type Message } from '@shared/messages'
import type { Alarm, Briefing, LogRow, TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { waitSecondsOf, type TrafficLoss } from '@shared/traffic'
import type { Digest } from './digest'
import { COLOURS } from './pen'
import type { Writer } from './writer'

// The first page. Each list is cut short so that all of them fit on it; notes and alarms go on later.

const ON_FIRST_PAGE = { notes: 3, alarms: 4, tasks: 5, names: 8, places: 3 }
const MOST_ACTIVE_ALARMS = 50
const PRIORITIES = ['high', 'medium', 'low']
const TEXT = { size: 9 }

function some(names: string[], most = ON_FIRST_PAGE.names): string | Message {
  if (!names.length) return message('log.none')
  const shown = names.slice(0, most).join(', ')
  return names.length > most ? message('report.and-more', { names: shown, count: names.length - most }) : shown
}

function head(writer: Writer, { operators }: Digest): void {
  const { pages, report } = writer
  pages.paragraph(writer.say(message(report.schedule ? 'report.schedule' : 'report.title')), {
    size: 10,
    colour: COLOURS.muted,
  })
  pages.paragraph([report.site, report.shift].filter(Boolean).join(' · '), { size: 19, bold: true })
  pages.paragraph(`${writer.moment(report.from)} – ${writer.moment(report.to)} (${report.timeZone})`, { size: 9.5 })
  if (operators.size) writer.note(message('report.signed-on', { names: some([...operators]) }))
  if (!report.simulated) return
  pages.y += 5
  pages.paragraph(writer.say(message('report.simulation-notice')), { size: 10.5, bold: true, colour: COLOURS.warning })
}

function timeLost(writer: Writer, loss: TrafficLoss): Message | undefined {
  const times = { waits: writer.duration(waitSecondsOf(loss)), detours: writer.duration(loss.detourSeconds) }
  const places = loss.waits.slice(0, ON_FIRST_PAGE.places).map(({ place }) => place)
  if (places.length) return message('report.traffic-at', { ...times, places: places.join(', ') })
  return loss.detourSeconds ? message('report.traffic', times) : undefined
}

function service(writer: Writer, { waits, late, traffic }: Briefing): void {
  const sentences = [
    waits &&
      message('report.waits', {
        mean: writer.duration(waits.meanSeconds),
        longest: writer.duration(waits.longestSeconds),
        task: waits.longest,
      }),
    late.length
      ? message('report.late', {
          count: late.length,
          names: some(
            late.map(({ task, seconds }) => `${task} (${writer.duration(seconds)})`),
            4,
          ),
        })
      : message('report.none-late'),
    timeLost(writer, traffic),
  ]
  writer.pages.y += 8
  for (const sentence of sentences) if (sentence) writer.pages.paragraph(writer.say(sentence), TEXT)
}

function plant(writer: Writer, { at, held, lowBatteries, outOfService, closedStations }: Briefing): void {
  writer.heading(message('report.plant-at', { time: writer.moment(at) }))
  if (held) writer.pages.paragraph(writer.say(message('report.held')), { ...TEXT, bold: true, colour: COLOURS.warning })
  const sentences = [
    message('report.low-batteries', {
      names: some(lowBatteries.map(({ id, battery }) => `${id}\u00a0${Math.floor(battery)}\u00a0%`)),
    }),
    message('report.out-of-service', { names: some(outOfService) }),
    message('report.closed', { names: some(closedStations) }),
  ]
  for (const sentence of sentences) writer.pages.paragraph(writer.say(sentence), TEXT)
}

function openTasks(writer: Writer, { at, openTasks, announced }: Briefing): void {
  function cells(task: TaskRecord): string[] {
    const due = task.dueAt === undefined ? undefined : Date.parse(task.dueAt)
    const time = due === undefined ? '' : writer.moment(due)
    return [
      task.id,
      `${task.from} → ${task.to}`,
      writer.say({ code: `report.task-${task.state as 'open'}`, params: { robot: task.robot ?? '' } }),
      writer.duration(Math.max(0, at - readyAt(task)) / 1_000),
      due !== undefined && due < at ? writer.say(message('report.overdue', { time })) : time,
    ]
  }
  const shown = openTasks.slice(0, ON_FIRST_PAGE.tasks)
  writer.heading(message('report.open-tasks', { count: openTasks.length }))
  const columns = [
    writer.column('task', 110),
    writer.column('route'),
    writer.column('state', 90),
    writer.column('age', 38, true),
    writer.column('due', 122),
  ]
  if (shown.length) writer.table(columns, shown.map(cells))
  if (shown.length < openTasks.length) writer.note(message('report.most-pressing', { count: shown.length }))
  if (announced) writer.note(message('report.announced', { count: announced }))
}

function noteTable(writer: Writer, notes: LogRow[]): void {
  const rows = notes.map(({ time, operator, detail }) => [time.slice(11, 16), String(detail?.params?.text), operator])
  writer.table([writer.column('time', 30), writer.column('note'), writer.column('operator', 70)], rows)
}

function alarmTable(writer: Writer, alarms: Alarm[]): void {
  const rows = alarms.map(({ raisedAt, priority, message: text, acknowledged, shelved }) => {
    const parts = [
      text,
      acknowledged && message('report.acknowledged-by', { operator: acknowledged.operator }),
      shelved && message('report.shelved-by', { operator: shelved.operator, reason: shelved.reason }),
    ]
    return [
      writer.moment(raisedAt),
      writer.word(priority),
      parts.flatMap((part) => (part ? writer.say(part) : [])).join(' · '),
    ]
  })
  writer.table([writer.column('since', 76), writer.column('priority', 44), writer.column('detail')], rows)
}

/** Writes the first page, and returns what writes the notes and alarms that found no room on it. */
export function writeBriefing(writer: Writer, digest: Digest, tiles: Parameters<Writer['tiles']>[0]): () => void {
  const briefing = writer.report.briefing()
  const notes = digest.notes.rows.toReversed()
  const alarms = writer.report.activeAlarms.toSorted(
    (a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority),
  )
  const [laterNotes, laterAlarms] = [notes.slice(ON_FIRST_PAGE.notes), alarms.slice(ON_FIRST_PAGE.alarms)]

  head(writer, digest)
  writer.tiles(tiles)
  service(writer, briefing)
  plant(writer, briefing)
  if (notes.length) {
    writer.heading(message('report.notes'))
    noteTable(writer, notes.slice(0, ON_FIRST_PAGE.notes))
    if (laterNotes.length) writer.note(message('report.more-below', { count: laterNotes.length }))
  }
  writer.heading(message('report.active-alarms', { count: alarms.length }))
  if (alarms.length) alarmTable(writer, alarms.slice(0, ON_FIRST_PAGE.alarms))
  if (laterAlarms.length) writer.note(message('report.more-below', { count: laterAlarms.length }))
  openTasks(writer, briefing)

  return () => {
    if (laterNotes.length) {
      writer.heading(message('report.earlier-notes'))
      noteTable(writer, laterNotes)
    }
    if (!laterAlarms.length) return
    writer.heading(message('report.more-active-alarms'))
    alarmTable(writer, laterAlarms.slice(0, MOST_ACTIVE_ALARMS))
    if (laterAlarms.length > MOST_ACTIVE_ALARMS)
      writer.note(message('report.most-pressing', { count: MOST_ACTIVE_ALARMS }))
  }
}

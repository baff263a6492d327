import { message, type Message } from '@shared/messages'
import type { Decision, LogReport, LogRow } from '@shared/records'
import { YARDMASTER_NAME } from '@shared/records'

export const HOUR = 3_600_000

/** The latest rows of one kind, and how many there were. */
export class Latest<Row = LogRow> {
  readonly rows: Row[] = []
  count = 0

  constructor(private readonly most: number) {}

  add(row: Row): void {
    this.count++
    if (this.rows.push(row) > this.most) this.rows.shift()
  }

  remove(row: Row): void {
    this.count--
    if (this.rows.includes(row)) this.rows.splice(this.rows.indexOf(row), 1)
  }
}

export type HourCounts = Record<Decision, number>

export interface RobotWork {
  robot: string
  tasks: number
  charges: number
  parks: number
  metres: number
}

export interface AlarmStory {
  raised: LogRow
  clearedAt?: number
  /** Who acknowledged or shelved it. */
  handling: Message[]
}

/** What the next shift needs to know, in a size that does not grow with the log. */
export interface Digest {
  hours: HourCounts[]
  operators: Set<string>
  robots: Map<string, RobotWork>
  overrides: Latest
  /** One entry for each alarm that is no longer active. */
  alarms: Latest<AlarmStory>
  notes: Latest
  changes: Latest
  /** Robots taken out or put back, and tasks and jobs that did not end as planned. */
  disruptions: Latest
  approvals: Latest
}

function countWork({ robot, action, distance = 0 }: LogRow, robots: Digest['robots']): void {
  if (robot === undefined) return
  const work = robots.get(robot) ?? { robot, tasks: 0, charges: 0, parks: 0, metres: 0 }
  robots.set(robot, work)
  if (action === 'task') work.tasks++
  if (action === 'charge') work.charges++
  if (action === 'park') work.parks++
  work.metres += distance
}

function isDisruption({ event, outcome, detail }: LogRow): boolean {
  if (event === 'robot') return ['log.out-of-service', 'log.in-service', 'log.robot-removed'].includes(detail!.code)
  return event === 'task' ? outcome === 'cancelled' : event === 'job' && (outcome === 'halted' || outcome === 'failed')
}

/** An alarm and its log row are written in one transaction, but each reads the clock. */
const SAME_COMMIT_MS = 1_000

/** Gathers an alarm's rows into one story. They do not carry its key, so they are matched by what they are about. */
function alarmTeller({ activeAlarms }: LogReport, stories: Latest<AlarmStory>): (row: LogRow) => void {
  const open = new Map<string, AlarmStory>()
  return (row) => {
    const { at, robot, target, detail, outcome, operator, reason = '' } = row
    const key = JSON.stringify([detail?.code, robot, target])
    const story = open.get(key)
    if (outcome === 'raised') {
      const isActive = activeAlarms.some(
        (alarm) =>
          Math.abs(alarm.raisedAt - at) < SAME_COMMIT_MS &&
          alarm.robot === robot &&
          alarm.task === target &&
          alarm.message.code === detail?.code,
      )
      // An alarm about many robots or tasks is raised anew as it grows, and its last wording stands for all.
      if (story && story.clearedAt === undefined && robot === undefined && target === undefined) stories.remove(story)
      if (isActive) return void open.delete(key)
      open.set(key, { raised: row, handling: [] })
      stories.add(open.get(key)!)
    } else if (story && outcome === 'cleared') story.clearedAt = at
    else if (outcome === 'acknowledged') story?.handling.push(message('report.acknowledged-by', { operator }))
    else if (outcome === 'shelved') story?.handling.push(message('report.shelved-by', { operator, reason }))
  }
}

export function digestOf(report: LogReport): Digest {
  const length = Math.max(1, Math.ceil((report.to - report.from) / HOUR))
  const digest: Digest = {
    hours: Array.from({ length }, () => ({ approved: 0, overridden: 0, rejected: 0 })),
    operators: new Set(),
    robots: new Map(),
    overrides: new Latest(300),
    alarms: new Latest(300),
    notes: new Latest(100),
    changes: new Latest(100),
    disruptions: new Latest(100),
    approvals: new Latest(40),
  }
  const noteAlarm = alarmTeller(report, digest.alarms)
  for (const row of report.rows()) {
    const { event, decision } = row
    // Tasks also come from keys of the task API and from the simulator, which do not sign on.
    if (row.operator && row.operator !== YARDMASTER_NAME && event !== 'task') digest.operators.add(row.operator)
    if (event === 'alarm') noteAlarm(row)
    if (event === 'override') digest.overrides.add(row)
    if (row.detail?.code === 'log.note') digest.notes.add(row)
    else if (event === 'setting' || event === 'dispatch') digest.changes.add(row)
    if (isDisruption(row)) digest.disruptions.add(row)
    if (!decision) continue
    const hour = digest.hours[Math.floor((row.at - report.from) / HOUR)]
    if (hour) hour[decision]++
    if (decision === 'approved') digest.approvals.add(row)
    else digest.overrides.add(row)
    if (decision !== 'rejected') countWork(row, digest.robots)
  }
  return digest
}

import type { LogRow, Order, StepRecord, StepRow, StepTotals } from '@shared/records'
import type { Period } from '@shared/site-time'
import type { StoredSite } from '../../store/site-store'

/** A step that ends this long after its planned end has not gone to plan. */
const FAR_BEHIND_SECONDS = 120
/** An order and the log row of its approval are written in one transaction, but each reads the clock. */
const SAME_COMMIT_MS = 1_000

const secondsFrom = (start: number | undefined, end: number | undefined): number | undefined =>
  start === undefined || end === undefined ? undefined : Math.round((end - start) / 1_000)
const timeOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Date.parse(text))
const startOf = ({ actualStart, plannedStart }: StepRow): number => actualStart ?? plannedStart!

function withDeviations(row: StepRow): StepRow {
  if (row.outcome !== 'done') return row
  const isLate = row.dueAt !== undefined && row.actualEnd! > row.dueAt
  const lateSeconds = isLate ? Math.ceil((row.actualEnd! - row.dueAt!) / 1_000) : undefined
  return { ...row, delaySeconds: secondsFrom(row.plannedEnd, row.actualEnd), lateSeconds }
}

function rowOfStep(step: StepRecord): StepRow {
  const { id, robot, action, target, from, to, plannedStart, plannedEnd, actualStart, actualEnd, approvedBy, detail } =
    step
  const outcome = step.outcome ?? (actualStart === undefined ? 'planned' : 'under-way')
  const times = { plannedStart, plannedEnd, actualStart, actualEnd, dueAt: timeOf(step.dueAt) }
  return { id, robot, action, target, from, to, ...times, outcome, approvedBy, detail }
}

/** One robot's orders as steps. An order that was sent again, as after a closure, continues the row of the first. */
function rowsOfOrders(store: StoredSite, orders: Order[], decisions: LogRow[]): StepRow[] {
  const rows: StepRow[] = []
  for (const {
    id,
    robot,
    action,
    target,
    destination,
    startedAt,
    endedAt,
    outcome = 'under-way',
    returning,
  } of orders) {
    const end = {
      to: destination,
      actualEnd: endedAt,
      outcome: returning && outcome === 'done' ? 'cancelled' : outcome,
    } as const
    const last = rows.at(-1)
    if (last?.outcome === 'replaced' && last.action === action && last.target === target) {
      Object.assign(last, end)
      continue
    }
    const task = action === 'task' ? store.task(target) : undefined
    const approval = decisions.findLast((row) => row.target === target && row.at <= startedAt + SAME_COMMIT_MS)
    const facts = { from: task?.from, dueAt: timeOf(task?.dueAt), approvedBy: approval?.operator }
    rows.push({ id, robot, action, target, ...facts, actualStart: startedAt, ...end })
  }
  return rows
}

/** The first release kept no steps, so its days are told from their orders. */
function earlierRows(store: StoredSite, period: Period): StepRow[] {
  const robots = new Set([...store.robots().map(({ id }) => id), ...store.log.robotsDecidedOn(period)])
  const orders = [...robots].map((robot) => store.ordersWithoutStep(robot, period)).filter(({ length }) => length)
  if (!orders.length) return []
  const decisions = [...store.log.all({ ...period, event: 'decision', timeZone: 'UTC' }, Number.MAX_SAFE_INTEGER)]
  const approvals = Map.groupBy(
    decisions.filter(({ decision }) => decision !== 'rejected'),
    ({ robot }) => robot,
  )
  return orders.flatMap((ofRobot) => rowsOfOrders(store, ofRobot, approvals.get(ofRobot[0].robot) ?? []))
}

/** The approved steps that set off in the period, or were to. The earliest first. */
export function stepRows(store: StoredSite, period: Period): StepRow[] {
  const approved = store.steps.during(period).filter(({ state }) => state !== 'placed')
  return [...approved.map(rowOfStep), ...earlierRows(store, period)]
    .map(withDeviations)
    .sort((a, b) => startOf(a) - startOf(b))
}

const isOpen = ({ outcome }: StepRow): boolean => outcome === 'planned' || outcome === 'under-way'
/** A robot on its way to park is free for work, so replacing that trip is as planned. */
const isNotDone = (row: StepRow): boolean =>
  row.outcome !== 'done' && !isOpen(row) && !(row.action === 'park' && row.outcome === 'replaced')

export const deviates = (row: StepRow): boolean =>
  isNotDone(row) || row.lateSeconds !== undefined || (row.delaySeconds ?? 0) > FAR_BEHIND_SECONDS

export function stepTotals(rows: StepRow[]): StepTotals {
  // A charge ends when its robot is needed, so only tasks say how well a plan held.
  const delays = rows.flatMap(({ action, delaySeconds }) => (action === 'task' ? (delaySeconds ?? []) : []))
  return {
    steps: rows.length,
    done: rows.filter(({ outcome }) => outcome === 'done').length,
    open: rows.filter(isOpen).length,
    notDone: rows.filter(isNotDone).length,
    late: rows.filter(({ lateSeconds }) => lateSeconds !== undefined).length,
    meanDelaySeconds: delays.length
      ? Math.round(delays.reduce((sum, delay) => sum + delay, 0) / delays.length)
      : undefined,
  }
}

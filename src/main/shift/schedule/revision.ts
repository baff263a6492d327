import type { Revision, ScheduleChange, TaskNote } from '@shared/api/schedule'
import { message } from '@shared/messages'
import type { ScheduleApproval } from '@shared/operations'
import { changeOf, changesBetween, gravestFirst, lateChange, leftOutChange } from './differences'
import type { Plant } from './request'
import { isApproved, isOpen, stepIdOfTask, type Lanes, type LaneStep } from './timetable'

/** An approval covers the steps that set off within this time. */
export const APPROVED_MS = 30 * 60_000
/** Under manual approval, a person is asked this long before a step needs its answer. */
const NOTICE_MS = 5 * 60_000

/** The steps that an approval up to this time covers, in their robots' order. */
export function approvable(lanes: Lanes, until: number): LaneStep[] {
  return [...lanes.values()].flatMap((lane) => {
    const last = lane.findLastIndex((step) => step.start < until || step.record?.state === 'approved')
    return lane.slice(0, last + 1).filter(({ stays }) => !stays)
  })
}

export interface Exceptions {
  changes: ScheduleChange[]
  /** The ids of the steps that only a person may approve. */
  steps: Set<string>
}

/** What these steps would leave out, make late, or change of what a person approved. */
export function exceptionsIn({ ledger }: Plant, steps: LaneStep[], leftOut: TaskNote[]): Exceptions {
  const { accepted, displaced = [] } = ledger.memory
  const [knownLate, knownOut] = [new Set(accepted?.late), new Set(accepted?.leftOut)]
  const newlyOut = leftOut.filter(({ task }) => !knownOut.has(task) && isOpen(ledger, task))
  const exceptions: Exceptions = { changes: newlyOut.map(leftOutChange), steps: new Set() }
  const lost = new Map(displaced.map((one) => [one.task, one]))
  let newTasks: LaneStep[] = []
  for (const step of steps) {
    if (step.action !== 'task') continue
    const { robot, target: task, lateSeconds = 0 } = step
    if (newTasks[0]?.robot !== robot) newTasks = []
    if (!isApproved(step)) newTasks.push(step)
    // An approved step that is late with nothing new ahead of it has merely shifted.
    if (lateSeconds >= 1 && !knownLate.has(task) && newTasks.length) {
      exceptions.changes.push(lateChange(step))
      for (const { id } of isApproved(step) ? newTasks : [step]) exceptions.steps.add(id)
    }
    const loss = isApproved(step) ? undefined : lost.get(task)
    if (!loss) continue
    exceptions.changes.push(
      changeOf('moved', step, message('schedule.displaced', { task, robot, before: loss.robot, why: loss.why })),
    )
    exceptions.steps.add(step.id)
  }
  return exceptions
}

interface Offered {
  id: string
  until: number
  /** With the times that the scheduler gave them. */
  steps: LaneStep[]
  leftOut: TaskNote[]
}

/** What approving the offered steps would change, if that is anything which concerns a person. */
export function revisionOf(
  plant: Plant,
  approval: ScheduleApproval,
  { id, until, steps, leftOut }: Offered,
): Revision | undefined {
  if (approval === 'automatic') return undefined
  const approved = plant.steps.allQueued().filter(({ state }) => state === 'approved')
  const exceptions = exceptionsIn(plant, steps, leftOut)
  const explained = new Set(exceptions.changes.map(({ step }) => step))
  const plain = changesBetween(approved, steps).filter(
    ({ kind, step }) => !explained.has(step) || (kind !== 'added' && kind !== 'removed'),
  )
  const byPerson = new Set(
    approved.filter(({ fixed }) => fixed).map((step) => (step.action === 'task' ? stepIdOfTask(step.target) : step.id)),
  )
  const isException = exceptions.changes.length > 0 || plain.some(({ step }) => byPerson.has(step))
  if (approval === 'exception' ? !isException : !isException && !plain.length) return undefined

  const changes = gravestFirst([...exceptions.changes, ...plain])
  const changed = new Set(changes.map(({ step }) => step))
  const first = steps.reduce((least, step) => (changed.has(step.id) ? Math.min(least, step.start) : least), Infinity)
  const asks = isException || first - plant.ledger.now() < NOTICE_MS
  return { id, changes, until, answerBy: first < Infinity ? first : undefined, asks }
}

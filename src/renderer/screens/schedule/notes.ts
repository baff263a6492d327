import type { ScheduleChange, TaskNote } from '@shared/api/schedule'
import { readyAt, type Task } from '@shared/scenario'
import { tell } from '../../i18n'
import { describeMove } from '../../i18n/words'
import type { Selection } from './schedule'
import { describeLateness, stepOfTask, type Movable, type PlacedStep } from './steps'

/** One line beside the lanes. A click selects what it is about. */
export interface Note {
  kind: ScheduleChange['kind'] | 'held-up' | 'waiting'
  text: string
  about: Selection
  /** What can be dragged from here into a lane. */
  movable?: Movable
}

/** Within each kind, by priority and then by when the task is ready. Planned times would shift under the reader. */
export function urgentFirst(changes: ScheduleChange[], tasks: ReadonlyMap<string, Task>): ScheduleChange[] {
  const ranked = changes.map((change) => {
    const task = tasks.get(change.task ?? '')
    return { change, priority: task?.priority ?? 0, ready: task ? readyAt(task) : 0 }
  })
  return [...Map.groupBy(ranked, ({ change }) => change.kind).values()].flatMap((ofKind) =>
    ofKind.sort((a, b) => b.priority - a.priority || a.ready - b.ready).map(({ change }) => change),
  )
}

export const noteOfChange = ({ kind, step, robot, task, message }: ScheduleChange): Note => ({
  kind,
  text: tell(message),
  about: { step, task, robot },
  movable: kind === 'left-out' && task !== undefined ? stepOfTask(task) : undefined,
})

export const noteOfTask = (kind: 'left-out' | 'waiting', { task, explanation }: TaskNote): Note => ({
  kind,
  text: tell(explanation).startsWith(`${task} `) ? tell(explanation) : `${task}: ${tell(explanation)}`,
  about: { task },
  movable: kind === 'left-out' ? stepOfTask(task) : undefined,
})

export function notesOfStep(step: PlacedStep): Note[] {
  const note = (kind: Note['kind'], why: string | undefined): Note[] =>
    why ? [{ kind, text: `${describeMove(step)} (${step.robot}): ${why}`, about: { step: step.id } }] : []
  return [...note('held-up', step.heldUp && tell(step.heldUp)), ...note('late', describeLateness(step))]
}

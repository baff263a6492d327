import type { ProposedMove } from '@shared/api/console'
import type { TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { useConsole } from '../../stores/console'

/** A task that is due within this time is urgent. */
const DUE_SOON_MS = 10 * 60_000

const STATE_ORDER = { pending: 0, next: 1, 'under-way': 2, idle: 3 }

export const isDueSoon = ({ dueAt }: TaskRecord, now: number): boolean =>
  dueAt !== undefined && Date.parse(dueAt) - now < DUE_SOON_MS

/** Smaller numbers first, compared in turn: tasks that are due soon, then by priority, then by age. */
export const taskRank = (task: TaskRecord, now: number): number[] => [
  isDueSoon(task, now) ? Date.parse(task.dueAt!) : Number.MAX_SAFE_INTEGER,
  -(task.priority ?? 0),
  readyAt(task),
]

export function sortByRank<Item>(items: readonly Item[], rankOf: (item: Item) => number[]): Item[] {
  return items
    .map((item) => ({ item, rank: rankOf(item) }))
    .sort((a, b) => a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ item }) => item)
}

/** Robots about to run flat come first, then what needs a decision: urgent tasks, needed charges, other tasks, the rest. */
export function moveRank(move: ProposedMove): number[] {
  const core = useConsole()
  const { battery = 100, at = '' } = core.robotsById.get(move.robot) ?? {}
  const isCaredFor = move.action === 'stay' ? core.stationsById.get(at)?.kind === 'charger' : move.state === 'under-way'
  if (battery < core.config.settings.criticalBattery && !isCaredFor) return [-1, battery]
  const state = STATE_ORDER[move.state]
  const task = move.action === 'task' ? core.tasksById.get(move.target ?? '') : undefined
  if (!task) return move.kind === 'charge' ? [state, 1, battery] : [state, 3]
  const isUrgent = isDueSoon(task, core.state.now) || (task.priority ?? 0) > 0
  return [state, isUrgent ? 0 : 2, ...taskRank(task, core.state.now)]
}

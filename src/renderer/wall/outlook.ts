import { computed, type ComputedRef } from 'vue'
import type { TaskRecord } from '@shared/records'
import { useQuery } from '../client/query'
import { useRefresh } from '../client/refresh'
import { useConsole } from '../stores/console'

const AHEAD_MS = 30 * 60_000
const REFRESH_MS = 3_000

export interface Delivery {
  task: TaskRecord
  robot?: string
  at?: number
  lateSeconds: number
}

/** The deliveries of the next half hour, the first first, and the tasks that are or will be late, the latest first. */
export function useOutlook(): { next: ComputedRef<Delivery[]>; late: ComputedRef<Delivery[]> } {
  const core = useConsole()
  const { data, reload } = useQuery('schedule.expected', () => ({}))
  useRefresh(reload, REFRESH_MS)

  const deliveries = computed(() => {
    const expected = new Map(data.value?.map((times) => [times.task, times]))
    return core.state.tasks.map((task): Delivery => {
      const { robot, deliveryAt: at } = expected.get(task.id) ?? {}
      const lateMs = task.dueAt ? Math.max(at ?? 0, core.state.now) - Date.parse(task.dueAt) : 0
      return { task, robot, at, lateSeconds: Math.floor(lateMs / 1_000) }
    })
  })
  return {
    next: computed(() =>
      deliveries.value.filter(({ at = Infinity }) => at <= core.state.now + AHEAD_MS).sort((a, b) => a.at! - b.at!),
    ),
    late: computed(() =>
      deliveries.value.filter(({ lateSeconds }) => lateSeconds > 0).sort((a, b) => b.lateSeconds - a.lateSeconds),
    ),
  }
}

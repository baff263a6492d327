import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { ScheduleOverride, ScheduleOverridePrice } from '@shared/api/schedule'
import { useQuery } from '../../../client/query'

/** Each price costs the core a check by the solver, so what the pointer only passes over is not priced. */
const SETTLE_MS = 150

export interface Pricing {
  /** Only ever of the override as it is now. */
  price: ComputedRef<ScheduleOverridePrice | undefined>
  error: ComputedRef<string | undefined>
  reload(): Promise<void>
}

export function usePrice(override: () => ScheduleOverride | undefined): Pricing {
  const settled = shallowRef(override())
  watch(
    () => JSON.stringify(override()),
    (_, __, onCleanup) => {
      settled.value = undefined
      const timer = setTimeout(() => (settled.value = override()), SETTLE_MS)
      onCleanup(() => clearTimeout(timer))
    },
  )
  const query = useQuery('schedule.price', () => settled.value && { override: settled.value })
  return {
    price: computed(() => (query.current.value ? query.data.value : undefined)),
    error: query.error,
    reload: query.reload,
  }
}

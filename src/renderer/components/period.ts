import { computed, shallowRef, type WritableComputedRef } from 'vue'
import { useConsole } from '../stores/console'

export interface PeriodChoice {
  day: string
  shift?: string
}

/** A day or a shift. While it is today, it follows the site's clock past midnight. */
export function usePeriod(): WritableComputedRef<PeriodChoice> {
  const core = useConsole()
  const day = shallowRef<string>()
  const shift = shallowRef<string>()
  return computed({
    get: () => ({
      day: day.value ?? core.today,
      shift: core.config.operations.shifts.find(({ name }) => name === shift.value)?.name,
    }),
    set(next) {
      // A night shift belongs to the day on which it began, so it stays chosen when midnight comes.
      day.value = next.day === core.today && !next.shift ? undefined : next.day
      shift.value = next.shift
    },
  })
}

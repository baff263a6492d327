import { computed, watch, type Ref, type WritableComputedRef } from 'vue'
import { useReview } from './review'

/** The selected robots as a table's row keys. A robot that is selected elsewhere is scrolled into view. */
export function useSelectedRows(
  table: Readonly<Ref<{ reveal(key: string): void } | null>>,
  rows: () => { key: string; robot: string }[],
): WritableComputedRef<string[]> {
  const review = useReview()
  let chosenHere: unknown

  const keys = computed({
    get() {
      const robots = new Set(review.selection.robots)
      return robots.size ? rows().flatMap(({ key, robot }) => (robots.has(robot) ? key : [])) : []
    },
    set(next) {
      const chosen = new Set(next)
      chosenHere = review.selection = { robots: rows().flatMap(({ key, robot }) => (chosen.has(key) ? robot : [])) }
    },
  })

  watch(
    [() => review.selection, table],
    ([selection]) => {
      const row = selection === chosenHere ? undefined : rows().find(({ robot }) => robot === selection.robots.at(-1))
      if (row) table.value?.reveal(row.key)
    },
    { flush: 'post' },
  )
  return keys
}

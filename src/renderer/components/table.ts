import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { compareText } from '../i18n/format'

export interface Column<Row> {
  /** Also names the slot that may draw the cell. */
  key: string
  label: string
  /** Pixels. Columns without a width share what is left, in proportion to `share`. */
  width?: number
  share?: number
  /** The cell's text, where no slot draws it. */
  text?: (row: Row) => string | undefined
  /** What to sort by, if not by `text`; false for a column that does not sort. */
  sort?: ((row: Row) => string | number | undefined) | false
  end?: boolean
  hideLabel?: boolean
}

export interface Sorting {
  key: string
  descending: boolean
}

export const sortValueOf = <Row>({ sort, text }: Column<Row>): Exclude<Column<Row>['sort'], false> =>
  sort === false ? undefined : (sort ?? text)

/** Rows without a value come last, whichever the direction. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: Column<Row> | undefined,
  descending = false,
): readonly Row[] {
  const valueOf = column && sortValueOf(column)
  if (!valueOf) return rows
  const direction = descending ? -1 : 1
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
      return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a), String(b)))
    })
    .map(({ row }) => row)
}

export interface Line<Row> {
  key: string
  row: Row
  /** The row has left the list, and only keeps its place until the table may move again. */
  gone?: boolean
}

/** The rows in the order that they had before: those that left keep their place, and new ones join at the end. */
function holdStill<Row>(before: Line<Row>[], now: Line<Row>[]): Line<Row>[] {
  const fresh = new Map(now.map((line) => [line.key, line]))
  const kept = before.map((line) => fresh.get(line.key) ?? { ...line, gone: true })
  for (const { key } of before) fresh.delete(key)
  return [...kept, ...fresh.values()]
}

/** `lines`, but holding still for as long as `held` and `arrangement`, which the user sets, stays the same. */
export function useStillLines<Row>(
  lines: () => Line<Row>[],
  held: () => boolean,
  arrangement: () => unknown,
): ComputedRef<Line<Row>[]> {
  const shown = shallowRef(lines())
  watch([lines, held, arrangement], ([now, holding, arranged], [, , arrangedBefore]) => {
    shown.value = holding && arranged === arrangedBefore ? holdStill(shown.value, now) : now
  })
  return computed(() => shown.value)
}

/** A pointer that rests this long has been left there, and must not keep a list from showing what is new. */
const ABANDONED_MS = 15_000

export function usePointerPresence(): { present: Ref<boolean>; moved(): void; left(): void } {
  const present = shallowRef(false)
  let timer: ReturnType<typeof setTimeout> | undefined
  const left = (): void => void (present.value = false)

  function moved(): void {
    present.value = true
    clearTimeout(timer)
    timer = setTimeout(left, ABANDONED_MS)
  }

  return { present, moved, left }
}

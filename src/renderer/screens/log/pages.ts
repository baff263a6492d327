import { shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import type { Input, Output } from '@shared/api'
import { useQuery, type Query } from '../../client/query'
import { useRefresh } from '../../client/refresh'

export const PAGE_SIZE = 200

/** A log, one page at a time. A new query starts at the first page. */
export function usePages<Name extends 'log.page' | 'log.steps'>(
  name: Name,
  query: ComputedRef<Omit<Input<Name>, 'offset' | 'limit'>>,
  refreshMs: number,
): Query<Output<Name>, Input<Name>> & { offset: ShallowRef<number> } {
  const offset = shallowRef(0)
  watch(
    () => JSON.stringify(query.value),
    () => (offset.value = 0),
  )
  const pages = useQuery(name, () => ({ ...query.value, offset: offset.value, limit: PAGE_SIZE }) as Input<Name>)
  // Later pages stay as they are: each new row would push them along while they are being read.
  useRefresh(() => offset.value === 0 && pages.reload(), refreshMs)
  return { ...pages, offset }
}

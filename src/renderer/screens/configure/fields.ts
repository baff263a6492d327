import type { Operations } from '@shared/operations'
import type { Config } from '@shared/scenario'
import { fieldsOf } from '../../components/forms'
import { useDraft } from './draft'

/** The fields of one part of the draft, for `v-model`. */
export function useDraftFields<Name extends 'site' | 'operations'>(name: Name): Config[Name] {
  const draft = useDraft()
  return fieldsOf(
    () => draft.config[name],
    (next) => draft.change({ [name]: next }),
  )
}

/** The same for a group of fields within the operations. */
export function useOperationsGroup<Name extends 'approval' | 'demand'>(name: Name): Operations[Name] {
  const operations = useDraftFields('operations')
  return fieldsOf(
    () => operations[name],
    (next) => (operations[name] = next),
  )
}

import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { studySchema, type Draft, type StudyRequest } from '@shared/api/what-if'
import { fieldChanges } from '@shared/config-changes'
import { message, type Message } from '@shared/messages'
import type { Config } from '@shared/scenario'
import { listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { carryOver } from '../configure/carry-over'
import { t } from './texts'

export const draftOf = ({ settings, operations }: Config): Draft => ({
  settings,
  engine: operations.engine,
  extraRobots: 0,
  closedChargers: [],
})

export const openChargers = ({ site }: Config): string[] =>
  site.stations.filter(({ kind, closed }) => kind === 'charger' && !closed).map(({ id }) => id)

/** What adopting the draft would change. */
export function changesIn(draft: Draft, saved: Config): Message[] {
  const closing = openChargers(saved).filter((id) => draft.closedChargers.includes(id))
  return [
    ...fieldChanges(saved.settings, draft.settings),
    ...fieldChanges({ engine: saved.operations.engine }, { engine: draft.engine }),
    ...(closing.length ? [message('change.closed', { things: t('chargers'), names: listSome(closing) })] : []),
  ]
}

/** The question that is being put together. It follows the saved settings wherever it does not differ from them. */
export const useWhatIf = defineStore('what-if', () => {
  const core = useConsole()
  const draft = shallowRef(draftOf(core.config))
  const request = shallowRef<StudyRequest>(studySchema.parse({}))

  watch([() => core.state.site.id, () => core.config], ([site, config], [siteBefore, before]) => {
    if (site !== siteBefore) {
      draft.value = draftOf(config)
      request.value = studySchema.parse({})
      return
    }
    const { merged } = carryOver(draftOf(before), draft.value, draftOf(config))
    const open = openChargers(config)
    draft.value = { ...merged, closedChargers: merged.closedChargers.filter((id) => open.includes(id)) }
  })

  return { draft, request }
})

import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch, type WritableComputedRef } from 'vue'
import { changesBetween } from '@shared/config-changes'
import { roleToChange } from '@shared/roles'
import type { Config } from '@shared/scenario'
import { call } from '../../client/call'
import { useConsole } from '../../stores/console'
import { may } from '../../stores/role'
import { carryOver } from './carry-over'

const MOST_UNDONE = 200

/** A configuration as edited, and the saved one that the editing began with. */
interface Edit {
  base: Config
  config: Config
}

const editOf = (saved: Config): Edit => ({ base: saved, config: saved })

/** The one draft that all tabs edit. It follows what others save meanwhile, and waits while another site is open. */
export const useDraft = defineStore('draft', () => {
  const core = useConsole()
  const present = shallowRef(editOf(core.config))
  const past = shallowRef<Edit[]>([])
  const future = shallowRef<Edit[]>([])
  /** Somebody else saved while there were changes here; `clashed` if they changed one of the same values. */
  const overtaken = shallowRef<{ clashed: boolean }>()
  /** Counts up when the draft is dropped, and with it whatever is half typed. */
  const generation = shallowRef(0)
  const ofOtherSites = shallowReactive(new Map<number, Edit>())
  let typingIn: Element | undefined

  const config = computed(() => present.value.config)
  const changes = computed(() => changesBetween(present.value.base, present.value.config))

  /** Returns whether a value that the edit changes has been changed by someone else too. */
  function resume(edit: Edit): boolean {
    const { merged, clashed } = carryOver(edit.base, edit.config, core.config)
    present.value = { base: core.config, config: merged }
    typingIn = undefined
    return clashed
  }

  function forgetHistory(): void {
    past.value = []
    future.value = []
    overtaken.value = typingIn = undefined
  }

  watch([() => core.state.site.id, () => core.config], ([site], [siteBefore]) => {
    const { base } = present.value
    if (site === siteBefore) {
      const clashed = resume(present.value) || Boolean(overtaken.value?.clashed)
      if (!changes.value.length) overtaken.value = undefined
      else if (changesBetween(base, core.config).length) overtaken.value = { clashed }
      return
    }
    if (changes.value.length) ofOtherSites.set(siteBefore, present.value)
    forgetHistory()
    if (resume(ofOtherSites.get(site) ?? editOf(core.config))) overtaken.value = { clashed: true }
    ofOtherSites.delete(site)
    generation.value++
  })

  // What one account has typed must not be saved in the name of the next.
  watch(
    () => core.state.role && core.state.operator,
    (_, before) => {
      if (!before) return
      ofOtherSites.clear()
      discard()
      forgetHistory()
    },
  )

  /** All that is typed into one field in a row is one step to undo. */
  function change(parts: Partial<Config>): void {
    if (!may('engineer') && !may(roleToChange(config.value, { ...config.value, ...parts }))) return
    const field = document.activeElement?.closest('textarea, input:not([type=checkbox], [type=file], [list])')
    if (!field || field !== typingIn) past.value = [...past.value.slice(1 - MOST_UNDONE), present.value]
    typingIn = field ?? undefined
    future.value = []
    present.value = { ...present.value, config: { ...config.value, ...parts } }
  }
  addEventListener('focusout', () => (typingIn = undefined))

  function step(from: typeof past, to: typeof past): void {
    const edit = from.value.at(-1)
    if (!edit) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, present.value]
    resume(edit)
  }

  /** Can be undone. */
  function discard(): void {
    change({})
    present.value = editOf(core.config)
    overtaken.value = undefined
    generation.value++
  }

  async function save(): Promise<number> {
    const sent = config.value
    const { version } = await call('config.save', {
      config: sent,
      basedOn: core.configVersion,
      site: core.state.site.id,
    })
    // The news of this version is still on its way, and must not be taken for somebody else's.
    if (core.configVersion < version) present.value = { base: sent, config: config.value }
    forgetHistory()
    return version
  }

  const unsavedSites = computed(() => {
    const edits = [...(changes.value.length ? [present.value] : []), ...ofOtherSites.values()]
    return edits.map(({ base }) => base.site.name)
  })
  // In Electron `beforeunload` would keep the window open without a word.
  if (window.desktop) watch(unsavedSites, window.desktop.reportUnsaved)
  else addEventListener('beforeunload', (event) => unsavedSites.value.length && event.preventDefault())

  const part = <Name extends keyof Config>(name: Name): WritableComputedRef<Config[Name]> =>
    computed({ get: () => config.value[name], set: (value) => change({ [name]: value }) })

  return {
    config,
    changes,
    overtaken,
    generation,
    site: part('site'),
    settings: part('settings'),
    operations: part('operations'),
    floorPlan: part('floorPlan'),
    /** Those of the robots, and those that only the draft's stations know. */
    robotTypes: computed(() => {
      const ofStations = config.value.site.stations.flatMap((station) => station.robotTypes ?? [])
      return [...new Set([...core.robotTypes, ...ofStations])].sort()
    }),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    change,
    undo: () => step(past, future),
    redo: () => step(future, past),
    discard,
    save,
  }
})

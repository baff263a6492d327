import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { ProposedMove } from '@shared/api/console'
import { tell } from '../../i18n'
import { matchesSearch } from '../../i18n/format'
import { describeMove } from '../../i18n/words'
import { useConsole } from '../../stores/console'

export const TABS = ['proposal', 'waiting', 'jobs', 'rejected'] as const

export const FILTERS = {
  all: () => true,
  pending: (move) => move.state === 'pending',
  task: (move) => move.action === 'task',
  charge: (move) => move.action === 'charge',
  park: (move) => move.action === 'park',
  idle: (move) => move.state === 'idle',
} satisfies Record<string, (move: ProposedMove) => boolean>

/** What needs a decision comes first. */
const STATE_ORDER = { pending: 0, next: 1, 'under-way': 2, idle: 3 }

/** Robots, or else one station or waiting task. The map and the tables share it. */
export interface Selection {
  robots: string[]
  station?: string
  task?: string
}

/** What the supervisor is looking at on the dispatch screen. */
export const useReview = defineStore('review', () => {
  const core = useConsole()
  const tab = shallowRef<(typeof TABS)[number]>('proposal')
  const search = shallowRef('')
  const filter = shallowRef<keyof typeof FILTERS>('all')
  const selection = shallowRef<Selection>({ robots: [] })

  const moves = computed(() =>
    (core.state.proposal?.moves ?? []).toSorted((a, b) => STATE_ORDER[a.state] - STATE_ORDER[b.state]),
  )
  const pending = computed(() => moves.value.filter(FILTERS.pending))

  function found(move: ProposedMove): boolean {
    if (!search.value) return true
    const type = core.robotsById.get(move.robot)?.type
    return matchesSearch(search.value, move.robot, type, describeMove(move), tell(move.explanation))
  }
  const shown = computed(() => moves.value.filter((move) => FILTERS[filter.value](move) && found(move)))
  const shownPending = computed(() => shown.value.filter(FILTERS.pending))

  /** For each robot that makes room, those that wait for it. */
  const dependants = computed(() => {
    const pairs = pending.value.flatMap(({ robot, dependsOn = [] }) => dependsOn.map((first) => ({ first, robot })))
    return Map.groupBy(pairs, ({ first }) => first)
  })

  watch(tab, () => (search.value = ''))
  watch(
    () => core.state.site.id,
    () => (selection.value = { robots: [] }),
  )

  return {
    tab,
    search,
    filter,
    selection,
    moves,
    pending,
    shown,
    shownPending,
    selectedPending: computed(() => {
      const robots = new Set(selection.value.robots)
      return shownPending.value.filter(({ robot }) => robots.has(robot))
    }),
    moveOf: computed(() => new Map(moves.value.map((move) => [move.robot, move]))),
    jobs: computed(() => core.state.robots.flatMap(({ order, ...robot }) => (order ? { ...robot, order } : []))),
    dependantsOf: (robot: string): string[] => dependants.value.get(robot)?.map((pair) => pair.robot) ?? [],
  }
})

import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { ProposedMove } from '@shared/api/console'
import type { Choice, WaitingTask } from '@shared/plan'
import type { TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { tell } from '../../i18n'
import { matchesSearch } from '../../i18n/format'
import { describeMove } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'
import { moveRank, sortByRank, taskRank } from './urgency'

export const TABS = ['proposal', 'waiting', 'jobs', 'rejected'] as const

export const FILTERS = {
  all: () => true,
  pending: (move) => move.state === 'pending',
  task: (move) => move.action === 'task',
  charge: (move) => move.action === 'charge',
  park: (move) => move.action === 'park',
  idle: (move) => move.state === 'idle',
} satisfies Record<string, (move: ProposedMove) => boolean>

/** An open task, with the plan's reason for giving it no robot, or the move that the plan has for it. */
export interface WaitingRow extends TaskRecord, Partial<Pick<WaitingTask, 'explanation' | 'impossible'>> {
  move?: ProposedMove
}

export function whyItWaits({ explanation, move }: WaitingRow): string {
  if (move) return t(move.state === 'next' ? 'waitsForRobot' : 'waitsForApproval', { robot: move.robot })
  return explanation ? tell(explanation) : t('waitsForRound')
}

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

  /** The override that is being looked at, for the map to show. */
  const considered = shallowRef<Choice>()

  const moves = computed(() => sortByRank(core.state.proposal?.moves ?? [], moveRank))
  const pending = computed(() => moves.value.filter(FILTERS.pending))

  const waiting = computed(() => {
    const { tasks, proposal, now } = core.state
    const reasons = new Map(proposal?.waiting.map((each) => [each.task, each]))
    const offers = new Map(moves.value.filter(FILTERS.task).map((move) => [move.target, move]))
    const rows = tasks
      .filter((task) => task.state === 'open' && (readyAt(task) <= now || reasons.has(task.id) || offers.has(task.id)))
      .map((task): WaitingRow => {
        const { explanation, impossible } = reasons.get(task.id) ?? {}
        return { ...task, explanation, impossible, move: offers.get(task.id) }
      })
    return sortByRank(rows, (row) => [row.impossible ? 0 : 1, ...taskRank(row, now)])
  })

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
    waiting,
    considered,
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

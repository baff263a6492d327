import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Lane, ScheduleView, StepView } from '@shared/api/schedule'
import { useQuery } from '../../client/query'
import { compareText, matchesSearch } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { currentScreen } from '../../stores/navigation'
import { isTroubled, type PlacedStep } from './steps'

export const FILTERS = {
  all: () => true,
  busy: ({ steps }) => steps.length > 0,
  changed: ({ steps }) => steps.some((step) => step.isNew),
  troubled: ({ steps }) => steps.some(isTroubled),
} satisfies Record<string, (lane: Lane) => boolean>

/** The first of these that the schedule has is what counts: a step, a task with or without a step, a robot. */
export interface Selection {
  step?: string
  task?: string
  robot?: string
}

/** The schedule as it is shown, and what the supervisor is looking at in it. */
export const useSchedule = defineStore('schedule', () => {
  const core = useConsole()
  const search = shallowRef('')
  const filter = shallowRef<keyof typeof FILTERS>('all')
  const selection = shallowRef<Selection>({})
  /** Set during a drag, so that nothing moves under the pointer. */
  const isFrozen = shallowRef(false)
  const view = shallowRef<ScheduleView>()

  const query = useQuery('schedule.get', () =>
    core.state.schedule && currentScreen.value === 'schedule' ? {} : undefined,
  )
  watch([() => core.state.schedule?.version, () => core.state.site.opening, () => !core.outage], query.reload)
  watch([query.data, isFrozen], ([latest]) => isFrozen.value || (view.value = latest))
  watch(
    () => core.state.site.id,
    () => (selection.value = {}),
  )

  /** Nothing that lies ahead is approved. Marking or listing what is new would then say nothing, as all of it is. */
  const isFirst = computed(
    () => !view.value?.lanes.some(({ steps }) => steps.some(({ state }) => state === 'approved')),
  )
  const lanes = computed(() => {
    const sorted = view.value?.lanes.toSorted((a, b) => compareText(a.robot, b.robot)) ?? []
    return isFirst.value
      ? sorted.map((lane) => ({ ...lane, steps: lane.steps.map(({ isNew, ...step }) => step) }))
      : sorted
  })
  const steps = computed(() =>
    lanes.value.flatMap(({ robot, steps }) => steps.map((step): PlacedStep => ({ ...step, robot }))),
  )

  function isFound(robot: string, step?: StepView): boolean {
    if (!search.value) return true
    return matchesSearch(search.value, robot, core.robotsById.get(robot)?.type, step?.target, step?.from, step?.to)
  }
  const shownLanes = computed(() =>
    lanes.value
      .filter(FILTERS[filter.value])
      .filter(({ robot, steps }) => isFound(robot) || steps.some((step) => isFound(robot, step))),
  )

  const selectedStep = computed(() => {
    const { step, task } = selection.value
    return (
      steps.value.find(({ id }) => id === step) ??
      steps.value.find(({ action, target }) => action === 'task' && target === task)
    )
  })
  const selectedTask = computed(() => core.tasksById.get(selection.value.task ?? ''))
  const selectedLane = computed(() => {
    const robot = selectedStep.value?.robot ?? (selectedTask.value ? undefined : selection.value.robot)
    return lanes.value.find((lane) => lane.robot === robot)
  })

  /** Selects from outside the lanes, and lifts a search or filter that would hide the result. */
  function show(wanted: Selection): void {
    selection.value = wanted
    if (selectedLane.value && shownLanes.value.includes(selectedLane.value)) return
    search.value = ''
    filter.value = 'all'
  }

  return {
    view,
    error: query.error,
    reload: query.reload,
    isFrozen,
    search,
    filter,
    lanes,
    shownLanes,
    steps,
    isFirst,
    selection,
    selectedStep,
    selectedTask,
    selectedLane,
    isFound,
    show,
  }
})

import { computed, type ComputedRef } from 'vue'
import type { OptionsOf, OverrideOption } from '@shared/api/review'
import type { Choice } from '@shared/plan'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import { describeMove } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { robotState } from '../plant/robot-state'
import { choiceKey } from './choices'
import { useReview } from './review'
import { t } from './texts'

const REFRESH_MS = 1_000
const THOROUGH_REFRESH_MS = 5_000

export type Goal = Omit<Choice, 'robot'>

/** One line of the override dialog. */
export interface Candidate extends OverrideOption {
  name: string
  note: string
}

const joined = (...notes: (string | false | undefined)[]): string => notes.filter(Boolean).join(' · ')

function asTargets(options: OverrideOption[]): Candidate[] {
  const core = useConsole()
  const proposed = new Map(useReview().moves.map((move) => [`${move.action} ${move.target}`, move.robot]))
  const occupants = new Map(core.state.robots.map((each) => [each.order ? each.order.destination : each.at, each.id]))
  return options.map((option) => {
    const { action, target } = option
    const task = action === 'task' ? core.tasksById.get(target ?? '') : undefined
    const occupant = action === 'charge' || action === 'park' ? occupants.get(target) : undefined
    const rival = action === 'wait' ? undefined : proposed.get(`${action} ${target}`)
    const note = joined(
      task && `${task.from} → ${task.to}`,
      occupant && t('takenBy', { robot: occupant }),
      rival && t('proposedFor', { robot: rival }),
    )
    return { ...option, name: describeMove(option), note }
  })
}

function asRobots(options: OverrideOption[]): Candidate[] {
  const { moveOf } = useReview()
  return options.flatMap((option) => {
    const robot = useConsole().robotsById.get(option.robot)
    if (!robot) return []
    const move = moveOf.get(robot.id)
    const doing = move && move.state !== 'next' ? describeMove(move) : robotState(robot).text
    return { ...option, name: robot.id, note: joined(robot.type, doing) }
  })
}

/** The nearest first and the impossible last. A quick answer is shown at once, and the solver's fills in what it left open. */
export function useCandidates(of: OptionsOf): {
  candidates: ComputedRef<Candidate[] | undefined>
  error: ComputedRef<string | undefined>
} {
  const quick = useQuery('override.options', () => ({ of }))
  const isOpen = computed(() => quick.data.value?.some(({ verdict }) => verdict === 'open'))
  const thorough = useQuery('override.options', () => (isOpen.value ? { of, thorough: true } : undefined))
  useRefresh(quick.reload, REFRESH_MS)
  useRefresh(thorough.reload, THOROUGH_REFRESH_MS)

  const candidates = computed(() => {
    const settled = new Map(thorough.data.value?.map((option) => [choiceKey(option), option]))
    const options = quick.data.value
      ?.map((option) => {
        const { verdict, why } = (option.verdict === 'open' && settled.get(choiceKey(option))) || option
        return { ...option, verdict, why }
      })
      .sort((a, b) => Number(a.verdict === 'hard') - Number(b.verdict === 'hard'))
    return options && ('robot' in of ? asTargets(options) : asRobots(options))
  })
  return { candidates, error: quick.error }
}

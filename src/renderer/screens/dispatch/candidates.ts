import type { Choice } from '@shared/plan'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { robotState } from '../plant/robot-state'
import { useReview } from './review'
import { t } from './texts'

export type Goal = Omit<Choice, 'robot'>

/** One line of the override dialog. Whether it is allowed is for the core to say. */
export interface Candidate {
  choice: Choice
  name: string
  note: string
}

/** Everything that a robot might be told to do: open tasks, then chargers and parking places, the nearest first. */
export function targetsFor(id: string): Candidate[] {
  const core = useConsole()
  const robot = core.robotsById.get(id)
  if (!robot) return []
  const proposed = new Map(useReview().moves.map((move) => [`${move.action} ${move.target}`, move.robot]))
  const occupants = new Map(core.state.robots.map((each) => [each.order ? each.order.destination : each.at, each.id]))

  function candidate(goal: Goal, ...notes: (string | false | undefined)[]): Candidate {
    const rival = proposed.get(`${goal.action} ${goal.target}`)
    const promise = rival !== undefined && goal.action !== 'wait' && t('proposedFor', { robot: rival })
    return {
      choice: { robot: id, ...goal },
      name: describeMove(goal),
      note: [...notes, promise].filter(Boolean).join(' · '),
    }
  }

  const tasks = core.state.tasks
    .filter(({ state }) => state === 'open')
    .map((task) => candidate({ action: 'task', target: task.id }, `${task.from} → ${task.to}`))
  const docks = (['charger', 'parking'] as const).flatMap((kind) =>
    core.config.site.stations
      .filter((station) => station.kind === kind && station.id !== robot.at)
      .sort((a, b) => Math.hypot(a.x - robot.x, a.y - robot.y) - Math.hypot(b.x - robot.x, b.y - robot.y))
      .map(({ id: target, closed }) => {
        const occupant = occupants.get(target)
        const taken = occupant !== undefined && t('takenBy', { robot: occupant })
        return candidate({ action: kind === 'charger' ? 'charge' : 'park', target }, closed && word('closed'), taken)
      }),
  )
  const rest = candidate(robot.at === undefined ? { action: 'wait' } : { action: 'stay', target: robot.at })
  return [rest, ...tasks, ...docks]
}

/** Every robot, the free ones first. */
export function robotsFor(goal: Goal): Candidate[] {
  const { moveOf } = useReview()
  return useConsole()
    .state.robots.toSorted((a, b) => Number(moveOf.has(b.id)) - Number(moveOf.has(a.id)))
    .map((robot) => {
      const move = moveOf.get(robot.id)
      const note = [robot.type, move && move.state !== 'next' ? describeMove(move) : robotState(robot).text]
      return { choice: { robot: robot.id, ...goal }, name: robot.id, note: note.filter(Boolean).join(' · ') }
    })
}

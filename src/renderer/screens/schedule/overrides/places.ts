import type { Lane } from '@shared/api/schedule'
import { formatTime } from '../../../i18n/format'
import { describeMove } from '../../../i18n/words'
import { isAhead } from '../steps'
import { t } from '../texts'

/** A place in a robot's order: before one of its steps, or else at the end. */
export interface Drop {
  robot: string
  before?: string
}

/** Where a step can go in a lane, for a select. The step that is being `moved` does not count. */
export function placesIn(lane: Lane | undefined, moved?: string): { value: string | undefined; label: string }[] {
  const ahead = lane?.steps.filter((step) => isAhead(step) && step.id !== moved) ?? []
  return [
    ...ahead.map((step, index) => ({
      value: step.id,
      label: t(index ? 'before' : 'firstBefore', { step: describeMove(step), time: formatTime(step.start) }),
    })),
    { value: undefined, label: t(ahead.length ? 'last' : 'next') },
  ]
}

/** Where the step is now, if a robot has it. */
export function placeOf(lanes: Lane[], step: string): Drop | undefined {
  const lane = lanes.find(({ steps }) => steps.some(({ id }) => id === step))
  const later = lane?.steps.slice(lane.steps.findIndex(({ id }) => id === step) + 1)
  return lane && { robot: lane.robot, before: later?.find(isAhead)?.id }
}

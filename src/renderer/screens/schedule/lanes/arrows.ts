import type { Lane, StepView } from '@shared/api/schedule'
import type { Selection } from '../schedule'

const PAGE_LANES = 10
const LANES_BY_KEY: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_LANES,
  PageDown: PAGE_LANES,
}

function nearest(steps: StepView[], at: number): StepView | undefined {
  const gap = ({ start }: StepView): number => Math.abs(start - at)
  return steps.reduce((best, step) => (best && gap(best) <= gap(step) ? best : step), steps.at(0))
}

/** Where a key takes the selection, if it is one that moves it. A lane begins with its robot; its steps follow. */
export function selectionAfter(key: string, lanes: Lane[], robot?: string, step?: string): Selection | undefined {
  const row = lanes.findIndex((lane) => lane.robot === robot)
  const steps = lanes[row]?.steps ?? []
  const column = steps.findIndex(({ id }) => id === step)
  const columnsByKey: Partial<Record<string, number>> = {
    ArrowLeft: column - 1,
    ArrowRight: Math.min(column + 1, steps.length - 1),
    Home: -1,
    End: steps.length - 1,
  }
  const [down, along] = [LANES_BY_KEY[key], columnsByKey[key]]
  if (!lanes.length || (down ?? along) === undefined) return undefined
  if (row < 0) return { robot: lanes[0].robot }
  if (along !== undefined) return { robot, step: steps[along]?.id }

  const lane = lanes[Math.max(0, Math.min(lanes.length - 1, row + (down ?? 0)))]
  return { robot: lane.robot, step: column < 0 ? undefined : nearest(lane.steps, steps[column].start)?.id }
}

import type { StepView } from '@shared/api/schedule'

export interface BatteryPoint {
  at: number
  battery: number
}

/** The battery from now to the end of the last step. Only the ends of steps are planned; between them it is straight. */
export function forecast(present: BatteryPoint, steps: StepView[]): BatteryPoint[] {
  const points = [present]
  for (const { action, start, arrive, end, battery } of steps) {
    const last = points[points.length - 1]
    const changesAt = Math.max(last.at, action === 'charge' ? arrive : start)
    points.push({ at: changesAt, battery: last.battery }, { at: Math.max(changesAt, end), battery })
  }
  return points
}

export const lowestStep = (steps: StepView[]): StepView | undefined =>
  steps.reduce((lowest, step) => (lowest && lowest.battery <= step.battery ? lowest : step), steps.at(0))

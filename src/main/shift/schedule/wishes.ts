import type { StepRecord } from '@shared/records'
import type { FixedStep } from '@shared/schedule'
import { choiceOf } from '../execution/orders'
import type { Plant, Wishes } from './request'
import type { Timetable } from './timetable'

/** What the queued steps and the last schedule ask of the next one. `keeps` says which steps may not move. */
export function wishesOf(
  plant: Plant,
  keeps: (step: StepRecord) => unknown,
  last?: Timetable,
): Omit<Wishes, 'without'> {
  const queued = plant.steps.allQueued()
  const planned = [...(last?.lanes(plant).values() ?? [])].flat()
  const times = new Map(planned.map(({ record, start, battery }) => [record?.id, { start, battery }]))
  const fixedStepOf = ({ id, action, target, notBefore, toBattery, reason }: StepRecord): FixedStep => ({
    ...{ key: id, action, target, notBefore, toBattery, reason },
    ...times.get(id),
  })
  const byRobot = <Step extends { robot: string }>(
    steps: Step[],
    asFixed: (step: Step) => FixedStep,
  ): [string, FixedStep[]][] =>
    Array.from(
      Map.groupBy(steps, ({ robot }) => robot),
      ([robot, own]) => [robot, own.map(asFixed)],
    )
  const previous = last
    ? byRobot(planned, ({ action, target, start, battery }) => ({ action, target, start, battery }))
    : byRobot(queued, fixedStepOf)
  return {
    fixed: new Map(
      byRobot(
        queued.filter((step) => keeps(step) || step.actualStart !== undefined),
        fixedStepOf,
      ),
    ),
    first: queued.filter(({ first }) => first).map(choiceOf),
    previous: previous.map(([robot, steps]) => ({ robot, steps })),
  }
}

import type { StepView } from '@shared/api/schedule'
import { tell } from '../../i18n'
import { formatDuration, formatTime } from '../../i18n/format'
import { describeMove } from '../../i18n/words'
import { t } from './texts'

/** A step with the robot that has it. */
export interface PlacedStep extends StepView {
  robot: string
}

/** What an override can give to a robot: a step, or a task that has none. */
export type Movable = Pick<StepView, 'id' | 'action' | 'target'>

export const stepOfTask = (task: string): Movable => ({ id: `task:${task}`, action: 'task', target: task })

export const isAhead = ({ state }: StepView): boolean => state === 'approved' || state === 'proposed'
export const isTroubled = ({ lateSeconds, heldUp }: StepView): boolean => Boolean(lateSeconds || heldUp)

export const describeWay = ({ from, to }: Pick<StepView, 'from' | 'to'>): string | undefined =>
  from === undefined ? undefined : `${from} → ${to}`

/** In whole minutes rounded up, as the revision's differences give it. */
export const formatLateness = (seconds: number): string =>
  seconds > 60 ? formatDuration(60 * Math.ceil(seconds / 60)) : '1\u00a0min'

export function describeLateness({ lateSeconds, dueAt, end }: StepView): string | undefined {
  if (!lateSeconds) return undefined
  const by = formatLateness(lateSeconds)
  return dueAt === undefined ? t('lateBy', { by }) : t('lateWhy', { by, end: formatTime(end), due: formatTime(dueAt) })
}

/** All that a bar shows by its place and look, in words. */
export function describeStep(step: StepView): string {
  const parts = [
    describeMove(step),
    describeWay(step),
    `${formatTime(step.start)}–${formatTime(step.end)}`,
    t(`state.${step.state}`),
    step.isNew && t('new'),
    step.byHand && t('byHand'),
    describeLateness(step),
    step.heldUp && `${t('heldUp')}: ${tell(step.heldUp)}`,
  ]
  return parts.filter(Boolean).join(' · ')
}

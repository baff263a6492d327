import { message, type Message } from '@shared/messages'
import type { Gap, Plan } from '@shared/plan'
import type { Settings } from '@shared/settings'
import { isDistance, LEVELS } from './levels'

/** How far a plan with these costs can be from the best, given costs than which no plan is better. */
export function gapOf(policy: Settings['policy'], costs: number[], floor: number[]): Gap | null {
  const levels = LEVELS[policy]
  const differing = costs.findIndex((cost, nth) => cost !== floor[nth])
  const nth = differing < 0 ? levels.length - 1 : differing
  return floor[nth] > -Infinity ? { level: levels[nth], atMost: costs[nth] - floor[nth] } : null
}

export function describeGap(gap: Gap | null, score: Plan['score']): Message {
  if (!gap) return message('plan.gap-unknown')
  const { level, atMost } = gap
  const ours = score[level]!
  const share = atMost / ((isDistance(level) ? ours : ours + atMost) || 1)
  const amounts = { level: message(`level.${level}`), percent: Math.ceil(10_000 * share) / 100 }
  return isDistance(level)
    ? message('plan.gap-metres', { ...amounts, metres: atMost / 100 })
    : message('plan.gap-points', amounts)
}

import { message, type Message } from '@shared/messages'
import type { FixedStep, Schedule } from '@shared/schedule'
import type { Settings } from '@shared/settings'

/** The rules of a schedule, under the names that encodings/schedule.lp gives them, each with its wording. */
const WORDING = {
  unknown_robot: 'rule.unknown-robot',
  unknown_target: 'rule.unknown-target',
  out_of_service: 'step.out-of-service',
  not_created: 'rule.not-created',
  held: 'step.held',
  twice: 'step.twice',
  closed: 'step.closed',
  robot_type: 'step.robot-type',
  not_a_charger: 'rule.not-a-charger',
  not_a_parking_place: 'rule.not-a-parking-place',
  zone_limit: 'step.zone-closed',
  pinned: 'step.pinned',
  banned: 'step.banned',
  no_route: 'step.no-route',
  overlap: 'step.overlap',
  too_fast: 'step.too-fast',
  early: 'step.early',
  kept_free: 'step.kept-free',
  too_empty: 'step.too-empty',
  below_reserve: 'step.below-reserve',
  out_of_reach: 'step.out-of-reach',
  wrong_battery: 'step.wrong-battery',
  leaves_charger: 'step.leaves-charger',
  charge_first: 'step.charge-first',
  same_kind: 'step.same-kind',
  occupied: 'step.occupied',
  // These two come up only while steps are being given their times.
  no_charger: 'step.no-charger',
  in_the_way: 'step.in-the-way',
} as const

export type StepRule = keyof typeof WORDING
export type BrokenStep = Schedule['dropped'][number]

export function brokenStep(rule: StepRule, robot: string, step: FixedStep, settings: Settings): BrokenStep {
  const explanation: Message = message(WORDING[rule], {
    robot,
    target: step.target ?? '',
    limit: settings.reserveBattery,
  })
  return { rule, soft: false, robot, step, explanation }
}

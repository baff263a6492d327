import { say, type Message } from '@shared/messages'
import { SOFT_RULES, type Choice } from '@shared/plan'
import type { Pin, Robot, Scenario } from '@shared/scenario'
import type { Planner } from '../../planning/round/planner'
import { choiceOf } from '../execution/orders'
import { isFree } from '../planning/present-scenario'

function carryingOn({ id, trip, at }: Robot, { site }: Scenario): Choice {
  const station = site.stations.find((station) => station.id === (trip ?? at))
  if (!station || station.closed) return { robot: id, action: 'wait' }
  if (trip === undefined) return { robot: id, action: 'stay', target: at }
  return { robot: id, action: station.kind === 'charger' ? 'charge' : 'park', target: trip }
}

async function brokenRules(planner: Planner, present: Scenario, choices: Choice[]): Promise<Message[]> {
  const chosen = new Map(choices.map((choice) => [choice.robot, choiceOf(choice)]))
  const pins = present.robots
    .filter(isFree)
    .map((robot): Pin => ({ ...(chosen.get(robot.id) ?? carryingOn(robot, present)), waive: [...SOFT_RULES] }))
  const { violations } = await planner.plan({ ...present, pins, bans: [] }, { engine: 'guided' })
  return violations.filter(({ rule }) => rule === 'site_rule').map(({ explanation }) => explanation)
}

/**
 * The site rules that these choices would break if all other robots carried on as they are.
 * A rule may couple robots, so part of a sound plan can break it. One that is broken without them is not their fault.
 */
export async function siteRulesBrokenBy(planner: Planner, present: Scenario, choices: Choice[]): Promise<Message[]> {
  const broken = await brokenRules(planner, present, choices)
  if (!broken.length) return []
  const anyway = new Set((await brokenRules(planner, present, [])).map((rule) => say(rule)))
  return broken.filter((rule) => !anyway.has(say(rule)))
}

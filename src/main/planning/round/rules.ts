import { SOFT_RULES, type Action, type SoftRule } from '@shared/plan'
import type { Station } from '@shared/site'
import { admits } from '../../routing/geometry'
import { NONE, type Round, type RoundRobot, type RoundTask, type Assignment } from './round'
import { targetIdOf } from './assignments'

// The rules on a single move, under the names that encodings/moves.lp gives them. They are split by what they depend
// on, so that the list of candidates can ask once for each robot and once for each target, and not for each pair.

export type MoveRule =
  | SoftRule
  | 'not_automatic'
  | 'has_job'
  | 'finishing'
  | 'not_created'
  | 'held'
  | 'closed'
  | 'robot_type'
  | 'wrong_kind'
  | 'no_route'
  | 'below_reserve'
  | 'out_of_reach'
  | 'not_standing'
  | 'standing'
  | 'banned'

export const isSoft = (rule: string): rule is SoftRule => (SOFT_RULES as readonly string[]).includes(rule)

/** What forbids this robot an action, whatever its target. */
export function robotRules({ settings, stations }: Round, robot: RoundRobot, action: Action): MoveRule[] {
  const { battery, onCharger, source } = robot
  const here = robot.free ? robot.here : NONE
  const broken: MoveRule[] = []
  if ((source.mode ?? 'automatic') !== 'automatic') broken.push('not_automatic')
  if (source.job) broken.push('has_job')
  if (action === 'wait' && here !== NONE) broken.push('standing')
  if (action === 'task' && battery < settings.criticalBattery) broken.push('below_critical')
  if ((action === 'task' || action === 'park') && onCharger && battery < settings.resumeBattery) {
    broken.push('below_resume')
  }
  if (action === 'park' && onCharger && !settings.yieldCharger && battery < settings.chargedBattery) {
    broken.push('below_charged')
  }
  if (action === 'charge' || action === 'park') {
    if (robot.finishing) broken.push('finishing')
    if (here !== NONE && stations[here].kind === kindFor(action)) broken.push('same_kind')
  }
  return broken
}

const kindFor = (action: 'charge' | 'park'): Station['kind'] => (action === 'charge' ? 'charger' : 'parking')

/** What keeps robots of a type from a charger or parking place, wherever they are. */
export function stationRules(round: Round, station: number, type: string | undefined): MoveRule[] {
  const broken: MoveRule[] = []
  if (round.stationHolders.has(station)) broken.push('held')
  if (round.stations[station].closed) broken.push('closed')
  if (!admits(round.stations[station], type)) broken.push('robot_type')
  return broken
}

/** What keeps robots of a type from a task, wherever they are, routes aside. */
export function taskRules({ stations }: Round, task: RoundTask, type: string | undefined): MoveRule[] {
  const from = stations[task.from]
  const to = stations[task.to]
  const broken: MoveRule[] = []
  if (task.future) broken.push('not_created')
  if (task.holder) broken.push('held')
  if (from.closed || to.closed) broken.push('closed')
  if (!admits(task.source, type) || !admits(from, type) || !admits(to, type)) broken.push('robot_type')
  return broken
}

/**
 * Centimetres that the battery must last after the pick-up: to the drop, and on to a charger if one can be reached.
 * `Infinity` if no way leads to the drop. Without drain their number does not matter, and is not measured.
 */
export function onwardWay({ ways, stations, settings }: Round, task: RoundTask, type: string | undefined): number {
  if (!settings.drainPerKm) return ways.leads(task.from, task.to, type) ? 0 : Infinity
  const home = ways.toCharger(task.to, type)
  return ways.centimetres(stations[task.from], stations[task.to], type) + (home < Infinity ? home : 0)
}

export function isPinned(round: Round, assignment: Assignment): boolean {
  const { pin } = assignment.robot
  return pin?.action === assignment.action && (pin.action === 'wait' || pin.target === targetIdOf(round, assignment))
}

/** A pin is the later word, so it lifts a ban on the same move. */
export function isBanned(round: Round, assignment: Assignment): boolean {
  const { bans } = assignment.robot
  if (!bans || isPinned(round, assignment)) return false
  const id = targetIdOf(round, assignment)
  return bans.some(({ action, target }) => action === assignment.action && (action === 'wait' || target === id))
}

/** Every rule that this move breaks by itself, less those that its pin waives. */
export function brokenRules(round: Round, assignment: Assignment): MoveRule[] {
  const { robot, action, target, centimetres } = assignment
  const broken = robotRules(round, robot, action)
  if (action === 'task') {
    broken.push(...taskRules(round, round.tasks[target], robot.type))
    const trip = centimetres + onwardWay(round, round.tasks[target], robot.type)
    if (trip === Infinity) broken.push('no_route')
    else if (trip > robot.range) broken.push('below_reserve')
  } else if (action === 'charge' || action === 'park') {
    broken.push(...stationRules(round, target, robot.type))
    if (round.stations[target].kind !== kindFor(action)) broken.push('wrong_kind')
    if (centimetres === Infinity) broken.push('no_route')
    else if (centimetres > robot.reach) broken.push('out_of_reach')
  } else if (action === 'stay' && (target !== robot.here || !robot.free)) broken.push('not_standing')
  if (isBanned(round, assignment)) broken.push('banned')

  const waived: readonly string[] | undefined = robot.pin?.waive
  return waived && isPinned(round, assignment) ? broken.filter((rule) => !waived.includes(rule)) : broken
}

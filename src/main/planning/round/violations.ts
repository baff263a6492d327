import { message, type Message } from '@shared/messages'
import type { Violation } from '@shared/plan'
import type { Station } from '@shared/site'
import { admits } from '../../routing/geometry'
import type { Limits } from './limits'
import { NONE, type Round, type Assignment } from './round'
import { brokenRules, isSoft, onwardWay, type MoveRule } from './rules'
import { claimOf, targetIdOf } from './assignments'

function stationsUsed({ stations, tasks }: Round, { action, target }: Assignment): Station[] {
  return action === 'task' ? [stations[tasks[target].from], stations[tasks[target].to]] : [stations[target]]
}

/** Rounded down, so that a battery just below a threshold is never shown as equal to it. */
const shownPercent = (percent: number): number => Math.floor(percent * 10 + 1e-6) / 10

function wordRule(round: Round, assignment: Assignment, rule: MoveRule): Message {
  const { settings, tasks, stations } = round
  const { source, type, here } = assignment.robot
  const robot = source.id
  const battery = shownPercent(source.battery)
  const target = targetIdOf(round, assignment) ?? ''
  const used = (centimetres: number): number => (settings.drainPerKm * centimetres) / 100_000

  switch (rule) {
    case 'not_automatic':
      return message(source.mode === 'offline' ? 'rule.offline' : 'rule.manual', { robot })
    case 'has_job':
      return message('rule.has-job', { robot, job: source.job!.target })
    case 'finishing':
      return message('rule.finishing', { robot })
    case 'not_created':
      return message('rule.not-created', { target })
    case 'held': {
      const holder =
        assignment.action === 'task' ? tasks[assignment.target].holder : round.stationHolders.get(assignment.target)
      return message('rule.held', { target, holder: holder!.source.id })
    }
    case 'closed':
      return message('rule.closed', { station: stationsUsed(round, assignment).find(({ closed }) => closed)!.id })
    case 'robot_type': {
      const { id, robotTypes } =
        stationsUsed(round, assignment).find((one) => !admits(one, type)) ?? tasks[assignment.target].source
      return message('rule.robot-type', { robot, target: id, types: robotTypes!.join(', ') || '–' })
    }
    case 'wrong_kind':
      return message(assignment.action === 'charge' ? 'rule.not-a-charger' : 'rule.not-a-parking-place', { target })
    case 'no_route': {
      const [first, second] = stationsUsed(round, assignment)
      return assignment.centimetres === Infinity
        ? message('rule.no-route', { robot, station: first.id })
        : message('rule.no-route-onward', { robot, from: first.id, to: second.id })
    }
    case 'below_reserve': {
      const left = shownPercent(
        source.battery - used(assignment.centimetres + onwardWay(round, tasks[assignment.target], type)),
      )
      return message('rule.below-reserve', { robot, target, left, limit: settings.reserveBattery })
    }
    case 'out_of_reach':
      return message('rule.out-of-reach', { robot, target, battery, needed: used(assignment.centimetres) })
    case 'not_standing':
      return message('rule.not-standing', { robot, target })
    case 'standing':
      return message('rule.standing', { robot, station: stations[here].id })
    case 'banned':
      return message('rule.banned', { robot })
    case 'below_critical':
      return message('rule.below-critical', { robot, battery, limit: settings.criticalBattery })
    case 'below_resume':
      return message('rule.below-resume', { robot, battery, limit: settings.resumeBattery })
    case 'below_charged':
      return message('rule.below-charged', { robot, battery, limit: settings.chargedBattery })
    case 'same_kind':
      return message(assignment.action === 'charge' ? 'rule.on-charger' : 'rule.on-parking', {
        robot,
        station: stations[here].id,
      })
  }
}

export function moveViolation(round: Round, assignment: Assignment, rule: MoveRule): Violation {
  return { rule, soft: isSoft(rule), robot: assignment.robot.source.id, explanation: wordRule(round, assignment, rule) }
}

export function moveViolations(round: Round, assignment: Assignment): Violation[] {
  return brokenRules(round, assignment).map((rule) => moveViolation(round, assignment, rule))
}

/** `assignment` asks for the task or place that `other` has. */
export function sharedViolation(round: Round, assignment: Assignment, other: Assignment): Violation {
  const robot = assignment.robot.source.id
  const params = { robot, target: targetIdOf(round, assignment)!, other: other.robot.source.id }
  const explanation = message(other.action === 'stay' ? 'rule.occupied' : 'rule.shared', params)
  return { rule: 'shared', soft: false, robot, explanation }
}

export function limitViolation(limits: Limits, limit: number, freeRobots: number): Violation {
  const { id, zone, max } = limits.all[limit]
  const count = freeRobots + limits.heldCounts[limit]
  return { rule: 'zone_limit', soft: false, explanation: message('rule.zone-limit', { limit: id, zone, max, count }) }
}

/** The moves that ask for a task or place which an earlier move, or a robot that stays, already has. */
export function clashes(round: Round, assignments: Assignment[]): Map<Assignment, Assignment> {
  const owners = new Map<number, Assignment>()
  const found = new Map<Assignment, Assignment>()
  for (const assignment of assignments)
    if (assignment.action === 'stay' && assignment.target === assignment.robot.here)
      owners.set(assignment.target, assignment)
  for (const assignment of assignments) {
    const claim = claimOf(round, assignment)
    if (claim === NONE) continue
    const owner = owners.get(claim)
    if (!owner) owners.set(claim, assignment)
    else if (owner.robot !== assignment.robot) found.set(assignment, owner)
  }
  return found
}

/** Every rule of the model that these moves break, alone or together. */
export function violationsOf(round: Round, limits: Limits, assignments: Assignment[]): Violation[] {
  const ofFree = assignments.filter(({ robot }) => robot.free)
  const counts = limits.counts(ofFree)
  return [
    ...assignments.flatMap((assignment) => moveViolations(round, assignment)),
    ...[...clashes(round, assignments)].map(([assignment, other]) => sharedViolation(round, assignment, other)),
    ...limits.exceeded(ofFree).map((limit) => limitViolation(limits, limit, counts[limit])),
  ]
}

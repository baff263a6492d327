import type { Action } from '@shared/plan'
import { NONE, slotTest, type Round, type RoundRobot, type Assignment } from '../planning/round/round'
import { onwardWay } from '../planning/round/rules'
import { measuredAssignment, stationOf, assignmentOf } from '../planning/round/assignments'
import { FactList, numbering } from './fact-list'
import type { SiteRules } from './site-rules/compile'
import { addSiteFacts } from './site-rules/vocabulary'

// Writes a round as the facts that encodings/input.lp describes. No text of the user's gets into them.

const THRESHOLDS = ['critical', 'busy', 'resume', 'idle', 'charged'] as const

/** Thousandths of a percent, nudged upwards where rounding would make two different levels equal. */
function batteryScale({ settings, robots }: Round): (percent: number) => number {
  const levels = [...THRESHOLDS.map((name) => settings[`${name}Battery`]), ...robots.map(({ battery }) => battery)]
  const scale = new Map<number, number>()
  let last = -1
  for (const level of [...new Set(levels)].sort((a, b) => a - b)) {
    last = Math.max(last + 1, Math.round(1000 * level))
    scale.set(level, last)
  }
  return (percent) => scale.get(percent)!
}

const termOf = ({ robot, action, target }: Assignment): string =>
  `${robot.index},${action},${action === 'wait' ? 'none' : target}`

export const moveAtom = (assignment: Assignment): string => `move(${termOf(assignment)})`

/** Reads atoms that begin like `move(R,A,X)` back, into the order of the robots. */
export function assignmentsOfAtoms(round: Round, atoms: string[]): Assignment[] {
  const assignments = atoms.map((atom) => {
    const [robot, action, target] = atom.slice(atom.indexOf('(') + 1, -1).split(',')
    return measuredAssignment(
      round,
      round.robots[Number(robot)],
      action as Action,
      action === 'wait' ? NONE : Number(target),
    )
  })
  return assignments.sort((a, b) => a.robot.index - b.robot.index)
}

class RoundFacts {
  private readonly facts = new FactList()
  private readonly type = numbering<string | undefined>()
  private readonly zone = numbering<string>()
  private readonly stations = new Set<number>()
  private readonly tasks = new Set<number>()
  private readonly onwardKnown = new Set<number>()

  constructor(
    private readonly round: Round,
    private readonly rules: SiteRules | undefined,
  ) {
    const { facts } = this
    const { settings, scenario } = round
    const battery = batteryScale(round)
    const inSlot = slotTest(scenario)
    facts.add('policy', settings.policy)
    for (const name of THRESHOLDS) facts.add('threshold', `${name},${battery(settings[`${name}Battery`])}`)
    if (settings.yieldCharger) facts.add('yield_charger', '')
    for (const robot of round.robots) {
      facts.add('robot', `${robot.index},${this.type(robot.type)},${battery(robot.battery)}`)
      if (inSlot(robot.source.id)) facts.add('in_slot', robot.index)
      this.addState(robot)
      this.addWishes(robot)
    }
    for (const assignment of round.held) {
      if (assignment.action !== 'stay') facts.add('job', termOf(assignment))
      if (rules || scenario.site.limits?.length) this.useTarget(assignment)
    }
    scenario.site.limits?.forEach((limit, index) => {
      facts.add('limit', `${index},${this.zone(limit.zone)},${limit.max}`)
      this.addTypes(`limit(${index})`, limit)
    })
  }

  /** Adds what the rules need to judge and score this move. */
  addWays(assignment: Assignment): void {
    const { robot, action, target, centimetres } = assignment
    this.useTarget(assignment)
    if (action === 'wait' || action === 'stay') return
    if (centimetres < Infinity)
      this.facts.add('way', `${robot.index},${stationOf(this.round, assignment)},${centimetres}`)
    if (action !== 'task') return
    const key = this.type(robot.type) * this.round.tasks.length + target
    if (this.onwardKnown.has(key)) return
    this.onwardKnown.add(key)
    const onward = onwardWay(this.round, this.round.tasks[target], robot.type)
    if (onward < Infinity) this.facts.add('onward', `${target},${this.type(robot.type)},${onward}`)
  }

  addMove(predicate: 'move' | 'shortlist', assignment: Assignment): void {
    this.facts.add(predicate, termOf(assignment))
  }

  private useTarget({ action, target }: Assignment): void {
    if (action !== 'wait') (action === 'task' ? this.tasks : this.stations).add(target)
  }

  /** Ends with the tasks and stations that have been mentioned. */
  text(): string {
    const { facts, round, rules } = this
    const zonesMatter = rules || round.scenario.site.limits?.length
    for (const index of this.tasks) {
      const { from, to, rank, future, source } = round.tasks[index]
      facts.add('task', `${index},${from},${to},${rank}`)
      if (future) facts.add('future', index)
      this.addTypes(`task(${index})`, source)
      this.stations.add(from).add(to)
    }
    for (const index of this.stations) {
      const station = round.stations[index]
      if (station.kind !== 'transfer') facts.add('station', `${index},${station.kind}`)
      if (station.closed) facts.add('closed', index)
      if (zonesMatter && station.zone !== undefined) facts.add('zone', `${index},${this.zone(station.zone)}`)
      this.addTypes(`station(${index})`, station)
    }
    if (rules) addSiteFacts(facts, round, rules, this.zone)
    return facts.text()
  }

  private addState({ index, source, free, finishing, here, range, reach, delay, needRank }: RoundRobot): void {
    const { facts, round } = this
    const named = round.stationIndex.get(source.at ?? '') ?? NONE
    // Whether a closed station counts is for the rules to say.
    const at = free && !finishing && round.stations[named]?.closed ? named : here
    if (at !== NONE) {
      facts.add('at', `${index},${at}`)
      this.stations.add(at)
    }
    if (round.settings.drainPerKm || range < 0) facts.add('range', `${index},${range},${reach}`)
    if (source.mode && source.mode !== 'automatic') facts.add('mode', `${index},${source.mode}`)
    if (needRank) facts.add('need_rank', `${index},${needRank}`)
    if (finishing) facts.add('finishing', `${index},${delay}`)
    else if (delay) facts.add('turning', `${index},${delay}`)
    if (source.slotServed) facts.add('slot_served', index)
    if (source.toppedUp) facts.add('topped_up', index)
  }

  private addWishes(robot: RoundRobot): void {
    const { facts, round } = this
    if (robot.trip !== NONE) facts.add('trip', `${robot.index},${robot.trip}`)
    const pin = robot.pin && assignmentOf(round, robot, robot.pin)
    if (pin) facts.add('pin', termOf(pin))
    for (const rule of robot.pin?.waive ?? []) facts.add('waive', `${robot.index},${rule}`)
    for (const choice of robot.bans ?? []) {
      const ban = assignmentOf(round, robot, choice)
      if (ban) facts.add('ban', termOf(ban))
    }
  }

  private addTypes(thing: string, { robotTypes }: { robotTypes?: string[] }): void {
    if (robotTypes) this.facts.add('restricted', thing)
    for (const type of robotTypes ?? []) this.facts.add('admits', `${thing},${this.type(type)}`)
  }
}

/** The facts for one plan, or for a search among some moves: only what these moves use. */
export function factsOfMoves(
  round: Round,
  predicate: 'move' | 'shortlist',
  assignments: Assignment[],
  rules?: SiteRules,
): string {
  const facts = new RoundFacts(round, rules)
  for (const assignment of assignments) {
    facts.addMove(predicate, assignment)
    facts.addWays(assignment)
  }
  return facts.text()
}

/** The whole round, with the way from every free robot to every task and place: the rules alone say what is allowed. */
export function factsOfRound(round: Round, rules?: SiteRules): string {
  const facts = new RoundFacts(round, rules)
  for (const robot of round.free) {
    round.checkTime()
    for (const { index } of round.tasks) facts.addWays(measuredAssignment(round, robot, 'task', index))
    round.stations.forEach(({ kind }, index) => {
      if (kind !== 'transfer')
        facts.addWays(measuredAssignment(round, robot, kind === 'charger' ? 'charge' : 'park', index))
    })
  }
  return facts.text()
}

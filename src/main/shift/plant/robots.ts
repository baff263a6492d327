import { isDeepStrictEqual } from 'node:util'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { refusal } from '@shared/faults'
import { message } from '@shared/messages'
import type { RobotRecord } from '@shared/records'
import { robotFactsSchema, type RobotFacts } from '@shared/scenario'
import { robotFaults } from '@shared/validate'
import { apart } from '../../routing/geometry'
import { withChargingMarks } from '../state/charging-memory'
import type { CommandParts } from '../parts'
import { goesToStation } from '../planning/proposal'

/** A robot this near a station's centre may still be said to stand on it. */
const STANDING_METRES = 1

const FACTS = robotFactsSchema.keyof().options

export const factsOf = (robot: RobotFacts): RobotFacts =>
  Object.fromEntries(FACTS.flatMap((key) => (robot[key] === undefined ? [] : [[key, robot[key]]]))) as RobotFacts

/** Adding, correcting and removing robots. */
export class Robots {
  constructor(private readonly parts: CommandParts) {}

  add(facts: RobotFacts): void {
    if (this.parts.ledger.robots.has(facts.id))
      throw new UserError(message('robot.exists', { id: facts.id }), 'conflict')
    this.put([facts])
  }

  edit(facts: RobotFacts): void {
    this.parts.ledger.robot(facts.id)
    this.put([facts])
  }

  /** Adds the robots that are new and corrects the others, all or none. Returns how many changed. */
  put(list: RobotFacts[]): number {
    const { ledger, caller } = this.parts
    const changed = list
      .map((facts) => this.consistent(factsOf(facts)))
      .filter((facts) => !ledger.robots.has(facts.id) || !isDeepStrictEqual(facts, factsOf(ledger.robot(facts.id))))
    if (!changed.length) return 0
    this.check(changed)
    ledger.commit(caller, () => changed.forEach((facts) => this.putOne(facts)))
    return changed.length
  }

  remove(id: string): void {
    const { ledger, fleet, caller } = this.parts
    if (ledger.orders.has(ledger.robot(id).id)) throw new UserError(message('robot.has-order', { id }), 'conflict')
    ledger.commit(caller, () => {
      ledger.removeRobot(id)
      ledger.remember({ rejections: ledger.memory.rejections.filter(({ robot }) => robot !== id) })
      ledger.log({ event: 'robot', robot: id, detail: message('log.robot-removed') })
      ledger.afterCommit(() => fleet.robotEdited(id))
    })
  }

  /** A robot out of service finishes what it is doing, and gets no further move. */
  setService(id: string, inService: boolean): void {
    const { ledger, fleet, caller } = this.parts
    const robot = ledger.robot(id)
    if (inService === !robot.outOfService) return
    ledger.commit(caller, () => {
      ledger.putRobot({ ...robot, outOfService: inService ? undefined : true, removedAt: undefined })
      if (robot.removedAt) ledger.afterCommit(() => fleet.robotEdited(id))
      ledger.log({ event: 'robot', robot: id, detail: message(inService ? 'log.in-service' : 'log.out-of-service') })
    })
  }

  /** Of position, station and node, the one that was corrected wins over those that were left as they stood. */
  private consistent(facts: RobotFacts): RobotFacts {
    const { ledger } = this.parts
    const before = ledger.robots.get(facts.id)
    const station = facts.at === undefined ? undefined : ledger.stations.get(facts.at)
    if (!before) return facts
    if (apart(before, facts) === 0) {
      if (!station || facts.at === before.at) return facts
      return factsOf({ ...facts, x: station.x, y: station.y, level: station.level, node: station.node })
    }
    const hasLeft = station && facts.at === before.at && apart(facts, station) > STANDING_METRES
    return factsOf({
      ...facts,
      at: hasLeft ? undefined : facts.at,
      node: facts.node === before.node ? undefined : facts.node,
    })
  }

  /** Refuses robots that do not fit the site and the rest of the fleet. */
  check(changed: RobotFacts[]): void {
    const { ledger } = this.parts
    const ids = new Set(changed.map(({ id }) => id))
    const others = [...ledger.robots.values()].filter(({ id }) => !ids.has(id))
    const robots = [...others, ...changed]
    if (robots.length > BOUNDS.robots) {
      throw new UserError(message('input.too-many', { count: robots.length, limit: BOUNDS.robots }))
    }
    const faults = [...robotFaults(robots, ledger.config.site, [])]
      .filter(({ path }) => (path[1] as number) >= others.length)
      .map(({ path, cause }) => ({
        path: [],
        cause: message('input.at', { place: robots[path[1] as number].id, cause }),
      }))
    if (faults.length) throw refusal(faults, undefined)
  }

  private putOne(facts: RobotFacts): void {
    const { ledger, orders, fleet } = this.parts
    const { id, x, y, battery } = facts
    const before = ledger.robots.get(id)
    const order = ledger.orders.get(id)
    if (order && fleet.kind === 'live' && !isDeepStrictEqual(before?.vda5050, facts.vda5050)) {
      throw new UserError(message('robot.has-order', { id }), 'conflict')
    }
    const { outOfService, removedAt, pin, servedSlot, toppedUp, telemetry } = before ?? ({} as Partial<RobotRecord>)
    ledger.putRobot(
      withChargingMarks(ledger, { ...facts, outOfService, removedAt, pin, servedSlot, toppedUp, telemetry }),
    )
    const detail = message(before ? 'log.robot-edited' : 'log.robot-added', { x, y, battery })
    ledger.log({ event: 'robot', robot: id, detail })
    if (order && fleet.kind === 'manual' && goesToStation(order)) {
      const station = ledger.station(order.target)
      if (facts.at === station.id || apart(facts, station) === 0) orders.advance(order, { step: 'done' })
      else if (facts.at !== undefined) orders.abandon(order, 'open')
    }
    ledger.afterCommit(() => fleet.robotEdited(id))
  }
}

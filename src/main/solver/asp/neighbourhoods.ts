import { claimOf } from '../../planning/round/assignments'
import { NONE, type Assignment, type RoundRobot } from '../../planning/round/round'
import { Dice } from '../../planning/schedule/dice'
import { assignmentsOfAtoms } from '../facts'
import type { Improver } from './improver'

const FEWEST_ROBOTS = 3
export const CONFLICTS_A_NEIGHBOURHOOD = 500

/** Frees a few robots at a time, keeps the moves of the rest, and has clingo solve that. */
export class Neighbourhoods {
  /** Grows while clingo gets to the end of such a search, and shrinks when it does not. */
  private size = 6
  private turn = 0
  private readonly dice = new Dice(1)

  constructor(
    private readonly improver: Improver,
    private readonly allowed: Assignment[],
  ) {}

  async searchNext(): Promise<void> {
    const { round, best } = this.improver
    if (!best) return
    const freed = new Set(this.nextRobots())
    const kept = assignmentsOfAtoms(round, best.atoms).filter(({ robot }) => !freed.has(robot))
    const claimed = new Set(kept.map((move) => claimOf(round, move)))
    claimed.delete(NONE)
    const open = this.allowed.filter((move) => freed.has(move.robot) && !claimed.has(claimOf(round, move)))
    const complete = await this.improver.searchAmong([...kept, ...open], CONFLICTS_A_NEIGHBOURHOOD)
    this.size = Math.max(FEWEST_ROBOTS, freed.size + (complete ? 1 : -1))
  }

  /** Robots that stand near each other can swap targets. Every other time they are any, for rules that tie far ones. */
  private nextRobots(): RoundRobot[] {
    const { free } = this.improver.round
    const centre = this.dice.pick(free).source
    const near = this.turn++ % 2 === 0
    return free
      .map((robot) => ({
        robot,
        key: near ? Math.hypot(robot.source.x - centre.x, robot.source.y - centre.y) : this.dice.fraction(),
      }))
      .sort((a, b) => a.key - b.key)
      .slice(0, this.size)
      .map(({ robot }) => robot)
  }
}

import { exchangeCost, linkCost } from './delays'
import type { Dice } from './dice'
import type { Draft } from './draft'
import { mayDo, type Item } from './problem'
import { positionAt, waysBefore, type Sequence } from './sequence'

/** One ruin takes runs of up to so many tasks from up to so many robots. */
const LONGEST_RUN = 4
const LONGEST_RUN_ALONE = 8
const MOST_ROBOTS = 4
/** A robot is near by its drive and, less so, by the time between. Chance stretches that, so others get a turn too. */
const NEARNESS = { timeWeight: 0.3, baseMs: 10_000, leastFactor: 0.2 }
/** How often ruined tasks go back by urgency rather than at random, and a partner for a swap is passed over. */
const SORT_CHANCE = 0.3
const PASS_CHANCE = 0.3
const EXCHANGE_TRIES = 60
const LONGEST_EXCHANGED = 6

export const byUrgency = (a: Item, b: Item): number =>
  (a.due === b.due ? 0 : a.due - b.due) || a.ready - b.ready || b.rank - a.rank

/** Decides which changes to the draft stay. */
export interface Judge {
  /** By how much the next change may raise the value. */
  allowance(): number
  /** Keeps the changes if they raise it by no more than this, and else undoes them. */
  settle(allowance: number): boolean
}

/** The changes that the search tries. Each begins at a task, its seed, and leaves fixed steps as they are. */
export class Moves {
  constructor(
    private readonly draft: Draft,
    private readonly dice: Dice,
    private readonly judge: Judge,
  ) {}

  inSomeOrder(items: Item[]): Item[] {
    const lot = this.dice.fraction()
    if (lot < SORT_CHANCE) return items.sort(byUrgency)
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.dice.below(last + 1)
      ;[items[last], items[other]] = [items[other], items[last]]
    }
    return items
  }

  /** Takes runs of tasks from the robots that are near a task, in place and in time. */
  ruin(seed: Item): Item[] {
    const { draft } = this
    const own: Sequence | undefined = draft.sequences[draft.robotOf[seed.index]]
    const time = own ? own.arrive[own.items.indexOf(seed)] : seed.ready
    const count = 1 + this.dice.below(MOST_ROBOTS)
    const near: { sequence: Sequence; position: number; away: number }[] = []
    for (const sequence of draft.sequences) {
      const { items, robot } = sequence
      if (!items.length) continue
      const position = Math.min(
        positionAt(sequence, own ? time : this.dice.fraction() * 2 * sequence.end.at(-1)!),
        items.length - 1,
      )
      const drive = Math.min(
        robot.travel.driveMs(waysBefore(sequence, position), seed.column),
        robot.travel.driveMs(robot.travel.waysFrom(items[position].to), seed.column),
      )
      const apart = drive + NEARNESS.timeWeight * Math.abs(sequence.arrive[position] - time)
      const away = sequence === own ? -1 : (apart + NEARNESS.baseMs) * (NEARNESS.leastFactor + this.dice.fraction())
      if (near.length === count && away >= near[count - 1].away) continue
      near.splice(near.findLastIndex((other) => other.away <= away) + 1, 0, { sequence, position, away })
      if (near.length > count) near.pop()
    }

    const longest = near.length > 1 ? LONGEST_RUN : LONGEST_RUN_ALONE
    return near.flatMap(({ sequence: { robot, items }, position }) => {
      const length = 1 + this.dice.below(Math.min(longest, items.length))
      const first = Math.max(0, Math.min(position - this.dice.below(length), items.length - length))
      const run = items.slice(first, first + length)
      const kept = items.toSpliced(first, length, ...run.filter(({ fixed }) => fixed))
      return kept.length < items.length && draft.assign(robot, kept) ? run.filter(({ fixed }) => !fixed) : []
    })
  }

  /** Lets two runs of tasks that follow each other change places. Ruin and recreate would tear them apart. */
  exchangeRuns(seed: Item): void {
    const { draft } = this
    const sequence: Sequence | undefined = draft.sequences[draft.robotOf[seed.index]]
    if (!sequence) return
    const { robot, items } = sequence
    const position = items.indexOf(seed)
    for (let tries = Math.min(items.length, EXCHANGE_TRIES); tries > 0; tries--) {
      const first = position - this.dice.below(LONGEST_EXCHANGED)
      const middle = first + 1 + this.dice.below(LONGEST_EXCHANGED)
      const last = middle + 1 + this.dice.below(LONGEST_EXCHANGED)
      if (first < 0 || last > items.length) continue
      const allowance = this.judge.allowance()
      if (!(exchangeCost(sequence, first, middle, last, allowance) < allowance)) continue
      const runs = [...items.slice(middle, last), ...items.slice(first, middle)]
      if (runs.some(({ fixed }) => fixed)) continue
      if (draft.assign(robot, items.toSpliced(first, runs.length, ...runs)) && this.judge.settle(allowance)) return
    }
  }

  /** Cuts one robot's sequence, and swaps what follows with the robot for which that looks best. */
  swapTails(seed: Item): void {
    const { draft } = this
    const one: Sequence | undefined = draft.sequences[draft.robotOf[seed.index]]
    if (!one) return
    const cut = one.items.indexOf(seed)
    const allowance = this.judge.allowance()
    let [other, otherCut, least] = [one, 0, allowance]
    for (const sequence of draft.sequences) {
      if (sequence === one || !mayDo(sequence.robot, seed)) continue
      const middle = positionAt(sequence, one.arrive[cut])
      for (let at = Math.max(0, middle - 1); at <= middle; at++) {
        const estimate = linkCost(sequence, at, one, cut) + linkCost(one, cut, sequence, at)
        if (estimate < least && this.dice.fraction() > PASS_CHANCE) [other, otherCut, least] = [sequence, at, estimate]
      }
    }
    if (other === one) return
    const [tail, otherTail] = [one.items.slice(cut), other.items.slice(otherCut)]
    const mayTake = ({ robot }: Sequence, items: Item[]): boolean =>
      items.every((item) => !item.fixed && mayDo(robot, item))
    if (!mayTake(other, tail) || !mayTake(one, otherTail)) return
    const swapped =
      draft.assign(one.robot, [...one.items.slice(0, cut), ...otherTail]) &&
      draft.assign(other.robot, [...other.items.slice(0, otherCut), ...tail])
    if (swapped) this.judge.settle(allowance)
    else draft.undo()
  }
}

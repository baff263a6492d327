import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { NONE } from '../round/round'
import { pushCost, pushRate } from './delays'
import type { Draft } from './draft'
import { Inserter } from './insertion'
import { mayDo, type Item } from './problem'
import { freeBefore, positionAt, waysBefore, type Sequence } from './sequence'

/** The temperature at the start and at the end, as shares of what a task costs on average. */
const HOT = 0.5
const COLD = 0.02
/** A search from a previous schedule starts cooler, so that it keeps most of it. */
const WARM = 0.1
/** One ruin takes runs of up to so many tasks from up to so many robots. */
const LONGEST_RUN = 4
const MOST_ROBOTS = 4
const LONGEST_RUN_ALONE = 12
const SWAPS_PER_RUIN = 4
const SKIP_CHANCE = 0.02

const byUrgency = (a: Item, b: Item): number =>
  (a.due === b.due ? 0 : a.due - b.due) || a.ready - b.ready || b.rank - a.rank
const rankSum = (items: Item[]): number => items.reduce((sum, { rank }) => sum + rank, 0)

/** Simulated annealing over two moves: ruin and recreate, and two robots swapping all that they do after some moment. */
export class Search {
  private readonly random: () => number
  private readonly inserter: Inserter
  /** The tasks that the search may move, and those of them that have no robot. */
  private readonly movable: Item[]
  private unplaced: Item[] = []
  private readonly inService: number[]
  private temperature = 0
  /** By how much the value of the draft exceeds that of the best one. */
  private excess = 0
  private best: Sequence[] = []

  constructor(
    private readonly draft: Draft,
    seed: number,
  ) {
    const generator = xoroshiro128plus(seed)
    // Neighbouring seeds begin alike.
    generator.jump()
    this.random = () => uniformFloat64(generator)
    this.inserter = new Inserter(draft, () => this.random() < SKIP_CHANCE)
    const { tasks, robots } = draft.problem
    this.movable = tasks.filter((item) => !item.fixed && robots.some((robot) => mayDo(robot, item)))
    this.inService = robots.filter(({ inService }) => inService).map(({ index }) => index)
  }

  /** More iterations than this find nothing more. */
  get enough(): number {
    return 100 * this.movable.length ** 2
  }

  /** Inserts every task that has no robot yet, the most urgent first. */
  build(checkTime: () => void): void {
    const { draft, inserter } = this
    const insertAll = (items: Item[]): Item[] => items.filter((item) => (checkTime(), !inserter.insert(item, true)))
    const open = this.movable.filter(({ index }) => draft.robotOf[index] === NONE).sort(byUrgency)
    this.unplaced = insertAll(open)
    // A robot that has been given work may have left its charger to another.
    if (this.unplaced.length < open.length) this.unplaced = insertAll(this.unplaced)
    draft.keep()
  }

  /** `progress` says, before each iteration, what share of the effort is spent. Returns the number of iterations. */
  improve(progress: (iterations: number) => number): number {
    const { draft } = this
    const placed = draft.sequences.reduce((sum, { items }) => sum + items.length, 0)
    const scale = draft.sequences.reduce((sum, { cost }) => sum + cost, 0) / Math.max(1, placed)
    const hot = draft.problem.request.previous ? WARM : HOT
    this.best = [...draft.sequences]
    let iterations = 0
    for (let spent; this.movable.length && (spent = progress(iterations)) < 1; iterations++) {
      this.temperature = scale * hot * (COLD / hot) ** spent
      this.ruinAndRecreate()
      for (let swap = 0; swap < SWAPS_PER_RUIN && this.inService.length > 1; swap++) this.swapTails()
      const { robot, stays, stranded } = draft.sequences[this.pick(this.inService)]
      if (stranded || stays.length) {
        draft.refresh(robot)
        this.settle(Infinity)
      }
    }
    draft.restore(this.best)
    return iterations
  }

  private below(limit: number): number {
    return Math.floor(this.random() * limit)
  }

  private pick<One>(list: One[]): One {
    return list[this.below(list.length)]
  }

  /** By how much the next change may raise the value. */
  private allowance(): number {
    return -this.temperature * Math.log(1 - this.random())
  }

  /** Keeps the changes to the draft if they raise its value by no more than this. */
  private settle(allowance: number, servesMore = false): boolean {
    const { draft } = this
    const rise = draft.rise()
    if (rise > allowance && !servesMore) {
      draft.undo()
      return false
    }
    draft.keep()
    this.excess += rise
    if (this.excess < -0.01 || servesMore) {
      this.best = [...draft.sequences]
      this.excess = 0
    }
    return true
  }

  private ruinAndRecreate(): void {
    const { draft, inserter, unplaced } = this
    const seed = this.pick(this.movable)
    const removed = this.ruin(seed)
    const retried = draft.robotOf[seed.index] === NONE && unplaced.includes(seed) ? [seed] : []
    const mayLose = rankSum(retried)
    const lost: Item[] = []
    for (const item of [...retried, ...this.inSomeOrder(removed)]) {
      if (inserter.insert(item, retried.length > 0 && item === seed)) continue
      lost.push(item)
      if (rankSum(lost) > mayLose) return draft.undo()
    }
    if (this.settle(this.allowance(), rankSum(lost) < mayLose) && retried.length) {
      this.unplaced = [...unplaced.filter((item) => item !== seed), ...lost]
    }
  }

  private inSomeOrder(items: Item[]): Item[] {
    const lot = this.random()
    if (lot < 0.3) return items.sort(byUrgency)
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[items[last], items[other]] = [items[other], items[last]]
    }
    return items
  }

  /** Takes runs of tasks from the robots that are near a task, in place and in time. */
  private ruin(seed: Item): Item[] {
    const { draft } = this
    const own: Sequence | undefined = draft.sequences[draft.robotOf[seed.index]]
    const time = own ? own.arrive[own.items.indexOf(seed)] : seed.ready
    const count = 1 + this.below(MOST_ROBOTS)
    const near: { sequence: Sequence; position: number; away: number }[] = []
    for (const sequence of draft.sequences) {
      const { items, robot } = sequence
      if (!items.length) continue
      const position = Math.min(
        positionAt(sequence, own ? time : this.random() * 2 * sequence.end.at(-1)!),
        items.length - 1,
      )
      const way = Math.min(
        waysBefore(sequence, position)[seed.column],
        robot.travel.waysFrom(items[position].to)[seed.column],
      )
      const apart = robot.travel.driveMs(way) + 0.3 * Math.abs(sequence.arrive[position] - time)
      const away = sequence === own ? -1 : (apart + 10000) * (0.2 + this.random())
      if (near.length === count && away >= near[count - 1].away) continue
      near.splice(near.findLastIndex((other) => other.away <= away) + 1, 0, { sequence, position, away })
      if (near.length > count) near.pop()
    }

    const longest = near.length > 1 ? LONGEST_RUN : LONGEST_RUN_ALONE
    return near.flatMap(({ sequence: { robot, items }, position }) => {
      const length = 1 + this.below(Math.min(longest, items.length))
      const first = Math.max(0, Math.min(position - this.below(length), items.length - length))
      const run = items.slice(first, first + length)
      const kept = items.toSpliced(first, length, ...run.filter(({ fixed }) => fixed))
      return kept.length < items.length && draft.assign(robot, kept) ? run.filter(({ fixed }) => !fixed) : []
    })
  }

  /** Cuts one robot's sequence, and swaps what follows with the robot for which that looks best. */
  private swapTails(): void {
    const { draft } = this
    const seed = this.pick(this.movable)
    const one: Sequence | undefined = draft.sequences[draft.robotOf[seed.index]]
    if (!one) return
    const cut = one.items.indexOf(seed)
    const allowance = this.allowance()
    let [other, otherCut, least] = [one, 0, allowance]
    for (const index of this.inService) {
      const sequence = draft.sequences[index]
      if (sequence === one || !mayDo(sequence.robot, seed)) continue
      const middle = positionAt(sequence, one.arrive[cut])
      for (let at = Math.max(0, middle - 1); at <= middle; at++) {
        const estimate = linkCost(sequence, at, one, cut) + linkCost(one, cut, sequence, at)
        if (estimate < least && this.random() > 0.3) [other, otherCut, least] = [sequence, at, estimate]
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
    if (swapped) this.settle(allowance)
    else draft.undo()
  }
}

/** About what it adds if the robot of `head`, after `cut` of its items, goes on with those of `tail` from `from`. */
function linkCost(head: Sequence, cut: number, tail: Sequence, from: number): number {
  if (from === tail.items.length) return 0
  const { column, ready } = tail.items[from]
  const way = waysBefore(head, cut)[column]
  const push = Math.max(freeBefore(head, cut) + head.robot.travel.driveMs(way), ready) - tail.arrive[from]
  const delay = push > 0 ? pushCost(tail, from, push, Infinity) : push * pushRate(tail, from)
  return way - waysBefore(tail, from)[column] + delay
}

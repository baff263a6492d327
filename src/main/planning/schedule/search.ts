import { NONE } from '../round/round'
import { Dice } from './dice'
import type { Draft } from './draft'
import { appendAll, Inserter } from './insertion'
import { byUrgency, Moves, type Judge } from './moves'
import { mayDo, type Item, type ScheduleRobot } from './problem'
import type { Sequence } from './sequence'
import { BATTERY_TOLERANCE } from './timing'

/** The temperature at the start and at the end, as shares of what a task costs on average. */
const HOT = 0.35
const COLD = 0.03
/** A search from a previous schedule starts cooler, so that it keeps most of it. */
const WARM = 0.1

/** A long schedule is annealed as a whole for a share of the effort, and then in stretches of so many tasks a robot. */
const STRETCH = { wholeShare: 0.3, tasks: 14, iterationsPerTask: 15, hot: 1.4 }

const SWAPS_PER_RUIN = 8
/** How often an insertion passes over a place. */
const SKIP_CHANCE = 0.02

/** Timing so many items takes a second or two. Beyond that, the first schedule is finished in a hurry. */
const BUILD_WORK = 20_000_000

const rankSum = (items: Item[]): number => items.reduce((sum, { rank }) => sum + rank, 0)

/** Simulated annealing over three moves: ruin and recreate, a swap of two robots' tails, and an exchange of two runs. */
export class Search implements Judge {
  private readonly dice: Dice
  private readonly moves: Moves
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
    this.dice = new Dice(seed)
    this.moves = new Moves(draft, this.dice, this)
    this.inserter = new Inserter(draft, () => this.dice.fraction() < SKIP_CHANCE)
    const { tasks, robots, settings } = draft.problem
    const lasts = ({ travel }: ScheduleRobot, { index }: Item): boolean =>
      travel.onward[index] * travel.drainPerCentimetre <= 100 - settings.reserveBattery + BATTERY_TOLERANCE
    this.movable = tasks.filter(
      (item) => !item.fixed && robots.some((robot) => mayDo(robot, item) && lasts(robot, item)),
    )
    this.inService = robots.filter(({ inService }) => inService).map(({ index }) => index)
  }

  /** More iterations than this find nothing more. */
  get enough(): number {
    return 100 * this.movable.length ** 2
  }

  /** Inserts every task that has no robot yet, the most urgent first. */
  build(checkTime: () => void): void {
    const { draft, inserter } = this
    const insertAll = (items: Item[]): Item[] => {
      const left: Item[] = []
      for (const [nth, item] of items.entries()) {
        checkTime()
        if (draft.timing.work > BUILD_WORK) return [...left, ...appendAll(draft, items.slice(nth))]
        if (!inserter.insert(item, true)) left.push(item)
      }
      return left
    }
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
    const temperatureAt = (share: number, start: number): number => scale * start * (COLD / start) ** share
    const stretch = STRETCH.tasks * this.inService.length
    const wholeShare = this.movable.length > 3 * stretch && hot === HOT ? STRETCH.wholeShare : 1
    this.best = [...draft.sequences]
    let iterations = 0
    for (let spent; this.movable.length && (spent = progress(iterations)) < wholeShare; iterations++) {
      this.iterate(this.movable, temperatureAt(spent / wholeShare, hot))
    }
    this.backToBest()

    // In a long schedule a gain at one time is offset by a loss at another, so short stretches are annealed by themselves.
    while (wholeShare < 1 && progress(iterations) < 1) {
      const seeds = this.someStretch(stretch)
      const length = STRETCH.iterationsPerTask * stretch
      for (let done = 0; done < length && progress(iterations) < 1; done++, iterations++) {
        this.iterate(seeds, temperatureAt(done / length, STRETCH.hot))
      }
      this.backToBest()
    }
    return iterations
  }

  private backToBest(): void {
    this.draft.restore(this.best)
    this.unplaced = this.movable.filter(({ index }) => this.draft.robotOf[index] === NONE)
    this.excess = 0
  }

  /** So many tasks that are begun one after another, and those without a robot. */
  private someStretch(length: number): Item[] {
    const timed = this.draft.sequences.flatMap(({ items, arrive }) =>
      items.map((item, nth) => ({ item, at: arrive[nth] })),
    )
    const first = Math.max(0, this.dice.below(timed.length + length / 2) - length)
    const items = timed
      .sort((a, b) => a.at - b.at)
      .slice(first, first + length)
      .map(({ item }) => item)
    const seeds = [...items.filter(({ fixed }) => !fixed), ...this.unplaced.slice(0, 1)]
    return seeds.length ? seeds : this.movable
  }

  /** Each move begins at one of the seeds. */
  private iterate(seeds: Item[], temperature: number): void {
    const { draft } = this
    this.temperature = temperature
    this.ruinAndRecreate(this.dice.pick(seeds))
    for (let swap = 0; swap < SWAPS_PER_RUIN && this.inService.length > 1; swap++)
      this.moves.swapTails(this.dice.pick(seeds))
    this.moves.exchangeRuns(this.dice.pick(seeds))
    const { robot, stays, stranded } = draft.sequences[this.dice.pick(this.inService)]
    if (stranded || stays.length) {
      draft.refresh(robot)
      this.settle(Infinity)
    }
  }

  allowance(): number {
    return -this.temperature * Math.log(1 - this.dice.fraction())
  }

  /** A draft that leaves less out is better whatever its value. */
  settle(allowance: number, servesMore = false): boolean {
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

  private ruinAndRecreate(seed: Item): void {
    const { draft, inserter, unplaced } = this
    const removed = this.moves.ruin(seed)
    const retried = draft.robotOf[seed.index] === NONE && unplaced.includes(seed) ? [seed] : []
    const mayLose = rankSum(retried)
    const lost: Item[] = []
    for (const item of [...retried, ...this.moves.inSomeOrder(removed)]) {
      if (inserter.insert(item, retried.length > 0 && item === seed)) continue
      lost.push(item)
      if (rankSum(lost) > mayLose) return draft.undo()
    }
    if (this.settle(this.allowance(), rankSum(lost) < mayLose) && retried.length) {
      this.unplaced = [...unplaced.filter((item) => item !== seed), ...lost]
    }
  }
}

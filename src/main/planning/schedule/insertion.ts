import { pushCost, pushRate } from './delays'
import type { Draft } from './draft'
import { mayDo, type Item } from './problem'
import { changeCost, freeBefore, lateCost, positionAt, waysBefore, type Sequence } from './sequence'

/** How many of the most promising places are timed in full, charges and all. */
const SHORTLIST = 4

/** After so many tasks that a robot cannot do, it is given none of those that follow. */
const MOST_FAILURES = 50

interface Opening {
  sequence: Sequence
  position: number
  /** What it would add if no charge had to change. */
  estimate: number
}

/** Cheapest insertion. `skips` may pass over a place now and then, so that the same tasks fall differently. */
export class Inserter {
  private openings: Opening[] = []
  private size = 0
  /** An opening must cost less than this to get on the shortlist. */
  private bound = Infinity

  constructor(
    private readonly draft: Draft,
    private readonly skips: () => boolean,
  ) {}

  /** With `thorough` it fails only after the best places with every robot have been tried. */
  insert(item: Item, thorough: boolean): boolean {
    // Mostly the best opening needs no other charges, and then no other can beat it.
    const [first] = this.list(item, 1, !thorough)
    const timed = first && this.time(item, first)
    let best = timed
    if (first && (!timed || this.riseOf(timed) > first.estimate + 1)) {
      best = this.bestOf(item, this.list(item, SHORTLIST, false, timed && this.riseOf(timed)), timed, first)
      if (!best && thorough) best = this.firstOf(item, this.list(item, Infinity, false))
    }
    if (best) this.draft.put(best)
    return best !== undefined
  }

  private bestOf(item: Item, openings: Opening[], best: Sequence | undefined, tried: Opening): Sequence | undefined {
    for (const opening of openings) {
      if (best && opening.estimate >= this.riseOf(best)) break
      if (opening.sequence === tried.sequence && opening.position === tried.position) continue
      const timed = this.time(item, opening)
      if (timed && (!best || this.riseOf(timed) < this.riseOf(best))) best = timed
    }
    return best
  }

  private firstOf(item: Item, openings: Opening[]): Sequence | undefined {
    const tries = new Int32Array(this.draft.sequences.length)
    for (const opening of openings) {
      const { robot, items } = opening.sequence
      if (tries[robot.index]++ >= SHORTLIST && opening.position < items.length) continue
      const timed = this.time(item, opening)
      if (timed) return timed
    }
    return undefined
  }

  private time(item: Item, { sequence, position }: Opening): Sequence | undefined {
    return this.draft.timing.time(sequence.robot, sequence.items.toSpliced(position, 0, item))
  }

  private riseOf({ value, robot }: Sequence): number {
    return value - this.draft.sequences[robot.index].value
  }

  private list(item: Item, size: number, skipping: boolean, bound = Infinity): Opening[] {
    this.openings = []
    this.size = size
    this.bound = bound
    for (const sequence of this.draft.sequences) if (mayDo(sequence.robot, item)) this.scan(sequence, item, skipping)
    return size < Infinity ? this.openings : this.openings.sort((a, b) => a.estimate - b.estimate)
  }

  /** Looks outwards from where the task becomes ready, for as long as a place can still beat the bound. */
  private scan(sequence: Sequence, item: Item, skipping: boolean): void {
    const { robot, items, arrive } = sequence
    const { travel } = robot
    const work = travel.workMs[item.index]
    const onward = travel.waysFrom(item.to)
    const change = changeCost(item, robot)
    // At best the loaded way takes the place of an empty one.
    const least = change - travel.loaded[item.index]
    const lowest = robot.pinned || robot.notFirst?.has(item) ? 1 : 0
    const middle = Math.max(lowest, positionAt(sequence, item.ready))

    for (let position = middle, step = 1; position >= lowest; position += step) {
      let hopeless = position > items.length
      const free = hopeless ? 0 : freeBefore(sequence, position)
      if (step < 0) {
        if (least + (item.ready + work - arrive[position]) * pushRate(sequence, position) >= this.bound) break
      } else if (free > item.ready) {
        hopeless = least + item.waitWeight * (free - item.ready) + lateCost(item, free, free + work) >= this.bound
      }
      if (hopeless) {
        position = middle
        step = -1
        continue
      }

      const ways = waysBefore(sequence, position)
      const way = ways[item.column]
      const arrival = Math.max(free + travel.driveMs(ways, item.column), item.ready)
      let estimate = change + way + item.waitWeight * (arrival - item.ready) + lateCost(item, arrival, arrival + work)
      if (position < items.length) {
        const { column } = items[position]
        estimate += onward[column] - ways[column]
        if (!(estimate < this.bound)) continue
        const push = arrival + work + travel.driveMs(onward, column) - arrive[position]
        estimate += pushCost(sequence, position, push, this.bound - estimate)
      }
      if (estimate < this.bound && !(skipping && this.skips())) this.note({ sequence, position, estimate })
    }
  }

  private note(opening: Opening): void {
    const { openings, size } = this
    openings.push(opening)
    if (size === Infinity) return
    for (let at = openings.length - 1; at && openings[at - 1].estimate > opening.estimate; at--) {
      openings[at] = openings[at - 1]
      openings[at - 1] = opening
    }
    if (openings.length > size) openings.pop()
    if (openings.length === size) this.bound = openings[size - 1].estimate
  }
}

/** Gives each task to the end of the robot that could pick it up first, and times each robot once. Returns the rest. */
export function appendAll(draft: Draft, tasks: Item[]): Item[] {
  const { timing } = draft
  const ends = draft.sequences.map((sequence) => {
    const { robot, items } = sequence
    return {
      robot,
      added: [] as Item[],
      ways: waysBefore(sequence, items.length),
      free: freeBefore(sequence, items.length),
    }
  })
  const left: Item[] = []
  for (const item of tasks) {
    let [best, soonest] = [ends[0], Infinity]
    for (const end of ends) {
      const arrival = mayDo(end.robot, item) ? end.free + end.robot.travel.driveMs(end.ways, item.column) : Infinity
      if (arrival < soonest) [best, soonest] = [end, arrival]
    }
    if (soonest === Infinity) left.push(item)
    else {
      best.added.push(item)
      best.ways = best.robot.travel.waysFrom(item.to)
      best.free = Math.max(soonest, item.ready) + best.robot.travel.workMs[item.index]
    }
  }
  for (const { robot, added } of ends) {
    const { items } = draft.sequences[robot.index]
    for (let failures = 0; added.length && !draft.assign(robot, [...items, ...added]); failures++) {
      const at = Math.max(0, Math.min(timing.position - items.length, added.length - 1))
      left.push(...added.splice(at, failures < MOST_FAILURES ? 1 : Infinity))
    }
  }
  return left
}

import { freeBefore, lateCost, overrunOf, waysBefore, type Sequence } from './sequence'

// What it costs to push part of a sequence back, judged without timing it anew. Charges are taken to stay as they are.

/** For each position: the cost of a millisecond's push, how far that rate holds, and the idle time before the item. */
function slopesOf(sequence: Sequence): number[] {
  const { items, arrive, end, robot } = sequence
  const slopes = new Array<number>(3 * items.length)
  let [rate, room] = [0, Infinity]
  for (let position = items.length - 1; position >= 0; position--) {
    const item = items[position]
    const over = overrunOf(item, arrive[position], end[position])
    rate += item.waitWeight + (over > 0 ? item.lateWeight * (1 + 2 * over * item.lateGrowth) : 0)
    if (over <= 0) room = Math.min(room, -over)
    let idle = 0
    if (arrive[position] <= item.ready || !item.task) {
      const drive = robot.travel.driveMs(waysBefore(sequence, position), item.column)
      idle = Math.max(0, arrive[position] - freeBefore(sequence, position) - drive)
    }
    slopes[3 * position] = rate
    slopes[3 * position + 1] = room
    slopes[3 * position + 2] = idle
    if (idle) [rate, room] = [0, idle]
  }
  return slopes
}

export const pushRate = (sequence: Sequence, position: number): number =>
  (sequence.slopes ??= slopesOf(sequence))[3 * position]

/** The cost of arriving `push` later for the item at a position. It may stop counting once it has reached `bound`. */
export function pushCost(sequence: Sequence, position: number, push: number, bound: number): number {
  if (push <= 0) return 0
  const { items, arrive, end } = sequence
  const slopes = (sequence.slopes ??= slopesOf(sequence))
  let cost = 0
  for (let next = position; ;) {
    const least = cost + push * slopes[3 * next]
    if (push <= slopes[3 * next + 1] || least >= bound) return least
    const item = items[next]
    cost += push * item.waitWeight
    cost += lateCost(item, arrive[next] + push, end[next] + push) - lateCost(item, arrive[next], end[next])
    if (++next === items.length || (push -= slopes[3 * next + 2]) <= 0) return cost
  }
}

/** About what it adds if the robot of `head`, after `cut` of its items, goes on with those of `tail` from `from`. */
export function linkCost(head: Sequence, cut: number, tail: Sequence, from: number): number {
  if (from === tail.items.length) return 0
  const { column, ready } = tail.items[from]
  const ways = waysBefore(head, cut)
  const push = Math.max(freeBefore(head, cut) + head.robot.travel.driveMs(ways, column), ready) - tail.arrive[from]
  const delay = push > 0 ? pushCost(tail, from, push, Infinity) : push * pushRate(tail, from)
  return ways[column] - waysBefore(tail, from)[column] + delay
}

/** About what it adds if the tasks from `first` up to `middle` change places with those up to `last`. */
export function exchangeCost(sequence: Sequence, first: number, middle: number, last: number, bound: number): number {
  const { items, arrive, end } = sequence
  const { travel } = sequence.robot
  const wayTo = (position: number, after: number): number =>
    position < items.length ? waysBefore(sequence, after)[items[position].column] : 0
  const msTo = (position: number, after: number): number =>
    travel.driveMs(waysBefore(sequence, after), items[position].column)
  let cost = wayTo(middle, first) + wayTo(first, last) + wayTo(last, middle)
  cost -= wayTo(first, first) + wayTo(middle, middle) + wayTo(last, last)
  if (!(cost < bound)) return Infinity

  let clock = freeBefore(sequence, first)
  for (let [count, position, after] = [last - first, middle, first]; count; count--) {
    const item = items[position]
    const arrival = Math.max(clock + msTo(position, after), item.ready)
    clock = arrival + end[position] - arrive[position]
    cost += item.waitWeight * (arrival - arrive[position])
    cost += lateCost(item, arrival, clock) - lateCost(item, arrive[position], end[position])
    after = position + 1
    position = after === last ? first : after
  }
  if (last === items.length || cost >= bound) return cost
  return cost + pushCost(sequence, last, clock + msTo(last, middle) - arrive[last], bound - cost)
}

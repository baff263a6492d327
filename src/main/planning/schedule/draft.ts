import { NONE } from '../round/round'
import { Calendar } from './calendar'
import type { Item, Problem, ScheduleRobot } from './problem'
import type { Sequence, Stay } from './sequence'
import { Timing } from './timing'

/** Until it has been timed, a robot does nothing and keeps the station that it stands on. */
function standstill(robot: ScheduleRobot): Sequence {
  const { at: station, freeAt } = robot
  const times = { start: 0, arrive: freeAt, end: freeAt, until: Infinity }
  const stays: Stay[] =
    station === NONE ? [] : [{ robot, station, position: 0, item: undefined, cause: 'initial', ...times, makeWay: 0 }]
  return { robot, items: [], arrive: [], end: [], stays, value: 0, cost: 0, stranded: false, slopes: undefined }
}

/** A schedule in the making: a sequence for each robot, valid together at all times, with changes that can be undone. */
export class Draft {
  readonly sequences: Sequence[]
  readonly calendar = new Calendar()
  readonly timing: Timing
  /** By task, the robot that has it. */
  readonly robotOf: Int32Array
  /** The sequences that have been replaced since `keep`, as they were then. */
  private readonly replaced = new Map<number, Sequence>()

  constructor(readonly problem: Problem) {
    this.timing = new Timing(problem, this.calendar)
    this.robotOf = new Int32Array(problem.tasks.length).fill(NONE)
    this.sequences = problem.robots.map(standstill)
    for (const { stays } of this.sequences) for (const stay of stays) this.calendar.add(stay)
  }

  put(sequence: Sequence): void {
    const { index } = sequence.robot
    if (!this.replaced.has(index)) this.replaced.set(index, this.sequences[index])
    this.replace(sequence)
  }

  /** Gives a robot these items, if it can do them in this order. */
  assign(robot: ScheduleRobot, items: Item[]): boolean {
    const sequence = this.timing.time(robot, items)
    if (sequence) this.put(sequence)
    return sequence !== undefined
  }

  /** Times a robot's items again, since chargers may have come free. */
  refresh(robot: ScheduleRobot): void {
    const old = this.sequences[robot.index]
    const sequence = this.timing.time(robot, old.items)
    if (sequence && sequence.value <= old.value) this.put(sequence)
  }

  /** By how much the value has risen since `keep`. */
  rise(): number {
    let rise = 0
    for (const [index, old] of this.replaced) rise += this.sequences[index].value - old.value
    return rise
  }

  keep(): void {
    this.replaced.clear()
  }

  undo(): void {
    this.restore(this.replaced.values())
  }

  restore(sequences: Iterable<Sequence>): void {
    for (const sequence of sequences) this.replace(sequence)
    this.keep()
  }

  private replace(sequence: Sequence): void {
    const { robotOf, calendar } = this
    const { index } = sequence.robot
    const old = this.sequences[index]
    for (const stay of old.stays) calendar.remove(stay)
    for (const stay of sequence.stays) calendar.add(stay)
    for (const item of old.items) if (item.task && robotOf[item.index] === index) robotOf[item.index] = NONE
    for (const item of sequence.items) if (item.task) robotOf[item.index] = index
    this.sequences[index] = sequence
  }
}

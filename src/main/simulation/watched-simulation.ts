import { BOUNDS } from '@shared/bounds'
import { readyAt, type Config } from '@shared/scenario'
import { SimulatedFleet } from '../fleet/simulated/simulated-fleet'
import type { Shift } from '../shift'
import { inventedArrivals, randomRate, type Arrival, type Arrivals } from './arrivals'
import { SIMULATION } from './caller'

/** A pause of the machine, such as its sleep, is no simulated time. */
const LONGEST_STEP_MS = 1_000
/** With nobody approving, the queue would otherwise grow for as long as the console is open. */
const QUEUE_PER_ROBOT = 3
const SHORTEST_QUEUE_LIMIT = 50

/** A simulated site in the console: its clock, its robots and the tasks that keep coming. */
export class WatchedSimulation {
  readonly fleet: SimulatedFleet
  /** Simulated seconds per real second. */
  speed = 1
  private source?: { config: Config; robots: number; arrivals: Arrivals; next?: Arrival }

  constructor(start: number) {
    this.fleet = new SimulatedFleet(start)
  }

  advance(shift: Shift, realMs: number): void {
    if (!this.speed) return
    const { ledger } = shift
    const end = this.fleet.now + Math.round(Math.min(realMs, LONGEST_STEP_MS) * this.speed)
    const source = this.sourceFor(shift)
    while (source.next && source.next.at <= end) {
      const { at, task } = source.next
      source.next = source.arrivals.next().value
      this.fleet.advanceTo(Math.max(at, this.fleet.now))
      const queue = [...ledger.tasks.values()].filter((known) => readyAt(known) <= this.fleet.now)
      if (
        ledger.tasks.size < BOUNDS.tasks &&
        queue.length < Math.max(SHORTEST_QUEUE_LIMIT, QUEUE_PER_ROBOT * ledger.robots.size)
      ) {
        shift.commandsOf(SIMULATION).tasks.add([task])
      }
    }
    this.fleet.advanceTo(end)
    this.fleet.reportAll()
  }

  private sourceFor({ ledger }: Shift): NonNullable<WatchedSimulation['source']> {
    const { config, robots } = ledger
    if (this.source?.config !== config || this.source.robots !== robots.size) {
      const start = this.fleet.now
      const types = [...new Set([...robots.values()].map(({ type }) => type))]
      const demand = { ...config.operations.demand, tasksPerHour: randomRate(config.operations, robots.size) }
      const isResumed = ledger.memory.lastTaskNumber > 0
      const arrivals = inventedArrivals(config.site, types, demand, { seed: start | 0, start, isResumed })
      this.source = { config, robots: robots.size, arrivals, next: arrivals.next().value }
    }
    return this.source
  }
}

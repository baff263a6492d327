import { randomUUID } from 'node:crypto'
import { UserError } from '@shared/errors'
import type { Planner } from '../dispatch/planner'
import type { Fleet } from '../fleet/fleet'
import { ManualFleet } from '../fleet/manual-fleet'
import { Shift } from '../shift/shift'
import { WatchedSimulation } from '../simulation/watched-simulation'
import { WhatIf } from '../simulation/what-if'
import type { StartChild } from '../solver/child'
import type { SiteStore } from '../store/site-store'

const BEAT_MS = 100
/** A solve that has run this long is worth giving up when a person changes what it is about. */
const LONG_SOLVE_MS = 1_500

export interface OpenSiteOptions {
  store: SiteStore
  startChild: StartChild
  planner: Planner
  adviser: Planner
  approvesAll: boolean
  now(): number
  operator(): string
  onChange(): void
  onDefect(error: unknown): void
}

/** The current site, running against the wall's clock. */
export class OpenSite {
  readonly shift: Shift
  readonly whatIf: WhatIf
  readonly simulation?: WatchedSimulation
  private readonly timer: NodeJS.Timeout
  private readonly steps = new Set<Promise<void>>()
  private lastBeat = performance.now()
  private solvingSince = 0
  private isClosed = false

  constructor(private readonly options: OpenSiteOptions) {
    const { store, now, operator } = options
    // A simulated clock runs ahead of the wall's, and never goes back.
    const simulation = store.simulated ? new WatchedSimulation(Math.max(now(), store.memory().clock)) : undefined
    const fleet: Fleet = simulation?.fleet ?? new ManualFleet()
    const surroundings = { now: simulation ? () => simulation.fleet.now : now, operator, newOrderId: randomUUID }
    this.simulation = simulation
    this.shift = new Shift({ ...options, fleet, surroundings })
    this.whatIf = new WhatIf(this.shift, options.startChild)
    this.timer = setInterval(() => this.beat(), BEAT_MS)
    this.step()
  }

  /** A person has changed something, and is waiting for the proposal that answers it. */
  hurry(): void {
    const { rounds } = this.shift
    if (rounds.isOutdated && rounds.isSolving && performance.now() - this.solvingSince > LONG_SOLVE_MS) rounds.cancel()
    this.step()
  }

  async close(): Promise<void> {
    this.isClosed = true
    clearInterval(this.timer)
    this.whatIf.cancel()
    await this.shift.close()
    await Promise.all(this.steps)
  }

  private beat(): void {
    const elapsed = performance.now() - this.lastBeat
    this.lastBeat += elapsed
    this.guarded(() => this.simulation?.advance(this.shift, elapsed))
    this.guarded(() => this.shift.keepHouse())
    this.step()
  }

  private step(): void {
    if (this.isClosed) return
    if (!this.shift.rounds.isSolving) this.solvingSince = performance.now()
    const step = this.shift
      .step()
      .catch(this.options.onDefect)
      .finally(() => this.steps.delete(step))
    this.steps.add(step)
  }

  /** One beat's failure must not stop the next. A disk that fails has its alarm already. */
  private guarded(work: () => void): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof UserError)) this.options.onDefect(error)
    }
  }
}

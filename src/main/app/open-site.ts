import { randomUUID } from 'node:crypto'
import { UserError } from '@shared/errors'
import type { Planner } from '../planning/round/planner'
import type { Scheduler } from '../planning/schedule/scheduler'
import type { Fleet } from '../fleet/fleet'
import { ManualFleet } from '../fleet/manual-fleet'
import { openBroker, type OpenBroker } from '../fleet/vda5050/broker'
import { LiveFleet } from '../fleet/vda5050/live-fleet'
import { ALARM_PREFIX } from '../fleet/vda5050/driver'
import { Shift } from '../shift'
import { WatchedSimulation } from '../simulation/watched-simulation'
import { WhatIf } from '../simulation/what-if'
import type { StartChild } from '../solver/child'
import { LinkStore, type Link } from '../store/link-store'
import type { SiteStore } from '../store/site-store'
import type { Store } from '../store/store'
import { AutoExport } from './auto-export/auto-export'
import { distrustAfterSleep, SleepWatch } from './sleep'

const BEAT_MS = 100
/** A solve that has run this long is worth giving up when a person changes what it is about. */
const LONG_SOLVE_MS = 1_500

/** A screen says every few seconds that its revision is still being read. */
const READING_MS = 5_000

export interface OpenSiteOptions {
  store: SiteStore
  /** Where the settings of this computer are kept. */
  preferences: Store
  link?: Link
  startChild: StartChild
  planner: Planner
  adviser: Planner
  scheduler: Scheduler
  scheduleAdviser: Scheduler
  approvesAll: boolean
  now(): number
  onChange(): void
  onDefect(error: unknown): void
}

/** The current site, running against the wall's clock. */
export class OpenSite {
  readonly id: number
  readonly shift: Shift
  readonly links: LinkStore
  readonly whatIf: WhatIf
  readonly autoExport: AutoExport
  readonly simulation?: WatchedSimulation
  readonly live?: LiveFleet
  private readonly timer: NodeJS.Timeout
  private readonly steps = new Set<Promise<void>>()
  readonly sleep = new SleepWatch((ms) => this.guarded(() => distrustAfterSleep(this.shift, this.live, ms)))
  private lastBeat = performance.now()
  private solvingSince = 0
  private readAt = Number.NEGATIVE_INFINITY
  private isClosed = false

  constructor(private readonly options: OpenSiteOptions) {
    const { store, link, now } = options
    this.id = store.id
    this.links = new LinkStore(store)
    // A simulated clock runs ahead of the wall's, and never goes back.
    const simulation = store.simulated ? new WatchedSimulation(Math.max(now(), store.memory().clock)) : undefined
    // After a sleep, old messages that waited in the socket can be read before the first beat.
    const whileAwake: OpenBroker = (to, events) =>
      openBroker(to, { ...events, message: (...parts) => this.sleep.look() || events.message(...parts) })
    this.live = link && new LiveFleet({ ...options, link, store: this.links, openBroker: whileAwake })
    const fleet: Fleet = simulation?.fleet ?? this.live ?? new ManualFleet()
    const surroundings = { now: simulation ? () => simulation.fleet.now : now, newOrderId: randomUUID }
    this.simulation = simulation
    this.shift = new Shift({
      ...options,
      fleet,
      surroundings,
      isBeingRead: () => performance.now() - this.readAt < READING_MS,
      onRoundAwaited: () => queueMicrotask(() => this.answerPerson()),
    })
    if (!link) this.clearLinkAlarms()
    this.whatIf = new WhatIf(this.shift, options.startChild)
    this.autoExport = new AutoExport(this.shift, options.preferences, options.onDefect)
    this.sleep.begin()
    // The first schedule should know the tasks that are announced from the start.
    this.guarded(() => simulation?.advance(this.shift, 0))
    this.timer = setInterval(() => this.beat(), BEAT_MS)
    this.step()
  }

  noteReading(): void {
    this.readAt = performance.now()
  }

  async close(): Promise<void> {
    this.isClosed = true
    clearInterval(this.timer)
    this.whatIf.cancel()
    await Promise.all([this.autoExport.close(), this.shift.close()])
    await Promise.all(this.steps)
  }

  /** Without a link nothing else would ever clear them. */
  private clearLinkAlarms(): void {
    const { ledger, alarms } = this.shift
    for (const key of [...ledger.alarms.keys()]) if (key.startsWith(ALARM_PREFIX)) alarms.clear(key)
  }

  /** A person has changed something, and is waiting for the proposal that answers it. */
  private answerPerson(): void {
    const { rounds } = this.shift
    if (rounds.isOutdated && rounds.isSolving && performance.now() - this.solvingSince > LONG_SOLVE_MS) rounds.cancel()
    this.step()
  }

  private beat(): void {
    this.sleep.look()
    const elapsed = performance.now() - this.lastBeat
    this.lastBeat += elapsed
    this.guarded(() => this.simulation?.advance(this.shift, elapsed))
    this.guarded(() => this.live?.tick())
    this.guarded(() => this.shift.tick())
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

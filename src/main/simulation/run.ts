import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Scenario } from '@shared/scenario'
import type { ShiftResult } from '@shared/simulation'
import type { Planner } from '../planning/round/planner'
import type { Scheduler } from '../planning/schedule/scheduler'
import { SimulatedFleet, type SimulationOptions } from '../fleet/simulated/simulated-fleet'
import { Shift, addSite } from '../shift'
import { openScratch } from '../store/database'
import { Store } from '../store/store'
import { SIMULATION } from './caller'
import { arrivalsOf, type Run } from './demand'
import { incidentsOf, stallsOf } from './incidents'
import { resultOf } from './result'

const HOUR = 3_600_000
/** Between events the fleet reports this often, as a live one would: batteries fill, and robots near their drop. */
const HEARTBEAT_MS = 10_000

/** A shift makes a schedule every few seconds, each from the last, so a short search adds up. */
const SCHEDULE_EFFORT = { iterations: 100 }

export interface RunOptions {
  planner: Planner
  /** By default schedules are made in this process, unchecked and without site rules. */
  scheduler?: Scheduler
  /** Leaves approvals to the site's own modes, and so to `onStep`. */
  isSupervised?: boolean
  signal?: AbortSignal
  /** Hears the share of the shift that has passed. */
  onProgress?(share: number): void
  /** Sees the shift after each step. The run waits for it. */
  onStep?(shift: Shift, fleet: SimulatedFleet): unknown
  trace?: SimulationOptions['trace']
  /** By default a scratch database that is gone afterwards, and so gets no snapshots. */
  store?: Store
}

/** Plays a shift as fast as it can be computed, through the real rounds and approvals. Every move is approved at once. */
export async function runShift(run: Run, options: RunOptions): Promise<ShiftResult> {
  const { scenario, trial } = run
  const start = Date.parse(scenario.now)
  const end = start + Math.round(trial.hours * HOUR)
  const fleet = new SimulatedFleet(start, { startsAfresh: true, stallsOf: stallsOf(run), trace: options.trace })
  let orders = 0
  const surroundings = { now: () => fleet.now, newOrderId: () => `order-${++orders}` }
  const store = options.store ?? new Store(openScratch())
  // Once a scratch database has spilt into its file, each commit writes there. Nothing in it need last.
  if (!options.store) store.sql.db.exec('BEGIN')
  try {
    // Tasks from the future arrive in their time, like any other.
    const held = new Set(scenario.robots.map(({ job }) => job?.action === 'task' && job.target))
    const isThere = ({ id, createdAt }: Scenario['tasks'][number]): boolean =>
      held.has(id) || Date.parse(createdAt) <= start
    const operations = { ...(scenario.operations ?? DEFAULT_OPERATIONS), recurringTasks: run.source.recurringTasks }
    const site = addSite(
      store,
      { ...scenario, operations, tasks: scenario.tasks.filter(isThere) },
      SIMULATION,
      surroundings,
      {
        simulated: true,
      },
    )
    const shift = new Shift({
      store: site,
      fleet,
      surroundings,
      planner: options.planner,
      scheduler: options.scheduler,
      scheduleEffort: SCHEDULE_EFFORT,
      approvesAll: !options.isSupervised,
      isRehearsal: true,
      keepsSnapshots: options.store !== undefined,
    })
    const { tasks } = shift.commandsOf(SIMULATION)
    const arrivals = arrivalsOf(
      run,
      scenario.tasks.filter((task) => !isThere(task)),
    )
    const incidents = incidentsOf(trial, start)
    let arrival = arrivals.next().value
    let turnedAway = 0

    for (;;) {
      options.signal?.throwIfAborted()
      while (incidents.length && incidents[0].at <= fleet.now) incidents.shift()!.happen(shift, fleet)
      for (; arrival && arrival.at <= fleet.now; arrival = arrivals.next().value) {
        if (shift.ledger.tasks.size < BOUNDS.tasks) tasks.add([arrival.task])
        else turnedAway++
      }
      if (fleet.now >= end) break
      await dispatch(shift, fleet)
      await options.onStep?.(shift, fleet)
      options.onProgress?.((fleet.now - start) / (end - start))
      const next = Math.min(
        nextReadyAt(shift),
        Math.ceil(shift.schedule.nextDueAt),
        arrival?.at ?? end,
        incidents[0]?.at ?? end,
      )
      fleet.advanceTo(Math.min(end, next, fleet.now + HEARTBEAT_MS), { untilNews: true })
    }
    for (const { id, place } of fleet.robots.values()) options.trace?.(end, id, place)
    return { ...resultOf(shift, fleet, run), turnedAway }
  } finally {
    if (!options.store) store.close()
  }
}

function nextReadyAt({ ledger }: Shift): number {
  let next = Infinity
  for (const { notBefore } of ledger.tasks.values()) {
    const ready = notBefore === undefined ? 0 : Date.parse(notBefore)
    if (ready > ledger.now() && ready < next) next = ready
  }
  return next
}

async function dispatch(shift: Shift, fleet: SimulatedFleet): Promise<void> {
  fleet.reportAll()
  await shift.step()
  // A live shift goes on with the greedy plan; a result computed that way would be a wrong one.
  const fault = shift.rounds.latest?.solverFault ?? shift.schedule.fault
  if (fault) throw new UserError(fault, 'unavailable')
}

import type { ConsoleState } from '@shared/api/console'
import type { Effort } from '@shared/schedule'
import { YARDMASTER, type Caller } from '../access/caller'
import type { Planner } from '../planning/round/planner'
import { localScheduler, type Scheduler } from '../planning/schedule/scheduler'
import type { Fleet } from '../fleet/fleet'
import type { SiteStore } from '../store/site-store'
import { Alarms } from './alarms/alarms'
import { AutoApproval } from './approval/auto-approval'
import { whyUnavailable } from './state/availability'
import { Commands } from './commands'
import { fleetListener } from './execution/fleet-listener'
import { JobWatch } from './execution/job-watch'
import { Ledger, type LedgerView, type Surroundings } from './state/ledger'
import { describeObstacle } from './execution/obstacles'
import { Orders } from './execution/orders'
import { Routes } from './execution/routes'
import type { ShiftParts } from './parts'
import { proposedMoves } from './planning/proposal'
import { Rounds } from './planning/rounds'
import { RecurringTasks } from './plant/recurring-tasks'
import { ExpectedTimeEvents } from './reports/events'
import { sampleOf } from './reports/sample'
import { AlarmMonitor } from './alarms/monitor'
import { Steps } from './execution/steps'
import type { Steering } from './planning/steering'
import { RunningSchedule } from './schedule/running-schedule'
import { Scheduling } from './schedule/scheduling'
import { MakingWay } from './traffic/making-way'
import { TrafficControl } from './traffic/traffic-control'
import { Turns } from './turns'

const MINUTE = 60_000
const DAY = 86_400_000
const SCAN_INTERVAL_MS = 1_000

export interface ShiftOptions {
  store: SiteStore
  fleet: Fleet
  surroundings: Surroundings
  planner: Planner
  /** By default the planner answers questions too. */
  adviser?: Planner
  /** By default schedules are made in this process, where clingo checks none, which only a rehearsal accepts. */
  scheduler?: Scheduler
  scheduleAdviser?: Scheduler
  /** In place of the time limit. Each step then waits for its schedule, so that a run can be repeated. */
  scheduleEffort?: Effort
  /** Whether a person is reading the schedule's revision. */
  isBeingRead?: () => boolean
  /** Approves every kind of move at once, whatever the site says. */
  approvesAll?: boolean
  /** See `ShiftParts`. */
  isRehearsal?: boolean
  keepsSnapshots?: boolean
  onChange?: () => void
  /** A person has changed something, and is waiting for the proposal that answers it. */
  onRoundAwaited?: () => void
}

export type ShiftView = Pick<
  ConsoleState,
  'held' | 'solving' | 'stopped' | 'proposal' | 'schedule' | 'robots' | 'tasks' | 'rejections' | 'alarms'
>

/**
 * One site being dispatched. It has no timer and no clock of its own: whoever drives it calls `step` and `tick`,
 * so that a simulated shift runs the very code that a live one does.
 */
export class Shift {
  readonly ledger: LedgerView
  readonly fleet: Pick<Fleet, 'kind'>
  readonly rounds: Pick<Rounds, 'latest' | 'isSolving' | 'isOutdated' | 'scenario' | 'solveAgain' | 'cancel'>
  readonly schedule: Pick<RunningSchedule, 'view' | 'status' | 'expected' | 'fault' | 'nextDueAt' | 'planAgain'>
  readonly routes: Pick<Routes, 'pointsOf'>
  readonly traffic: Pick<TrafficControl, 'totalLoss' | 'check'>
  /** Hosts raise alarms of their own, such as for a backup that failed. */
  readonly alarms: Pick<Alarms, 'list' | 'raise' | 'clear' | 'notify'>
  private readonly parts: ShiftParts
  private readonly autoApproval: AutoApproval
  private readonly recurringTasks: RecurringTasks
  private readonly jobWatch: JobWatch
  private readonly makingWay: MakingWay
  private readonly expectedTimeEvents: ExpectedTimeEvents
  private readonly monitor: AlarmMonitor
  private lastScan = { at: Number.NEGATIVE_INFINITY, round: 0 }
  private lastMinute = Number.NaN

  constructor(options: ShiftOptions) {
    const { fleet, planner, adviser = planner, scheduler = localScheduler, scheduleAdviser = scheduler } = options
    const { approvesAll = false, isRehearsal = false, keepsSnapshots = true, isBeingRead = () => false } = options
    const positionsAreLive = fleet.kind !== 'manual'
    const ledger = (this.ledger = new Ledger(options.store, options.surroundings, options.onChange))
    ledger.keepsEvents = !isRehearsal
    this.expectedTimeEvents = new ExpectedTimeEvents(ledger)
    const alarms = (this.alarms = new Alarms(ledger))
    const routes = (this.routes = new Routes(ledger))
    const steps = new Steps(ledger)
    const orders = new Orders(ledger, fleet, alarms, steps)
    const scheduling = new Scheduling(ledger, steps, {
      ...{ scheduler, approvesAll, positionsAreLive, isBeingRead, isRehearsal, effort: options.scheduleEffort },
      stalledBecause: (robot) => this.monitor.whyStalled(robot),
    })
    const schedule = (this.schedule = new RunningSchedule(scheduling, orders))
    const steering = (): Steering | undefined => schedule.release.steering()
    const rounds = (this.rounds = new Rounds(ledger, planner, positionsAreLive, steering, options.onRoundAwaited))
    this.makingWay = new MakingWay({ ledger, fleet, orders, rounds, planner, adviser })
    const traffic = (this.traffic = new TrafficControl(ledger, fleet, this.makingWay))
    const parts = (this.parts = {
      ...{ ledger, fleet, orders, routes, steps, alarms, rounds, traffic, scheduling, schedule, turns: new Turns() },
      ...{ planner, adviser, scheduleAdviser, isRehearsal, keepsSnapshots },
    })
    this.fleet = fleet
    this.autoApproval = new AutoApproval(parts, this.commandsOf(YARDMASTER).decisions, approvesAll)
    this.recurringTasks = new RecurringTasks(ledger, this.commandsOf(YARDMASTER).tasks)
    this.jobWatch = new JobWatch(parts)
    this.monitor = new AlarmMonitor(parts, this.jobWatch)
    fleet.connect(fleetListener(parts))
  }

  commandsOf(caller: Caller): Commands {
    return new Commands(this.parts, caller)
  }

  /** Has a schedule made and a round solved if they are due, and approves what needs no person. */
  async step(): Promise<void> {
    this.recurringTasks.announce()
    const { rounds, steps, scheduling, schedule } = this.parts
    steps.tidy()
    const scheduled = scheduling.step()
    if (scheduling.isRepeatable) await scheduled
    schedule.release.dockInPlace()
    if (rounds.isDue()) await rounds.run()
    await this.autoApproval.approveWhatIsDue()
    if (rounds.latest && !this.autoApproval.isApproving) schedule.release.noteRefusals(rounds.latest)
    await this.makingWay.checkRules(this.parts.traffic.controller)
    await scheduled
  }

  /** Alarms, the minute's sample, and saving what the fleet has reported. Cheap to call often. */
  tick(): void {
    const { ledger } = this.parts
    const now = ledger.now()
    const minute = now - (now % MINUTE)
    ledger.noteTime()
    const round = this.rounds.latest?.number ?? 0
    const isTimeToScan = Math.abs(now - this.lastScan.at) >= SCAN_INTERVAL_MS || round !== this.lastScan.round
    // While the disk fails, this write is what finds out that it works again.
    if (minute !== this.lastMinute || (isTimeToScan && ledger.storageFault)) {
      this.lastMinute = minute
      ledger.tryCommit(YARDMASTER, () => {
        this.save()
        ledger.store.history.addSample({ ...sampleOf(ledger, minute), traffic: this.parts.traffic.takeSample() })
        ledger.store.history.expireSnapshots(now - ledger.config.operations.snapshotDays * DAY)
        ledger.store.events.expire()
      })
    }
    if (!isTimeToScan) return
    this.lastScan = { at: now, round }
    this.jobWatch.check()
    this.monitor.scan()
    if (ledger.keepsEvents) this.expectedTimeEvents.tell(this.schedule.expected())
  }

  view(): ShiftView {
    const { ledger, schedule, traffic } = this.parts
    const round = this.rounds.latest
    const now = ledger.now()
    return {
      held: ledger.memory.held,
      solving: this.rounds.isSolving || this.rounds.isOutdated,
      stopped: this.parts.rounds.isCancelled,
      proposal: round && {
        ...round.plan,
        round: round.number,
        madeAt: round.madeAt,
        warnings: round.solverFault ? [round.solverFault, ...round.plan.warnings] : round.plan.warnings,
        moves: schedule.explain(round, proposedMoves(ledger, round)).map((move) => ({
          ...move,
          approvesAt: this.autoApproval.approvesAt(move),
        })),
        waiting: [...round.plan.waiting, ...schedule.waitingBeside(round)].filter(
          ({ task }) => ledger.tasks.get(task)?.state === 'open',
        ),
      },
      schedule: schedule.status(),
      robots: [...ledger.robots.values()].map((robot) => {
        const order = ledger.orders.get(robot.id)
        return {
          ...robot,
          order,
          unavailable: whyUnavailable(robot, order),
          obstacle: order && describeObstacle(order),
          traffic: traffic.viewOf(robot.id),
        }
      }),
      tasks: [...ledger.tasks.values()],
      rejections: ledger.memory.rejections.filter(({ until }) => until > now),
      alarms: this.alarms.list(),
    }
  }

  /** Resolves once no decision is waiting for clingo. */
  idle(): Promise<void> {
    return this.parts.turns.idle()
  }

  /** Waits for the decisions that are under way. Afterwards the shift commits nothing. */
  async close(): Promise<void> {
    const { ledger, fleet, rounds, scheduling, turns } = this.parts
    rounds.cancel()
    scheduling.cancel()
    await turns.close()
    await fleet.close()
    ledger.tryCommit(YARDMASTER, () => this.save())
    ledger.close()
  }

  private save(): void {
    this.parts.ledger.saveNotedRobots()
    this.parts.ledger.remember({})
  }
}

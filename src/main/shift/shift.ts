import type { ConsoleState } from '@shared/api/console'
import type { TaskRequest } from '@shared/api/plant'
import type { Config, RobotFacts } from '@shared/scenario'
import type { Planner } from '../planning/round/planner'
import type { Fleet } from '../fleet/fleet'
import type { SiteStore } from '../store/site-store'
import { Alarms } from './alarms/alarms'
import { AutoApproval } from './approval/auto-approval'
import { whyUnavailable } from './state/availability'
import { Configuration } from './config/configuration'
import { Decisions } from './approval/decisions'
import { fleetListener } from './execution/fleet-listener'
import { Jobs } from './execution/jobs'
import { Ledger, type Surroundings } from './state/ledger'
import { describeObstacle } from './execution/obstacles'
import { Orders } from './execution/orders'
import { Routes } from './execution/routes'
import { Overrides } from './planning/overrides'
import type { ShiftParts } from './parts'
import { proposedMoves } from './planning/proposal'
import { Robots } from './plant/robots'
import { Rounds } from './planning/rounds'
import { sampleOf } from './reports/sample'
import { Tasks } from './plant/tasks'
import { AlarmMonitor } from './alarms/monitor'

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
  /** Approves every kind of move at once, whatever the site says. */
  approvesAll?: boolean
  /** See `ShiftParts`. */
  isRehearsal?: boolean
  keepsSnapshots?: boolean
  onChange?: () => void
}

export type ShiftView = Pick<
  ConsoleState,
  'held' | 'solving' | 'stopped' | 'proposal' | 'robots' | 'tasks' | 'rejections' | 'alarms'
>

/**
 * One site being dispatched. It has no timer and no clock of its own: whoever drives it calls `step` and `tick`,
 * so that a simulated shift runs the very code that a live one does.
 */
export class Shift {
  readonly ledger: Ledger
  readonly fleet: Fleet
  readonly rounds: Rounds
  readonly routes: Routes
  readonly alarms: Alarms
  readonly decisions: Decisions
  readonly overrides: Overrides
  readonly tasks: Tasks
  readonly jobs: Jobs
  readonly robots: Robots
  readonly configuration: Configuration
  private readonly autoApproval: AutoApproval
  private readonly monitor: AlarmMonitor
  private lastScan = { at: Number.NEGATIVE_INFINITY, round: 0 }
  private lastMinute = Number.NaN

  constructor(options: ShiftOptions) {
    const {
      fleet,
      planner,
      adviser = planner,
      approvesAll = false,
      isRehearsal = false,
      keepsSnapshots = true,
    } = options
    const ledger = (this.ledger = new Ledger(options.store, options.surroundings, options.onChange))
    const alarms = (this.alarms = new Alarms(ledger))
    const rounds = (this.rounds = new Rounds(ledger, planner, fleet.kind !== 'manual'))
    const routes = (this.routes = new Routes(ledger))
    const orders = new Orders(ledger, fleet, alarms)
    const parts: ShiftParts = { ledger, fleet, orders, routes, alarms, rounds, adviser, isRehearsal, keepsSnapshots }
    this.fleet = fleet
    this.overrides = new Overrides(parts)
    this.decisions = new Decisions(parts, this.overrides)
    this.tasks = new Tasks(parts, this.overrides)
    this.jobs = new Jobs(parts)
    this.robots = new Robots(parts)
    this.configuration = new Configuration(parts, this.overrides)
    this.autoApproval = new AutoApproval(parts, this.decisions, approvesAll)
    this.monitor = new AlarmMonitor(parts)
    fleet.connect(fleetListener(parts))
  }

  /** Runs a round if one is due, and approves what needs no person. */
  async step(): Promise<void> {
    if (this.rounds.isDue()) await this.rounds.run()
    await this.autoApproval.approveWhatIsDue()
  }

  /** Alarms, the minute's sample, and saving what the fleet has reported. Cheap to call often. */
  tick(): void {
    const { ledger } = this
    const now = ledger.now()
    const minute = now - (now % MINUTE)
    ledger.noteTime()
    const round = this.rounds.latest?.number ?? 0
    const isTimeToScan = Math.abs(now - this.lastScan.at) >= SCAN_INTERVAL_MS || round !== this.lastScan.round
    // While the disk fails, this write is what finds out that it works again.
    if (minute !== this.lastMinute || (isTimeToScan && ledger.storageFault)) {
      this.lastMinute = minute
      ledger.tryCommit(() => {
        this.save()
        ledger.store.history.addSample(sampleOf(ledger, minute))
        ledger.store.history.expireSnapshots(now - ledger.config.operations.snapshotDays * DAY)
      })
    }
    if (!isTimeToScan) return
    this.lastScan = { at: now, round }
    this.monitor.scan()
  }

  /** Takes in a new configuration, robots and tasks together, or none of them. */
  importAll(parts: { config?: Config; robots?: RobotFacts[]; tasks?: TaskRequest[] }): {
    robots: number
    tasks: number
  } {
    return this.ledger.commit(() => {
      if (parts.config) this.configuration.save(parts.config)
      const robots = this.robots.put(parts.robots ?? [])
      return { robots, tasks: this.tasks.add(parts.tasks ?? []).filter(({ isNew }) => isNew).length }
    })
  }

  view(): ShiftView {
    const { ledger } = this
    const round = this.rounds.latest
    const now = ledger.now()
    return {
      held: ledger.memory.held,
      solving: this.rounds.isSolving || this.rounds.isOutdated,
      stopped: this.rounds.isCancelled,
      proposal: round && {
        ...round.plan,
        round: round.number,
        madeAt: round.madeAt,
        warnings: round.solverFault ? [round.solverFault, ...round.plan.warnings] : round.plan.warnings,
        moves: proposedMoves(ledger, round).map((move) => ({
          ...move,
          approvesAt: this.autoApproval.approvesAt(move),
        })),
        waiting: round.plan.waiting.filter(({ task }) => ledger.tasks.get(task)?.state === 'open'),
      },
      robots: [...ledger.robots.values()].map((robot) => {
        const order = ledger.orders.get(robot.id)
        return {
          ...robot,
          order,
          unavailable: whyUnavailable(robot, order),
          obstacle: order && describeObstacle(order),
        }
      }),
      tasks: [...ledger.tasks.values()],
      rejections: ledger.memory.rejections.filter(({ until }) => until > now),
      alarms: this.alarms.list(),
    }
  }

  async close(): Promise<void> {
    this.rounds.cancel()
    await this.fleet.close()
    this.ledger.tryCommit(() => this.save())
  }

  private save(): void {
    this.ledger.saveNotedRobots()
    this.ledger.remember({})
  }
}

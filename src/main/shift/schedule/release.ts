import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice } from '@shared/plan'
import type { RobotRecord, StepRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { YARDMASTER } from '../../access/caller'
import { Estimate } from '../../routing/estimate'
import { apart } from '../../routing/geometry'
import { legMetres } from '../../routing/route'
import { ARRIVED_METRES } from '../execution/forecast'
import { choiceOf, type Orders } from '../execution/orders'
import { stationsAhead } from '../execution/routes'
import type { SolvedRound } from '../planning/rounds'
import type { Steering } from '../planning/steering'
import { whyUnavailable } from '../state/availability'
import { standsOnCharger } from '../state/charging-memory'
import { displace } from './adoption'
import { bindingOrderOf } from './request'
import type { Scheduling } from './scheduling'
import { isOpen, type LaneStep } from './timetable'

/** A robot whose next step is further off is left to the rounds, which park or charge it. */
const NEAR_MS = 10 * 60_000
/** A robot that is in another's way at its own pick-up gives way only if it would wait longer than this. */
const GIVE_WAY_MS = 60_000
/** How long a round may refuse a step before it is planned anew. A full zone or a taken place often clears by itself. */
const PATIENCE_MS = { lasting: 15_000, passing: 90_000 }

type Next = Choice & Pick<StepRecord, 'notBefore'> & { start: number; skipsProposed?: boolean }

/** Decides which step of each free robot is due, and hands it to the rounds, which have the last word. */
export class Release {
  /** When a step next falls due by the clock alone. */
  nextDueAt = Infinity
  private refusals = new Map<string, Choice & { since: number; why: Message }>()
  /** Tasks whose robot has left their pick-up to another, and does not go back before it must. */
  private readonly gaveWay = new Map<string, string>()
  private readonly forbiddenOnce = new Set<string>()

  constructor(
    private readonly scheduling: Scheduling,
    private readonly orders: Orders,
  ) {}

  whyHeldUp(choice: Choice): Message | undefined {
    const refusal = this.refusals.get(choice.robot)
    return refusal && sameChoice(refusal, choice) ? refusal.why : undefined
  }

  /** Undefined on a site that plans by rounds. */
  steering(): Steering | undefined {
    const { scheduling } = this
    const { ledger, steps, working, fault } = scheduling
    this.nextDueAt = Infinity
    if (!scheduling.isOn) return undefined
    const now = ledger.now()
    const offered = new Set(
      fault
        ? ledger.tasks.keys()
        : [...(working?.leftOut ?? []).map(({ task }) => task), ...scheduling.leftToRounds.keys()],
    )
    for (const task of offered) if (steps.queuedFor(task)?.state === 'approved') offered.delete(task)
    const steering: Steering = { steps: [], holds: [], offered }
    const overridden = new Set(Array.from(ledger.robots.values(), ({ pin }) => pin?.target))
    // A task that only rounds can give out needs robots that are free to take it.
    const roundsNeedRobots =
      fault !== undefined || [...scheduling.leftToRounds.keys()].some((task) => isOpen(ledger, task))

    for (const robot of ledger.robots.values()) {
      const order = ledger.orders.get(robot.id)
      if (robot.pin || whyUnavailable(robot, order)) continue
      const isLow = robot.battery < ledger.config.settings.busyBattery && !standsOnCharger(ledger, robot)
      if (bindingOrderOf(ledger, robot.id) || this.isSpokenFor(robot, isLow)) {
        steering.holds.push(robot.id)
        continue
      }
      const next = this.nextOf(robot, overridden)
      const dueAt = next ? this.dueAt(robot, next) : working || fault ? Infinity : now + 1
      if (next && dueAt <= now) steering.steps.push(choiceOf(next))
      else if (
        dueAt - now < NEAR_MS &&
        !roundsNeedRobots &&
        !(isLow && next?.action !== 'charge') &&
        !this.givesWay(robot, next, dueAt)
      ) {
        steering.holds.push(robot.id)
      }
      if (next && dueAt > now + 1) this.nextDueAt = Math.min(this.nextDueAt, dueAt)
    }
    return steering
  }

  /** Starts the approved charges whose robots stand on a charger already. */
  dockInPlace(): void {
    const { ledger, steps } = this.scheduling
    for (const robot of ledger.robots.values()) {
      if (!standsOnCharger(ledger, robot) || ledger.orders.has(robot.id) || ledger.station(robot.at!).closed) continue
      const next = steps.queue(robot.id).find(({ state }) => state === 'approved')
      if (next?.action === 'charge') ledger.tryCommit(YARDMASTER, () => steps.dock(next, robot.at!))
    }
  }

  /** Takes a step out of the schedule once the rounds have refused it for long enough. */
  noteRefusals({ refusedSteps }: SolvedRound): void {
    const { ledger } = this.scheduling
    const now = ledger.now()
    const before = this.refusals
    this.refusals = new Map()
    for (const [robot, { choice, why, kind }] of refusedSteps) {
      const known = before.get(robot)
      const since = known && sameChoice(known, choice) ? Math.min(known.since, now) : now
      // The scheduler knows the batteries, and plans a charge.
      if (kind === 'battery' || now - since < PATIENCE_MS[kind]) this.refusals.set(robot, { ...choice, since, why })
      else {
        refusedSteps.delete(robot)
        ledger.tryCommit(YARDMASTER, () => this.forbid(choice, why))
      }
    }
    if ([...before.keys()].join() !== [...this.refusals.keys()].join()) this.scheduling.revision++
  }

  private forbid(choice: Choice, why: Message): void {
    const { scheduling } = this
    const { ledger, steps } = scheduling
    const record = steps.queue(choice.robot).find((step) => sameChoice(step, choice))
    if (record) displace(ledger, scheduling, record, 'forbidden', why)
    this.orders.ban([choice])
    if (choice.action !== 'task') return
    for (const task of this.forbiddenOnce) if (!ledger.tasks.has(task)) this.forbiddenOnce.delete(task)
    if (this.forbiddenOnce.has(choice.target!))
      scheduling.leftToRounds.set(choice.target!, message('schedule.left-to-rounds', { why }))
    this.forbiddenOnce.add(choice.target!)
  }

  /** It is kept free, or has a charge to finish. */
  private isSpokenFor(robot: RobotRecord, isLow: boolean): boolean {
    const { ledger, steps } = this.scheduling
    const now = ledger.now()
    if (robot.battery < (steps.docked(robot.id)?.toBattery ?? 0) && !ledger.stations.get(robot.at ?? '')?.closed)
      return true
    const mustCharge = isLow && robot.battery < ledger.config.settings.criticalBattery
    return (
      !mustCharge &&
      (ledger.memory.keepFree ?? []).some((kept) => kept.robot === robot.id && kept.from <= now && now < kept.to)
    )
  }

  /** Its first approved step; without any, its first proposed one, which then awaits approval like any move. */
  private nextOf(robot: RobotRecord, overridden: Set<string | undefined>): Next | undefined {
    const { ledger, steps, working } = this.scheduling
    const now = ledger.now()
    const isAvailable = (step: Choice): boolean =>
      !overridden.has(step.target) &&
      (step.action !== 'task' || isOpen(ledger, step.target!)) &&
      !ledger.memory.rejections.some((one) => one.until > now && sameChoice(one, step))
    const record = steps.queue(robot.id).find((step) => step.state === 'approved' && isAvailable(step))
    const isOwn = (step: LaneStep): boolean => !step.stays && (step.record?.robot ?? robot.id) === robot.id
    const planned = working?.lane(this.scheduling, robot.id).find((step) => isOwn(step) && isAvailable(step))
    // Whatever the schedule has first, that is when it expects the robot to leave.
    if (record)
      return { ...record, start: planned?.start ?? record.plannedStart, skipsProposed: planned?.record !== record }
    return planned && !(planned.action === 'charge' && standsOnCharger(ledger, robot)) ? planned : undefined
  }

  private dueAt(robot: RobotRecord, next: Next): number {
    const { ledger } = this.scheduling
    const { site, settings } = ledger.config
    const now = ledger.now()
    const later = now + 1
    const onCharger = standsOnCharger(ledger, robot) && !ledger.station(robot.at!).closed
    if (onCharger && robot.battery < settings.resumeBattery) return Math.max(later, next.start)
    const task = next.action === 'task' ? ledger.tasks.get(next.target!) : undefined
    const stops = (task ? [task.from, task.to] : [next.target!]).flatMap((id) => ledger.stations.get(id) ?? [])
    const estimate = new Estimate(ledger.config, robot.type)
    const [empty = 0, loaded = 0] = estimate.pacedLegs(site, robot, stops)
    const busyMs = 1_000 * estimate.seconds(empty + loaded, task ? 2 : 0)
    const kept = ledger.memory.keepFree?.find(
      ({ robot: id, from, to }) => id === robot.id && now < to && now + busyMs > from,
    )
    if (kept) return kept.to
    if (!task) return Math.max(next.notBefore ?? 0, next.start, this.isTaken(next) ? later : 0)

    const ready = readyAt(task)
    if (legMetres(site, robot, stops, robot.type)[0] < ARRIVED_METRES || !empty) return ready
    const justInTime = Math.floor(ready - 1_000 * estimate.seconds(empty))
    // It leaves sooner than that only if the schedule needs its place for another.
    const leave = next.skipsProposed ? Math.max(justInTime, next.start) : next.start
    if (onCharger && robot.battery < settings.chargedBattery) return leave
    if (robot.at !== undefined) return Math.min(justInTime, leave)
    // Under traffic control, a robot that comes early keeps its pick-up from all others.
    if (ledger.traffic?.isOn) return justInTime
    // It would otherwise drive to a parking place first, or stand where another has work to do.
    const order = ledger.orders.get(robot.id)
    const isWasteful = order?.action === 'park' || this.isInTheWay(robot)
    return isWasteful && justInTime - now < NEAR_MS && this.gaveWay.get(robot.id) !== task.id ? now : justInTime
  }

  private isTaken({ robot, target }: Choice): boolean {
    const { ledger } = this.scheduling
    return [...ledger.robots.values()].some(({ id, at }) => {
      const order = bindingOrderOf(ledger, id)
      return id !== robot && (at === target || (order?.action !== 'task' && order?.target === target))
    })
  }

  private isInTheWay(robot: RobotRecord): boolean {
    const { ledger } = this.scheduling
    if (ledger.orders.has(robot.id)) return false
    return [...ledger.orders.values()].some((order) => {
      const station = ledger.station(stationsAhead(order)[0])
      return (
        !order.approach &&
        station.kind === 'transfer' &&
        station.level === robot.level &&
        apart(station, robot) < ARRIVED_METRES
      )
    })
  }

  private givesWay(robot: RobotRecord, next: Next | undefined, dueAt: number): boolean {
    if (next?.action !== 'task' || dueAt - this.scheduling.ledger.now() < GIVE_WAY_MS || !this.isInTheWay(robot))
      return false
    this.gaveWay.set(robot.id, next.target!)
    return true
  }
}

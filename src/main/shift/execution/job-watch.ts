import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import { YARDMASTER } from '../../access/caller'
import { Estimate } from '../../routing/estimate'
import { apart } from '../../routing/geometry'
import { legMetres, ON_NODE_METRES } from '../../routing/route'
import { finding } from '../alarms/conditions'
import type { Finding } from '../alarms/grouping'
import type { ShiftParts } from '../parts'
import { isJob } from '../state/availability'
import { choiceOf } from './orders'
import { stationsAhead } from './routes'

/** One odd reading, or a vehicle that only passes over a station, ends no job. */
const LASTING_MS = 2_000
/** A job may be approved right at the reserve, and no gauge is exact. In percent. */
const RESERVE_SLACK = 2

interface Hitch {
  cause: Message
  /** The planners see the cause too, and so will not give the robot the same move again. */
  isPlannedAround: boolean
}

/** Who stands where, as far as it can be in a job's way. */
interface Standing {
  docked: Map<string, string>
  stuck: RobotRecord[]
}

/** Holds every open order against the present. One that no longer fits is called back, or a person is told. */
export class JobWatch {
  /** The jobs that only a person can put right. */
  findings: Finding[] = []
  private since = new Map<string, number>()

  constructor(private readonly parts: Pick<ShiftParts, 'ledger' | 'fleet' | 'orders' | 'alarms'>) {}

  check(): void {
    const { ledger } = this.parts
    const now = ledger.now()
    const before = this.since
    this.since = new Map()
    this.findings = []
    const standing = this.standing()
    for (const order of [...ledger.orders.values()]) {
      const robot = ledger.robot(order.robot)
      // Each of these has an alarm of its own, or is ending anyway.
      if (order.stopping || order.fault || robot.telemetry?.silent) continue
      const hitch = modeHitch(robot) ?? this.wayHitch(order, robot) ?? this.targetHitch(order, standing)
      if (!hitch) continue
      const since = Math.min(before.get(order.id) ?? now, now)
      this.since.set(order.id, since)
      if (now - since < LASTING_MS) continue
      if (hitch.isPlannedAround && this.mayCallBack(order, robot)) this.callBack(order, hitch.cause)
      else {
        const text = message('alarm.job-at-risk', { robot: robot.id, target: order.target, cause: hitch.cause })
        this.findings.push(finding('job', order.stage === 'picked' ? 'high' : 'medium', text, { robot: robot.id }))
      }
    }
  }

  /** Where people pass the moves on, nobody knows how far a job has come, and a robot would not hear of its end. */
  private mayCallBack({ stage }: Order, robot: RobotRecord): boolean {
    const { fleet } = this.parts
    return fleet.kind !== 'manual' && (stage === 'sent' || stage === 'accepted') && !fleet.refusal(robot)
  }

  private callBack(order: Order, cause: Message): void {
    const { ledger, orders, alarms } = this.parts
    const { robot, target } = order
    ledger.tryCommit(YARDMASTER, () => {
      const text = message('alarm.called-back', { robot, target, cause })
      if (isJob(order)) alarms.notify({ key: `called-back:${robot}`, priority: 'medium', message: text, robot })
      else ledger.log({ event: 'robot', ...choiceOf(order), detail: text })
      orders.stop(order, 'reopen')
    })
  }

  private standing(): Standing {
    const { robots, orders } = this.parts.ledger
    const standing: Standing = { docked: new Map(), stuck: [] }
    if (!orders.size) return standing
    for (const robot of robots.values()) {
      const order = orders.get(robot.id)
      if (robot.at !== undefined && !order) standing.docked.set(robot.at, robot.id)
      else if (modeHitch(robot) || robot.telemetry?.blocked || (order ? order.fault : robot.outOfService)) {
        standing.stuck.push(robot)
      }
    }
    return standing
  }

  private wayHitch(order: Order, robot: RobotRecord): Hitch | undefined {
    const { ledger } = this.parts
    const { site, settings } = ledger.config
    const stations = stationsAhead(order).map((id) => ledger.station(id))
    const isOnOtherLevel = robot.level !== stations[0].level
    const legs = settings.drainPerKm || isOnOtherLevel ? legMetres(site, robot, stations, robot.type) : []
    if (isOnOtherLevel && legs[0] === Infinity && !order.obstacle) {
      return { cause: message('job.no-way', { station: stations[0].id }), isPlannedAround: false }
    }
    const metres = legs.filter(Number.isFinite).reduce((sum, leg) => sum + leg, 0)
    const drain = new Estimate(ledger.config, robot.type).drain(metres)
    const reserve = order.action === 'task' ? settings.reserveBattery : 0
    if (robot.battery >= drain + Math.max(0, reserve - RESERVE_SLACK)) return undefined
    return {
      cause: message('job.battery-short', { battery: Math.floor(robot.battery), needed: Math.ceil(drain + reserve) }),
      // A robot that may not reach its charger is no better off for stopping.
      isPlannedAround: order.action !== 'charge',
    }
  }

  private targetHitch(order: Order, { docked, stuck }: Standing): Hitch | undefined {
    if (order.stage === 'at-pickup') return undefined
    const station = this.parts.ledger.station(stationsAhead(order)[0])
    const isThere = (robot: RobotRecord): boolean =>
      robot.id !== order.robot && robot.level === station.level && apart(robot, station) <= ON_NODE_METRES
    // Under traffic control, one alarm names all who wait for a robot that is stuck.
    const other = docked.get(station.id) ?? (this.parts.ledger.traffic?.isOn ? undefined : stuck.find(isThere)?.id)
    if (other === undefined) return undefined
    const cause = message('job.target-taken', { other, station: station.id })
    return { cause, isPlannedAround: order.action !== 'task' && docked.has(station.id) }
  }
}

function modeHitch({ mode = 'automatic' }: RobotRecord): Hitch | undefined {
  return mode === 'automatic' ? undefined : { cause: message(`robot.${mode}`), isPlannedAround: true }
}

import { randomUUID } from 'node:crypto'

import type { Place } from '@shared/site'
import { pointsOf } from '@shared/trajectory'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES } from '../../routing/route'
import type { SentOrder } from '../../store/link-store'
import type { Course } from '../../traffic/controller'
import type { Hop } from '../../traffic/itinerary'
import { lengthOf, metresBetween, shareAt } from '../../traffic/lines'
import type { FleetListener, Traffic } from '../fleet'
import { floorOf, whereaboutsOf } from './floor'
import { isBusy, isOpen, takesOrders, type VehicleState } from './state'

/** A vehicle further than this from what was released to it has left its route. */
const OFF_ROUTE_METRES = 1
/** Positions jitter by this much. */
const JITTER_METRES = 0.15
/** No message is on its way for longer than this. */
const STRAGGLING_MS = 60_000
/** Only a vehicle's word that it has reached a node ends the hop to it. */
const NEARLY = 0.999

/** Tells traffic control what one vehicle's reports prove about where it is, and where it may still go. */
export class Passage {
  /** The vehicle is not where its released route lets it be. */
  isOffRoute = false
  /** Names the course whose hops the stored waypoints may refer to. */
  seat?: string
  private confirmed?: SentOrder['pieces']

  constructor(
    private readonly robot: string,
    private readonly listener: FleetListener,
  ) {}

  /** Without a state, what was sent to the vehicle is all that is known. */
  keep(state: VehicleState | undefined, sent: SentOrder | undefined): void {
    const { robot, listener } = this
    const traffic = listener.traffic()
    if (!traffic) return void (this.isOffRoute = false)
    const record = listener.robots().get(robot)!
    const isShown = state !== undefined && state.orderId === sent?.order
    if (isShown && !state.lacksPiece) this.confirmed = sent.pieces
    const place = state && floorOf(listener.config().site).locate(state, record, isShown ? sent.route : undefined).place
    const course = traffic.courseOf(robot)
    if (!state || !place) return void (course || traffic.hold(robot, record, this.linesLeft(sent)))

    const passed = isShown ? passedIn(sent, state, place) : undefined
    const isDone = !state.driving && state.isWhole && !isBusy(state) && !this.isOnItsWay(sent)
    if (course && takesOrders(state) && !record.telemetry?.engaged) {
      this.follow(traffic, course, state, place, passed === undefined ? undefined : { sent: sent!, passed })
      const order = listener.orderOf(robot)
      if (isDone && !(order && traffic.hasBegun(order))) traffic.halt(robot)
      if (isNear(place, course)) return void (this.isOffRoute = false)
      this.isOffRoute = course.released > 0
    }

    const waitsAtEnd = passed !== undefined && this.waitsAtEnd(sent!, state, passed, place)
    const isUnderWay = isShown && listener.orderOf(robot)?.id === sent.order
    if (!takesOrders(state) || !(waitsAtEnd || (isDone && !isUnderWay))) {
      if (!takesOrders(state)) this.isOffRoute = false
      return traffic.hold(robot, place, isDone ? [] : this.linesLeft(sent, passed))
    }
    this.isOffRoute = false
    // Updates start on the last node that was sent, so the course must too.
    const { x, y } = waitsAtEnd ? sent!.route.at(-1)! : place
    if (traffic.put(robot, { ...whereaboutsOf(place, state, isShown ? sent.route : undefined), x, y }))
      this.seat = randomUUID()
  }

  /** The work at the pick-up, or at all stops, is done. */
  serve(what: 'pick' | 'all'): void {
    const traffic = this.listener.traffic()
    const course = traffic?.courseOf(this.robot)
    const stops = course?.hops.slice(0, course.released).filter((hop) => hop.stop) ?? []
    const stop = what === 'all' ? stops.at(-1) : course?.stops.length === 2 ? stops[0] : undefined
    if (stop) traffic!.advance(this.robot, stop.number, 1)
  }

  /** A piece that the vehicle has not shown may still reach it. */
  private isOnItsWay(sent: SentOrder | undefined): boolean {
    if (!sent?.pieces || this.confirmed === sent.pieces) return false
    const isWanted = this.listener.orderOf(this.robot)?.id === sent.order
    return isWanted || Math.abs(this.listener.now() - sent.sentAt) < STRAGGLING_MS
  }

  private waitsAtEnd({ route, pieces }: SentOrder, state: VehicleState, passed: number, place: Place): boolean {
    const end = route.at(-1)!
    const order = this.listener.orderOf(this.robot)
    const isWorking = end.actions.length > 0 && order?.stage !== 'picked'
    if (!pieces?.isOpen || state.lacksPiece || state.driving || isWorking || order?.id !== state.orderId) return false
    return (
      passed === route.length - 1 &&
      apart(end, place) <= OFF_ROUTE_METRES &&
      !state.actions.some((one) => isOpen(one) && one.type === 'pick')
    )
  }

  private follow(
    traffic: Traffic,
    course: Course,
    { driving, position }: VehicleState,
    place: Place,
    shown: { sent: SentOrder; passed: number } | undefined,
  ): void {
    const links = (): Hop[] => course.hops.slice(0, course.released).filter(({ link }) => link)
    const isOurs = shown !== undefined && shown.sent.pieces?.seat === this.seat
    const reached = isOurs ? (shown.sent.route[shown.passed].hop ?? 0) : 0
    const last = links().findLast(({ number }) => number <= reached)
    if (last) {
      // A vehicle calls a node passed once it is near, and may not have left the edge yet.
      const metresLeft = (1 - shareAt(last.line, place)) * lengthOf(last.line)
      const isShort = driving && (!position || (metresLeft > JITTER_METRES && metresLeft <= OFF_ROUTE_METRES))
      const next = links().find(({ number }) => number > reached)
      const hasGoneOn = position !== undefined && next !== undefined && metresAlong(next, place) > JITTER_METRES
      if (isShort && !hasGoneOn)
        return traffic.advance(this.robot, last.number, position ? Math.min(NEARLY, shareAt(last.line, place)) : 0)
      traffic.advance(this.robot, last.number, 1)
    }
    const [hop] = course.hops
    if (!position || !course.released || !hop.link || metresBetween([place], hop.line) > OFF_ROUTE_METRES) return
    const share = metresAlong(hop, place) > JITTER_METRES ? Math.min(NEARLY, shareAt(hop.line, place)) : 0
    traffic.advance(this.robot, hop.number, share)
  }

  /** What a vehicle may still drive of the last order that was stored for it. */
  private linesLeft(sent: SentOrder | undefined, passed = sent?.pieces?.passed ?? 0): Place[][] {
    const isOpen = sent !== undefined && this.listener.orderOf(this.robot)?.id === sent.order
    if (!sent || !(isOpen || sent.pieces)) return []
    const floor = floorOf(this.listener.config().site)
    const levelOf = (id: string): Place['level'] => (floor.nodes.get(id) ?? floor.stations.get(id))?.level
    const points = sent.route.slice(passed).map(({ id, x, y }) => ({ x, y, level: levelOf(id) }))
    if (points.length === 1) return [points]
    return points.slice(1).map((to, index) => {
      const curve = sent.route[passed + index + 1].along?.trajectory
      return [points[index], ...(curve ? pointsOf(curve).map((point) => ({ ...point, level: to.level })) : []), to]
    })
  }
}

const metresAlong = ({ line }: Hop, place: Place): number => shareAt(line, place) * lengthOf(line)

function isNear(place: Place, { hops, released, spot }: Course): boolean {
  if (!released) return apart(place, spot!.place) <= OFF_ROUTE_METRES
  return hops.slice(0, released).some(({ line }) => metresBetween([place], line) <= OFF_ROUTE_METRES)
}

/** The last node of the route that the vehicle has reached. Until it passes the first, it names one of its last order. */
export function passedIn({ route, pieces }: SentOrder, state: VehicleState, place: Place): number | undefined {
  const passed = (state.lastNodeSequenceId ?? -2) / 2
  if (!state.isWhole || route[passed]?.id !== state.lastNodeId) return undefined
  const isFirstPiece = !pieces || (pieces.update === 0 && !state.lacksPiece)
  const listed = route.length + (pieces?.horizon.length ?? 0)
  if (isFirstPiece && passed + state.nodesLeft >= listed) return undefined
  // A vehicle that says so from far off has not passed it.
  const next = route[passed + 1]
  const reach = (next ? (next.length ?? 0) + apart(route[passed], next) : 0) + OFF_ROUTE_METRES + ON_NODE_METRES
  return next?.along?.trajectory || apart(route[passed], place) <= reach ? passed : undefined
}

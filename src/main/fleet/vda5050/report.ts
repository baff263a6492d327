import { message, type Message } from '@shared/messages'
import type { RobotRecord } from '@shared/records'
import type { Waypoint } from '../../store/link-store'
import type { RobotReport } from '../fleet'
import type { Floor } from './floor'
import { isBusy, takesOrders, type VehicleState } from './state'

const ERRORS_SHOWN = 5
/** For so long a vehicle goes on with the last reading of its battery that made sense. */
const BATTERY_PATIENCE_MS = 60_000

export const errorTexts = ({ errors }: VehicleState): string[] =>
  [...new Set(errors.map(({ text }) => text))].slice(-ERRORS_SHOWN)

/** What a state does not say by itself. */
export interface Circumstances {
  seenAt: number
  /** One of ours is open. */
  hasOrder: boolean
  /** The state's order is none of ours. */
  isForeign: boolean
  isPaused: boolean
  /** Since when its battery readings have made no sense. */
  oddBatterySince?: number
  /** Of the order in the state, if we sent it; `isOpen` while it is the robot's. */
  route?: Waypoint[]
  isOpen: boolean
}

function doubtOf(
  state: VehicleState,
  { seenAt, oddBatterySince = seenAt, route, isOpen }: Circumstances,
): Message | undefined {
  const map = state.position?.mapId
  if (map && isOpen && route?.every(({ mapId }) => mapId !== map)) return message('link.off-order-map', { map })
  if (state.unclear.length) return message('link.unusable', { fields: state.unclear.join(', ') })
  return seenAt - oddBatterySince >= BATTERY_PATIENCE_MS ? message('link.no-battery') : undefined
}

/** A state in the shift's terms. Where the position or the battery is in doubt, the last good one stays. */
export function reportOf(
  state: VehicleState,
  robot: Pick<RobotRecord, 'level' | 'at' | 'type'>,
  floor: Floor,
  circumstances: Circumstances,
): RobotReport {
  const { seenAt, hasOrder, isForeign, isPaused, route } = circumstances
  const { place, astray } = floor.locate(state, robot, route)
  const stops = [...(state.emergencyStop ? ['emergency stop'] : []), ...(place || astray ? [] : ['position unknown'])]
  // After a critical error a vehicle takes a new order, but does not go on with the one that it has.
  const isHalted = state.errors.some(({ level }) => level === 'FATAL' || (level === 'CRITICAL' && isBusy(state)))
  const errors = [...stops, ...errorTexts(state), ...(state.battery === undefined ? ['battery level unknown'] : [])]
  const mode = takesOrders(state) ? 'automatic' : state.operatingMode === 'STARTUP' ? 'offline' : 'manual'
  return {
    ...place,
    ...(place && { at: hasOrder ? undefined : floor.dockAt(place, state, robot.at) }),
    ...(state.battery !== undefined && { battery: state.battery }),
    ...(state.operatingMode !== '' && { mode }),
    telemetry: {
      seenAt,
      charging: state.charging,
      loaded: state.loaded,
      paused: isPaused,
      blocked: stops.length > 0 || isHalted,
      doubt: astray ?? doubtOf(state, circumstances),
      engaged: isForeign && isBusy(state),
      errors: errors.length ? errors : undefined,
    },
  }
}

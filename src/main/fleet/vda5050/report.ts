import type { RobotRecord } from '@shared/records'
import type { RobotReport } from '../fleet'
import type { Floor } from './floor'
import { isBusy, takesOrders, type VehicleState } from './state'

const ERRORS_SHOWN = 5

export const errorTexts = ({ errors }: VehicleState): string[] =>
  [...new Set(errors.map(({ text }) => text))].slice(-ERRORS_SHOWN)

/** A state in the shift's terms. `hasOrder`: one of ours is open. `isForeign`: the state's order is none of ours. */
export function reportOf(
  state: VehicleState,
  robot: Pick<RobotRecord, 'level' | 'at'>,
  floor: Floor,
  { seenAt, hasOrder, isForeign }: { seenAt: number; hasOrder: boolean; isForeign: boolean },
): RobotReport {
  const place = floor.locate(state, robot.level)
  const stops = [...(state.emergencyStop ? ['emergency stop'] : []), ...(place ? [] : ['position unknown'])]
  // After a critical error a vehicle takes a new order, but does not go on with the one that it has.
  const isHalted = state.errors.some(({ level }) => level === 'FATAL' || (level === 'CRITICAL' && isBusy(state)))
  const errors = [...stops, ...errorTexts(state)]
  return {
    ...place,
    ...(place && { at: hasOrder ? undefined : floor.dockAt(place, state, robot.at) }),
    battery: state.battery,
    mode: takesOrders(state) ? 'automatic' : state.operatingMode === 'STARTUP' ? 'offline' : 'manual',
    telemetry: {
      seenAt,
      charging: state.charging,
      loaded: state.loaded,
      paused: state.paused,
      blocked: stops.length > 0 || isHalted,
      engaged: isForeign && isBusy(state),
      errors: errors.length ? errors : undefined,
    },
  }
}

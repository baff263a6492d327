import type { DialectName } from '@shared/operations'
import type { Vehicle } from '@shared/scenario'
import type { Factsheet } from './factsheet'
import type { VehicleState } from './state'

export type Version = NonNullable<Vehicle['version']>

/** Where one maker's software departs from the standard. The plain standard has none of these. */
export interface Dialect {
  /** Where a version's text and its schema spell a field differently, it is sent both spellings. */
  spellsTwice?: boolean
  /** It reads instant actions from the list of version 1.1. */
  readsOldList?: boolean
  needsTheta?: boolean
  needsTextParameters?: boolean
  /** It knows no `orientationType`, and takes every orientation as one on the map. */
  hasGlobalOrientation?: boolean
  lacksEdgeActions?: boolean
  lacksTrajectories?: boolean
  lacksStateRequest?: boolean
  /** Its `paused` is always false. */
  hidesPause?: boolean
  keepsNodesAfterCancel?: boolean
  failsOnIdleCancel?: boolean
  /** It drives an order that it has finished a second time, if that is sent again. */
  redoesRepeats?: boolean
  /** It runs an action again if an update repeats it on the node where the update begins. */
  redoesStitchActions?: boolean
  /** It would drive a horizon, or refuse the next update after one. */
  takesNoHorizon?: boolean
  takesNoUpdates?: boolean
}

const DIALECTS: Record<DialectName, Dialect> = {
  standard: {},
  'vda-5050-lib': { spellsTwice: true, redoesStitchActions: true },
  inorbit: { needsTheta: true, hasGlobalOrientation: true, takesNoHorizon: true },
  isaac: {
    readsOldList: true,
    needsTheta: true,
    needsTextParameters: true,
    lacksEdgeActions: true,
    lacksTrajectories: true,
    lacksStateRequest: true,
    hidesPause: true,
    keepsNodesAfterCancel: true,
    failsOnIdleCancel: true,
    redoesRepeats: true,
    takesNoHorizon: true,
    takesNoUpdates: true,
  },
}

/** Most vehicles pass over a key that they do not know, so both spellings reach the most. */
const TOLERANT: Dialect = { spellsTwice: true, redoesStitchActions: true }

export const dialectOf = (name: DialectName | undefined): Dialect => (name ? DIALECTS[name] : TOLERANT)

/** All that shapes a message to one vehicle. */
export interface Speech {
  version: Version
  dialect: Dialect
  factsheet?: Factsheet
}

/** The nearest version that we speak to the one in a vehicle's header. */
export function versionOf(header: string): Version {
  const [major, minor = 0] = header.replace(/^v/i, '').split('.').map(Number)
  return major >= 3 ? '3.0' : major === 2 && minor >= 1 ? '2.1' : '2.0'
}

/** The state as a vehicle that keeps to the standard would have sent it. */
export function inStandardTerms(state: VehicleState, { hidesPause, keepsNodesAfterCancel }: Dialect): VehicleState {
  const isCancelled =
    keepsNodesAfterCancel && state.actions.some(({ type, status }) => type === 'cancelOrder' && status === 'finished')
  if (!isCancelled && !hidesPause) return state
  return {
    ...state,
    ...(isCancelled && { nodesLeft: 0, edgesLeft: 0 }),
    ...(hidesPause && { paused: state.paused || undefined }),
  }
}

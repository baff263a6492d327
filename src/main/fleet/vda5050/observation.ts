import type { RobotRecord } from '@shared/records'
import type { SentOrder } from '../../store/link-store'
import type { FleetListener } from '../fleet'
import type { Gap } from './evidence'
import type { Passage } from './passage'
import type { Sender } from './sender'
import type { VehicleState } from './state'

/** One look at a robot whose vehicle has a fresh state. */
export interface Observation {
  listener: FleetListener
  robot: RobotRecord
  state: VehicleState
  sender: Sender
  passage: Passage
  /** The last order that was stored for sending, whichever it is. */
  lastSent?: SentOrder
  factsheetAt?: number
  /** What lies between the state in which the order was first missing or over, and the one before. */
  gap(sent: SentOrder): Gap
  /** The vehicle has stood idle under its present order id for long enough to mean it. */
  hasRested: boolean
  /** A person has had the vehicle since it took its present order id, and that is what may have ended the order. */
  wasTakenOver: boolean
  answerMs: number
  /** Asks the vehicle to give up the order in its state; false once that has proved useless. */
  cancel(): boolean
  /** The order goes out at a later look, once this is stored. */
  store(sent: SentOrder): void
}

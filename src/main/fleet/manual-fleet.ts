import type { Order } from '@shared/records'
import type { Fleet, FleetListener } from './fleet'

/** Robots that Yardmaster cannot reach: a person passes each move on, and says when it is done. */
export class ManualFleet implements Fleet {
  readonly kind = 'manual'
  private listener?: FleetListener

  connect(listener: FleetListener): void {
    this.listener = listener
    for (const { id, telemetry } of [...listener.robots().values()]) {
      // What a live link once reported would otherwise keep the robot silent for ever.
      if (telemetry) listener.report(id, { telemetry: undefined })
      const order = listener.orderOf(id)
      if (order?.stopping) this.stop(order)
    }
  }

  stop(order: Order): void {
    this.listener?.progress(order, { step: 'stopped' })
  }

  refusal(): undefined {}
  start(): void {}
  abandon(): void {}
  robotEdited(): void {}
  async close(): Promise<void> {}
}

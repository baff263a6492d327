import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** Thrown out of a computation when its time is over; whoever catches it returns the best plan so far. */
export class TimeUp extends Error {}

export const cancellation = (): UserError => new UserError(message('solver.cancelled'), 'cancelled')

/** The time limit of one round. */
export class Clock {
  private readonly start = performance.now()
  /** Milliseconds past the limit that `check` lets pass. */
  overtime = 0

  constructor(
    private readonly limitSeconds: number,
    readonly isCancelled: () => boolean = () => false,
  ) {}

  elapsedMs(): number {
    return performance.now() - this.start
  }

  leftMs(): number {
    return 1000 * this.limitSeconds - this.elapsedMs()
  }

  readonly check = (): void => {
    if (this.isCancelled()) throw cancellation()
    if (this.leftMs() + this.overtime < 0) throw new TimeUp()
  }
}

/** The result of a computation, or undefined if its time ran out. */
export async function inTime<Result>(compute: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await compute()
  } catch (error) {
    if (error instanceof TimeUp) return undefined
    throw error
  }
}

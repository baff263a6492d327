import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** Decisions that wait for clingo between looking and committing go one at a time, and a closing shift waits for them. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve()
  private isClosed = false

  take<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.isClosed) return Promise.reject(new UserError(message('site.closed'), 'conflict'))
    const result = this.last.then(work)
    this.last = result.catch(() => undefined)
    return result
  }

  /** Resolves once nothing is under way or waiting. */
  async idle(): Promise<void> {
    for (let seen; seen !== this.last;) await (seen = this.last)
  }

  close(): Promise<void> {
    this.isClosed = true
    return this.idle()
  }
}

import { randomUUID } from 'node:crypto'
import type { ConsoleState, ConsoleUpdate } from '@shared/api/console'
import { patchBetween } from '@shared/patch'

/** A screen whose picture has been forgotten simply gets a whole one. */
const MOST_KEPT = 32

/** The state that each screen was last sent, so that it can be sent only what has changed since. */
export class Pictures {
  private readonly sent = new Map<string, ConsoleState>()

  /** Each picture is asked for once: the screen then has the next. */
  take(picture: string | undefined): ConsoleState | undefined {
    const state = this.sent.get(picture ?? '')
    this.sent.delete(picture ?? '')
    return state
  }

  update(known: ConsoleState | undefined, state: ConsoleState): ConsoleUpdate {
    const picture = randomUUID()
    this.sent.set(picture, state)
    if (this.sent.size > MOST_KEPT) this.sent.delete(this.sent.keys().next().value!)
    return { picture, patch: patchBetween(known, state) }
  }
}

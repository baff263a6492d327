import { randomUUID } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import type { ConsoleState, ConsoleUpdate } from '@shared/api/console'
import { patchBetween, type Patch } from '@shared/patch'
import type { Changes } from './changes'

/** However many screens there are, the state is worked out and compared no more often than this. */
const FRAME_MS = 100
/** A screen that has missed more than these gets the whole state. */
const MOST_KEPT = 50

interface Frame {
  picture: string
  revision: number
  /** From the frame before. */
  patch?: Patch
}

/** One series of pictures for all screens, so that each is sent only what has changed since the one that it has. */
export class Pictures {
  private frames: Frame[] = []
  private latest?: ConsoleState
  private madeAt = -Infinity
  private making?: Promise<void>

  constructor(
    private readonly changes: Changes,
    private readonly state: () => ConsoleState,
  ) {}

  /** Waits for news, but no longer than `patienceMs`. */
  async after(picture: string | undefined, patienceMs: number): Promise<Omit<ConsoleUpdate, 'desk'>> {
    await this.changes.after(this.frames.find((frame) => frame.picture === picture)?.revision, patienceMs)
    await (this.making ??= this.makeFrame().finally(() => (this.making = undefined)))
    const known = this.frames.findIndex((frame) => frame.picture === picture)
    const missed = this.frames.slice(known + 1).flatMap(({ patch }) => patch ?? [])
    return { picture: this.frames.at(-1)!.picture, patch: known < 0 ? { set: this.latest } : { inTurn: missed } }
  }

  private async makeFrame(): Promise<void> {
    await pause(Math.max(0, this.madeAt + FRAME_MS - performance.now()))
    const state = this.state()
    const frame = {
      picture: randomUUID(),
      revision: state.revision,
      patch: this.latest && patchBetween(this.latest, state),
    }
    this.frames = [...this.frames.slice(1 - MOST_KEPT), frame]
    this.latest = state
    this.madeAt = performance.now()
  }
}

import { LONGEST_RUN, type Line, type Sender } from './sender'
import { isTakenOver, takesOrders, type VehicleState } from './state'

interface Wish {
  paused: boolean
  at: number
  /** An earlier wish may still be on its way to the vehicle, so a state that agrees with this one proves little. */
  isContested: boolean
}

/** Brings one vehicle in line with the last wish to pause or resume. */
export class PauseKeeper {
  private wish?: Wish
  /** For a vehicle that does not say whether it is paused: what it last confirmed. */
  private confirmed?: boolean

  constructor(private readonly line: Line) {}

  want(paused: boolean, sender: Sender | undefined): void {
    this.wish = { paused, at: this.line.now(), isContested: this.wish !== undefined }
    sender?.forget(paused ? 'startPause' : 'stopPause')
  }

  forget(): void {
    this.wish = undefined
  }

  isPaused({ paused, driving, actions }: VehicleState): boolean {
    if (paused !== undefined) return paused
    if (driving) this.confirmed = false
    const last = actions.findLast(({ type, status }) => status === 'finished' && /^(start|stop)Pause$/.test(type ?? ''))
    return this.confirmed ?? last?.type === 'startPause'
  }

  /** `state` is absent unless it is fresh. Returns the wish once it has come to nothing. */
  keep(sender: Sender, state: VehicleState | undefined, heardAt = 0): Wish | undefined {
    const { wish, line } = this
    if (!wish) return undefined
    const type = wish.paused ? 'startPause' : 'stopPause'
    if (state && this.agrees(wish, state, sender.answerTo(type, 'pause'))) {
      if (!wish.isContested || (sender.hasAsked(type, 'pause') && heardAt - wish.at >= line.answerMs)) this.forget()
      if (!this.wish || sender.hasAsked(type, 'pause')) return undefined
    }
    // A pause waits for its vehicle. A wish to drive on must not come true much later, when nobody expects it.
    const mayAsk = wish.paused || (state !== undefined && takesOrders(state) && !state.unclear.length)
    const isSpent = mayAsk
      ? sender.insist(type, 'pause') === 'spent' || !line.sendsOrders()
      : (state && isTakenOver(state)) || Math.abs(line.now() - wish.at) >= LONGEST_RUN * line.answerMs
    if (!isSpent) return undefined
    this.forget()
    return wish
  }

  private agrees({ paused }: Wish, state: VehicleState, answer: 'finished' | 'failed' | undefined): boolean {
    if (state.paused !== undefined) return state.paused === paused
    // A vehicle that is not paused may refuse to resume.
    const isSo = paused ? answer === 'finished' : answer !== undefined || state.driving
    if (isSo) this.confirmed = paused
    return isSo
  }
}

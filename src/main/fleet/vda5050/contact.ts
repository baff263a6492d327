import type { VehicleView } from '@shared/api/link'
import type { Factsheet } from './factsheet'
import type { VehicleState } from './state'

/** So many states in a row, over so long, are no stragglers: the vehicle has begun again. */
const NEW_RUN = { states: 3, ms: 2_000 }

/** No message is on its way for longer than this. */
const STRAGGLING_MS = 60_000

type Stamp = Pick<VehicleState, 'headerId' | 'time'>

/** A reboot starts the header ids again, and a time server may set the clock back, so either vouches for the other. */
function follows(next: Stamp, last: Stamp): boolean {
  if (next.time < last.time) return next.headerId === last.headerId + 1
  return next.headerId >= last.headerId || (next.time > last.time && next.headerId <= 1)
}

const straggles = (next: Stamp, last: Stamp): boolean =>
  next.headerId > 1 && next.headerId < last.headerId && next.time < last.time && last.time - next.time < STRAGGLING_MS

/** What the broker has told us of one vehicle. */
export class Contact {
  /** The last state, however old. */
  state?: VehicleState
  heardAt?: number
  status: VehicleView['contact'] = 'unheard'
  ignored = 0
  /** As its last header gave it. */
  version?: string
  factsheet?: Factsheet
  factsheetAt?: number
  wantsFactsheet = true
  /** How often it has come online while we listened. */
  starts = 0
  oddBatterySince?: number
  private isBack = false
  private last?: Stamp
  private mayHaveRebooted = false
  private stragglers?: { last: Stamp; count: number; since: number }
  private readonly headerIds = { order: 0, instantActions: 0 }

  constructor(
    readonly manufacturer: string,
    readonly serialNumber: string,
    /** Where it publishes, and so where it listens. */
    public prefix: string,
    /** When anything last came from it, even a message that was set aside. */
    public noticedAt: number,
  ) {}

  /** The state, if it may be acted on. */
  get fresh(): VehicleState | undefined {
    return this.status === 'online' ? this.state : undefined
  }

  /** False once it or the broker has said that it is gone. */
  get mayListen(): boolean {
    return this.status !== 'offline' || this.isBack
  }

  /** False if the state is older than one that we have. */
  take(state: VehicleState, now: number): boolean {
    // After a long silence no straggler is left, and the vehicle may have rebooted unseen.
    const last = this.status === 'silent' ? undefined : this.last
    const isNewer = !last || follows(state, last) || (this.mayHaveRebooted && !straggles(state, last))
    if (!isNewer && !this.beginsNewRun(state, now)) {
      if (state.time > last.time || state.headerId > last.headerId) this.heed(state)
      return false
    }
    this.mayHaveRebooted = false
    this.last = this.state = state
    this.stragglers = undefined
    this.version = state.version
    this.oddBatterySince = state.battery === undefined ? (this.oddBatterySince ?? now) : undefined
    this.heardAt = now
    this.status = 'online'
    return true
  }

  /** It may have rebooted, so that its next state is the newest unless it plainly comes from just before. */
  reconnected(): void {
    this.mayHaveRebooted = this.isBack = this.wantsFactsheet = true
    this.starts++
  }

  wentOffline(): void {
    this.status = 'offline'
    this.isBack = false
  }

  takeFactsheet(factsheet: Factsheet | undefined, now: number): void {
    this.factsheet = factsheet
    this.factsheetAt = now
    this.wantsFactsheet = !factsheet
  }

  nextHeaderId(topic: 'order' | 'instantActions'): number {
    return this.headerIds[topic]++
  }

  /** A state that may or may not be the newest still counts for what it says against driving. */
  private heed({ emergencyStop, fieldViolation, paused, errors }: VehicleState): void {
    const state = this.state!
    this.state = {
      ...state,
      emergencyStop: state.emergencyStop || emergencyStop,
      fieldViolation: state.fieldViolation || fieldViolation,
      paused: paused || state.paused,
      errors: errors.some(({ level }) => level === 'FATAL') ? errors : state.errors,
    }
  }

  private beginsNewRun(state: Stamp, now: number): boolean {
    const run = this.stragglers
    const goesOn = run && state.headerId > run.last.headerId
    this.stragglers = { last: state, count: goesOn ? run.count + 1 : 1, since: goesOn ? run.since : now }
    return this.stragglers.count >= NEW_RUN.states && now - this.stragglers.since >= NEW_RUN.ms
  }
}

import { randomUUID } from 'node:crypto'
import type { ActionParameters, SentOrder } from '../../store/link-store'
import type { Contact } from './contact'
import { refersTo } from './evidence'
import { instantMessage, orderMessage, versionOf, type InstantActionType, type Version } from './outgoing'
import { isOpen, type VehicleState } from './state'

/** The first try and three more. */
export const MOST_TRIES = 4
/** How long an action may stay under way, in times to answer: a cancel waits for a pick, or for the next node. */
const LONGEST_RUN = 12

export interface Line {
  now(): number
  answerMs: number
  /** False while the link only watches. */
  sendsOrders(): boolean
  publish(topic: string, payload: string): void
}

interface Request {
  /** What it is about. A request about something else starts the count again. */
  subject: string
  tries: number
  lastAt: number
  actionId?: string
}

/** `spent`: it was asked often or long enough, and has reported since without doing it. */
export type Asking = 'asking' | 'spent' | 'not-allowed'

/** The only way to one vehicle. Nothing is acknowledged on the wire, so it repeats what has had no effect. */
export class Sender {
  private readonly requests = new Map<InstantActionType | 'order', Request>()

  constructor(
    private readonly line: Line,
    private readonly contact: Contact,
    private readonly version: () => Version | undefined,
  ) {}

  /** To be called for as long as the vehicle does not show the order. */
  offer(sent: SentOrder): Asking {
    return this.repeat('order', sent.order, (version) =>
      this.publish('order', orderMessage(version, sent.order, sent.route)),
    )
  }

  /** To be called for as long as the action has not had its effect. */
  insist(type: InstantActionType, subject: string, parameters?: ActionParameters): Asking {
    const last = this.request(type, subject)
    if (last && isOpen(this.contact.fresh?.actions.find(({ id }) => id === last.actionId))) {
      return this.contact.heardAt! - last.lastAt < LONGEST_RUN * this.line.answerMs ? 'asking' : 'spent'
    }
    return this.repeat(type, subject, (version, request) => {
      request.actionId = randomUUID()
      this.publish('instantActions', instantMessage(version, request.actionId, type, parameters))
    })
  }

  hasAsked(type: InstantActionType | 'order', subject: string): boolean {
    return this.request(type, subject) !== undefined
  }

  /** Whether the vehicle has ended or refused the action. */
  hasAnswered(type: InstantActionType, subject: string, state: VehicleState): boolean {
    const actionId = this.request(type, subject)?.actionId
    if (actionId === undefined) return false
    const action = state.actions.find(({ id }) => id === actionId)
    return action ? !isOpen(action) : state.errors.some((error) => refersTo(error, actionId))
  }

  /** Whether the vehicle has had its time to answer, and has reported since it was asked. */
  isOverdue(type: InstantActionType | 'order', subject: string): boolean {
    const request = this.request(type, subject)
    return request !== undefined && this.isDue(request) && this.contact.heardAt! > request.lastAt
  }

  /** Whether this order was published so lately that the vehicle may still take it. */
  isOnItsWay(order: string): boolean {
    const request = this.request('order', order)
    return request !== undefined && !this.isDue(request)
  }

  /** What was sent to a vehicle out of reach does not count as a try. */
  forget(type?: InstantActionType | 'order'): void {
    if (type) this.requests.delete(type)
    else this.requests.clear()
  }

  private request(type: InstantActionType | 'order', subject: string): Request | undefined {
    const request = this.requests.get(type)
    return request?.subject === subject ? request : undefined
  }

  private isDue({ lastAt }: Request): boolean {
    return Math.abs(this.line.now() - lastAt) >= this.line.answerMs
  }

  private repeat(
    type: InstantActionType | 'order',
    subject: string,
    send: (version: Version, request: Request) => void,
  ): Asking {
    if (!this.line.sendsOrders() || !this.contact.fresh) return 'not-allowed'
    const last = this.request(type, subject)
    if (last && last.tries >= MOST_TRIES) return this.isOverdue(type, subject) ? 'spent' : 'asking'
    if (last && !this.isDue(last)) return 'asking'
    const request = { subject, tries: (last?.tries ?? 0) + 1, lastAt: this.line.now() }
    this.requests.set(type, request)
    send(this.spokenVersion(), request)
    return 'asking'
  }

  private spokenVersion(): Version {
    return this.version() ?? versionOf(this.contact.state!.version)
  }

  private publish(topic: 'order' | 'instantActions', body: object): void {
    const { prefix, manufacturer, serialNumber } = this.contact
    const header = {
      headerId: this.contact.nextHeaderId(topic),
      timestamp: new Date(this.line.now()).toISOString(),
      version: `${this.spokenVersion()}.0`,
      manufacturer,
      serialNumber,
    }
    // Each part comes from a topic that the vehicle published on, so none can hold a wildcard or another level.
    this.line.publish(`${prefix}/${manufacturer}/${serialNumber}/${topic}`, JSON.stringify({ ...header, ...body }))
  }
}

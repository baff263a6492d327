import type { ActionParameters, SentOrder } from '../../store/link-store'
import { newInstantId } from './aliases'
import type { Contact } from './contact'
import type { Speech } from './dialects'
import { refersTo } from './evidence'
import { takesAction } from './factsheet'
import { instantMessage, orderMessage, type InstantActionType } from './outgoing'
import { isOpen, isTakenOver, type VehicleError, type VehicleState } from './state'

/** The first try and three more. */
export const MOST_TRIES = 4
/** How long an action may stay under way, in times to answer: a cancel waits for a pick, or for the next node. */
export const LONGEST_RUN = 12
/** A vehicle that does not know these answers each with an error, so they are asked less often. */
const INQUIRIES: Topic[] = ['stateRequest', 'factsheetRequest', 'clearInstantActions']
const MOST_INQUIRIES = 2
/** So many instant actions that have ended are cleared without waiting for a quiet moment. */
const MOST_ENDED = 5

export interface Line {
  now(): number
  answerMs: number
  /** False while the link only watches. */
  sendsOrders(): boolean
  isConnected(): boolean
  publish(topic: string, payload: string): void
}

type Topic = InstantActionType | 'order'

interface Request {
  /** What it is about. A request about something else starts the count again. */
  subject: string
  tries: number
  lastAt: number
  actionId?: string
  /** Kept here, since a vehicle lists an action only for a while. */
  answer?: 'finished' | 'failed'
}

/** `spent`: it was asked often or long enough, and has reported since without doing it. */
export type Asking = 'asking' | 'spent' | 'not-allowed'

/** The only way to one vehicle. Nothing is acknowledged on the wire, so it repeats what has had no effect. */
export class Sender {
  private readonly requests = new Map<Topic, Request>()
  private lastSentAt = { order: -Infinity, instantActions: -Infinity }

  constructor(
    private readonly line: Line,
    private readonly contact: Contact,
    readonly speech: () => Speech,
  ) {}

  /** What the vehicle's own names add to each message. */
  get nameBytes(): number {
    return Buffer.byteLength(this.contact.manufacturer + this.contact.serialNumber)
  }

  /** Only a pause and a request for its state go to a vehicle that has not just reported. */
  mayReach(type: Topic): boolean {
    const { line, contact } = this
    if (!line.sendsOrders() || !line.isConnected() || (contact.state && isTakenOver(contact.state))) return false
    return type === 'startPause' || type === 'stateRequest' ? contact.mayListen : contact.fresh !== undefined
  }

  /** To be called with each new state. */
  hear({ actions, errors }: VehicleState): void {
    for (const request of this.requests.values()) {
      const { actionId, answer } = request
      if (actionId === undefined || answer) continue
      const action = actions.find(({ id }) => id === actionId)
      if (action?.status === 'finished' || action?.status === 'failed') request.answer = action.status
      else if (!action && errors.some((error) => refersTo(error, actionId))) request.answer = 'failed'
    }
  }

  /** To be called for as long as the vehicle does not show the order. */
  offer(sent: SentOrder): Asking {
    const speech = this.speech()
    const isTooSoon = Math.abs(this.line.now() - this.lastSentAt.order) < (speech.factsheet?.orderIntervalMs ?? 0)
    const mayHaveIt =
      speech.dialect.redoesRepeats && this.hasAsked('order', sent.order) && !this.isHeardSince(sent.order)
    if (isTooSoon || mayHaveIt) return 'asking'
    return this.repeat('order', sent.order, () => this.publish('order', orderMessage(speech, sent)))
  }

  /** To be called for as long as the action has not had its effect. */
  insist(type: InstantActionType, subject: string, parameters?: ActionParameters): Asking {
    const last = this.request(type, subject)
    if (last && isOpen(this.contact.fresh?.actions.find(({ id }) => id === last.actionId))) {
      return this.contact.heardAt! - last.lastAt < LONGEST_RUN * this.line.answerMs ? 'asking' : 'spent'
    }
    return this.repeat(type, subject, (request) => {
      const speech = this.speech()
      request.actionId = newInstantId(speech.factsheet, INQUIRIES.includes(type))
      this.publish('instantActions', instantMessage(speech, request.actionId, type, parameters))
    })
  }

  /** Asks for what is missing: a fresh state, or the factsheet. In 3.0 it also has old instant actions cleared. */
  inquire(): void {
    const { fresh, factsheet } = this.contact
    if (!fresh) {
      if (!this.speech().dialect.lacksStateRequest) this.ask('stateRequest', '')
      return
    }
    if (this.contact.wantsFactsheet) this.ask('factsheetRequest', `${this.contact.starts}`)
    const clearing = this.requests.get('clearInstantActions')
    if (!fresh.instantActions.length || clearing?.answer === 'failed') return
    const ended = fresh.instantActions.filter(
      (action) => !isOpen(action) && action.type !== 'clearInstantActions' && action.id !== clearing?.actionId,
    )
    const isFull = ended.length >= Math.min(MOST_ENDED, (factsheet?.most.instantStates ?? Infinity) - 2)
    const isQuiet = Math.abs(this.line.now() - this.lastSentAt.instantActions) >= this.line.answerMs
    if (ended.length && (isFull || isQuiet)) this.ask('clearInstantActions', ended.at(-1)!.id)
  }

  /** Whether the error is about one of our instant actions, and so not about an order. */
  isAboutInstant(error: VehicleError): boolean {
    const names = (type: string): boolean => error.text.includes(type) || refersTo(error, type)
    return (
      INQUIRIES.some(names) || [...this.requests.values()].some(({ actionId }) => actionId && refersTo(error, actionId))
    )
  }

  /** Whether an error that names nothing may be the answer to an inquiry. */
  awaitsAnswer(): boolean {
    return [...this.requests].some(
      ([type, request]) => INQUIRIES.includes(type) && !request.answer && !this.isDue(request),
    )
  }

  hasAsked(type: Topic, subject: string): boolean {
    return this.request(type, subject) !== undefined
  }

  /** How the vehicle has ended or refused the action, if it has. */
  answerTo(type: InstantActionType, subject: string): Request['answer'] {
    return this.request(type, subject)?.answer
  }

  /** Whether the vehicle has had its time to answer, and has reported since it was asked. */
  isOverdue(type: Topic, subject: string): boolean {
    const request = this.request(type, subject)
    return request !== undefined && this.isDue(request) && this.contact.heardAt! > request.lastAt
  }

  /** Whether this order was published so lately that the vehicle may still take it. */
  isOnItsWay(order: string): boolean {
    const request = this.request('order', order)
    return request !== undefined && !this.isDue(request)
  }

  /** What was sent to a vehicle out of reach does not count as a try. */
  forget(type?: Topic): void {
    if (type) this.requests.delete(type)
    else this.requests.clear()
  }

  private ask(type: InstantActionType, subject: string): void {
    const last = this.request(type, subject)
    if (last && (last.answer || last.tries >= MOST_INQUIRIES)) return
    if (takesAction(this.contact.factsheet, type, 'INSTANT')) this.insist(type, subject)
  }

  /** Whether it has reported since the order should have reached it. */
  private isHeardSince(order: string): boolean {
    return this.contact.heardAt! - this.request('order', order)!.lastAt >= this.line.answerMs
  }

  private request(type: Topic, subject: string): Request | undefined {
    const request = this.requests.get(type)
    return request?.subject === subject ? request : undefined
  }

  private isDue({ lastAt }: Request): boolean {
    return Math.abs(this.line.now() - lastAt) >= this.line.answerMs
  }

  private repeat(type: Topic, subject: string, send: (request: Request) => void): Asking {
    if (!this.mayReach(type)) return 'not-allowed'
    const last = this.request(type, subject)
    if (last && !this.isDue(last)) return 'asking'
    // Whoever asked for a pause must hear that it failed, even if the vehicle says nothing.
    if (last && last.tries >= MOST_TRIES)
      return type === 'startPause' || this.isOverdue(type, subject) ? 'spent' : 'asking'
    const request = { subject, tries: (last?.tries ?? 0) + 1, lastAt: this.line.now() }
    this.requests.set(type, request)
    send(request)
    return 'asking'
  }

  private publish(topic: 'order' | 'instantActions', body: object): void {
    const { prefix, manufacturer, serialNumber } = this.contact
    const header = {
      headerId: this.contact.nextHeaderId(topic),
      timestamp: new Date(this.line.now()).toISOString(),
      version: `${this.speech().version}.0`,
      manufacturer,
      serialNumber,
    }
    this.lastSentAt[topic] = this.line.now()
    // Each part comes from a topic that the vehicle published on, so none can hold a wildcard or another level.
    this.line.publish(`${prefix}/${manufacturer}/${serialNumber}/${topic}`, JSON.stringify({ ...header, ...body }))
  }
}

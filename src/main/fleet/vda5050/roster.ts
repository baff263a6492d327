import type { IgnoredKind, LinkTraffic } from '@shared/api/link'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Vehicle } from '@shared/scenario'
import { Contact } from './contact'
import { readFactsheet } from './factsheet'
import { asName, fieldsOf } from './fields'
import { readState, saysOnline } from './read-state'

export const MESSAGE_BYTES = 2 ** 20
const IGNORED_KEPT = 50
/** A vehicle that is no robot's is forgotten after this long without a message. */
const STRANGER_MS = 3_600_000

export const keyOf = ({ manufacturer, serialNumber }: Vehicle): string => JSON.stringify([manufacturer, serialNumber])

/** Reads what comes from the broker, and keeps each vehicle's messages from the others'. */
export class Roster {
  readonly contacts = new Map<string, Contact>()
  readonly counts: Pick<LinkTraffic, 'received' | 'ignored' | 'lastIgnored'> = {
    received: 0,
    ignored: { malformed: 0, partial: 0, oversized: 0, 'out-of-order': 0 },
    lastIgnored: [],
  }

  constructor(private readonly isTied: (key: string) => boolean) {}

  /** Returns the vehicle's key if there is news of it. */
  receive(topic: string, payload: Buffer, isRetained: boolean, now: number): string | undefined {
    const number = ++this.counts.received
    const levels = topic.split('/')
    const [manufacturer, serialNumber, subject] = levels.splice(-3)
    const key = keyOf({ manufacturer, serialNumber })
    // An empty message is how a retained one is deleted.
    if (!payload.length && subject !== 'state') {
      if (subject === 'factsheet') this.contacts.get(key)?.takeFactsheet(undefined, now)
      return undefined
    }
    const contact =
      this.contacts.get(key) ?? this.meet(key, new Contact(manufacturer, serialNumber, levels.join('/'), now))
    const ignore = (kind: IgnoredKind, cause: Message): undefined => {
      const { ignored, lastIgnored } = this.counts
      ignored[kind]++
      if (contact) contact.ignored++
      lastIgnored.unshift({ number, at: now, topic: topic.slice(0, 500), kind, cause })
      lastIgnored.splice(IGNORED_KEPT)
    }
    if (!contact) return ignore('oversized', message('link.no-room', { limit: BOUNDS.robots, length: BOUNDS.idLength }))
    contact.noticedAt = now
    if (payload.length > MESSAGE_BYTES) {
      return ignore('oversized', message('link.oversized', { bytes: payload.length, limit: MESSAGE_BYTES }))
    }

    try {
      const fields = fieldsOf(payload)
      if (subject === 'factsheet') return void contact.takeFactsheet(readFactsheet(fields), now)
      if (subject === 'connection') {
        const isOnline = saysOnline(fields)
        if (isRetained && contact.fresh) return undefined
        contact.version ??= asName(fields.version)
        if (!isOnline) contact.wentOffline()
        else if (!isRetained || !contact.mayListen) contact.reconnected()
        return key
      }
      const before = contact.state
      const state = readState(fields, before)
      if (state.serialNumber !== undefined && state.serialNumber !== serialNumber) {
        return ignore('malformed', message('link.other-serial', { found: state.serialNumber }))
      }
      if (isRetained) return undefined
      if (!contact.take(state, now)) return ignore('out-of-order', message('link.older', { header: state.headerId }))
      contact.prefix = levels.join('/')
      // Once, and not with every state of a vehicle that always has the same fault.
      const unusable = state.unusable.join(', ')
      if (unusable && unusable !== before?.unusable.join(', '))
        ignore('partial', message('link.unusable', { fields: unusable }))
      return key
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      return ignore('malformed', error.detail)
    }
  }

  /** For a vehicle that was sent an order before a restart, so that it can be reached before it has reported. */
  expect(
    { manufacturer, serialNumber }: Vehicle,
    { prefix, version }: { prefix: string; version?: string },
    now: number,
  ): void {
    const key = keyOf({ manufacturer, serialNumber })
    if (this.contacts.has(key) || /[/+#]/.test(manufacturer + serialNumber)) return
    this.meet(key, Object.assign(new Contact(manufacturer, serialNumber, prefix, now), { version }))
  }

  /** Marks the vehicles that have been quiet for too long. */
  age(now: number, silentMs: number): void {
    for (const [key, contact] of this.contacts) {
      if (contact.fresh && Math.abs(now - contact.heardAt!) >= silentMs) contact.status = 'silent'
      if (!contact.fresh && now - contact.noticedAt > STRANGER_MS && !this.isTied(key)) this.contacts.delete(key)
    }
  }

  /** Whatever the vehicles said before the broker was lost no longer counts as fresh. */
  loseAll(): void {
    for (const contact of this.contacts.values()) if (contact.fresh) contact.status = 'silent'
  }

  private meet(key: string, contact: Contact): Contact | undefined {
    const fits = [contact.manufacturer, contact.serialNumber].every(({ length }) => length && length <= BOUNDS.idLength)
    if (!fits || (this.contacts.size >= BOUNDS.robots && !this.isTied(key))) return undefined
    this.contacts.set(key, contact)
    return contact
  }
}

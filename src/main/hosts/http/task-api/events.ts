import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { setImmediate as yieldTurn, setTimeout as pause } from 'node:timers/promises'
import type { Core } from '../../../app/core'
import { eventData } from './answers'

const LOOK_MS = 100
const EVENTS_AT_ONCE = 200
/** A proxy closes a stream that stays silent. */
const HEARTBEAT_MS = 15_000
const SLOW_READER_SECONDS = 10

/** Streams of server-sent events. Each reads the stored events at its own pace, so nothing queues in memory for any. */
export class EventStreams {
  count = 0

  constructor(private readonly core: Core) {}

  /** Without `lastId` it begins with what happens next. It ends once `isAllowed` fails or another site is opened. */
  open(response: ServerResponse, lastId: string | undefined, isAllowed: () => boolean): void {
    this.count++
    response.writeHead(200, { 'content-type': 'text/event-stream; charset=utf-8', 'cache-control': 'no-store' })
    this.stream(response, lastId, isAllowed)
      .catch(this.core.options.onDefect)
      .finally(() => {
        this.count--
        response.end()
      })
  }

  private async stream(response: ServerResponse, lastId: string | undefined, isAllowed: () => boolean): Promise<void> {
    const { core } = this
    const { store, site } = core
    const { events } = site.shift.ledger.store
    let cursor = lastId ? Number(lastId) : events.lastId()
    let sentAt = performance.now()
    // The id lets a reader resume even if it loses the stream before the first event.
    response.write(`retry: 1000\nid: ${cursor}\n\n`)

    while (!response.destroyed && store.sql.db.open && core.site.id === site.id && isAllowed()) {
      let text = ''
      if (!events.reachesBackTo(cursor)) text = `id: ${(cursor = events.lastId())}\nevent: reset\ndata: {}\n\n`
      for (const event of events.after(cursor, EVENTS_AT_ONCE)) {
        text += `id: ${(cursor = event.id)}\nevent: ${event.kind}\ndata: ${JSON.stringify(eventData(event))}\n\n`
      }
      if (!text && performance.now() - sentAt < HEARTBEAT_MS) {
        await pause(LOOK_MS)
        continue
      }
      sentAt = performance.now()
      if (!response.write(text || ':\n\n')) await drainedOrDropped(response)
      await yieldTurn()
    }
  }
}

function drainedOrDropped(response: ServerResponse): Promise<unknown> {
  return once(response, 'drain', { signal: AbortSignal.timeout(1_000 * SLOW_READER_SECONDS) }).catch(() =>
    response.destroy(),
  )
}

import { leaveOf, type Hop, type Itinerary } from './itinerary'
import type { Pieces } from './pieces'

/** The delay that stands for "until further notice". Whoever comes after it has an order, and no real time. */
export const FROZEN_MS = 1e9
export const isFarOff = (ms: number): boolean => ms > FROZEN_MS / 2

/** A robot that is overdue is expected to stand for as long again, up to this. */
const LONGEST_GUESS_MS = 30_000
/** Less than this is the time that reports take. */
const NOTICED_MS = 1_000

/** When the hop that a robot is driving would have begun, to end when it is now expected to. */
function virtualStart({ hops: [hop], done, movedAt, seenAt, isFrozen }: Itinerary, now: number): number {
  const behind = Math.floor(done * hop.ms)
  if (isFrozen) return now + FROZEN_MS - behind
  const nextReport = Math.ceil(hop.claims[0].share * hop.ms)
  const overdue = Math.max(now - (movedAt - behind + nextReport), seenAt - movedAt)
  if (overdue < NOTICED_MS) return Math.max(movedAt - behind, now + 1 - nextReport)
  const guess = now + Math.min(overdue, LONGEST_GUESS_MS)
  return guess - (seenAt > movedAt ? behind : nextReport)
}

let passes = 0

/**
 * Gives every hop the earliest time that the order of the claims allows. That order stays as it is.
 * `startOf` says when a robot with nothing released could set off.
 */
export function workOutTimes(
  itineraries: Iterable<Itinerary>,
  pieces: Pieces,
  now: number,
  startOf: (itinerary: Itinerary) => number,
): void {
  const pass = ++passes
  const waiting: { hop: Hop; before: Hop | undefined; itinerary: Itinerary }[] = []
  const occupy = ({ claims, enter, ms }: Hop): void => {
    for (const { piece, share, kind } of claims) {
      const until = enter + Math.ceil(share * ms)
      if (kind !== 'pass' || (piece.timedIn === pass && piece.freeAt >= until)) continue
      piece.freeAt = until
      piece.timedIn = pass
    }
  }

  const all = [...itineraries]
  for (const itinerary of all) {
    for (const { piece } of itinerary.holds) Object.assign(piece, { freeAt: now + FROZEN_MS, timedIn: pass })
    itinerary.hops.forEach((hop, index, hops) => {
      if (index >= itinerary.released) return void waiting.push({ hop, before: hops[index - 1], itinerary })
      hop.enter = index ? leaveOf(hops[index - 1]) : virtualStart(itinerary, now)
      occupy(hop)
    })
  }

  // The old times are consistent, so in their order each hop comes after all that it waits for.
  for (const { hop, before, itinerary } of waiting.sort((a, b) => a.hop.enter - b.hop.enter)) {
    let enter = before ? leaveOf(before) : itinerary.isFrozen ? now + FROZEN_MS : startOf(itinerary)
    if (hop.link && itinerary.lanes.ms(hop.link) === Infinity) enter = Math.max(enter, now + FROZEN_MS)
    for (const { piece, kind } of hop.stop ? [] : hop.claims) {
      if (kind !== 'pass') continue
      for (const near of pieces.near(piece)) {
        if (near.timedIn === pass && near.freeAt > enter && !itinerary.excused?.has(near)) enter = near.freeAt
      }
    }
    hop.enter = enter
    occupy(hop)
  }
  for (const itinerary of all) itinerary.stamp()
}

import type { Itinerary } from './itinerary'
import { metresBetween } from './lines'
import type { Claim, Piece } from './pieces'
import type { Link, Spot } from './track'

/** Spans of time that neither touch nor overlap, in rising order: start, end, start, end. */
export type Spans = number[]

/** Spans are open at both ends, so that one robot may enter just as another has left. */
function add(spans: Spans, from: number, until: number): void {
  let first = 0
  while (first < spans.length && spans[first + 1] <= from) first += 2
  let beyond = first
  while (beyond < spans.length && spans[beyond] < until) beyond += 2
  if (first === beyond) return void spans.splice(first, 0, from, until)
  spans[first] = Math.min(from, spans[first])
  spans[first + 1] = Math.max(until, spans[beyond - 1])
  if (beyond > first + 2) spans.splice(first + 2, beyond - first - 2)
}

/** When the other robots' claims leave one robot no room. Good for as long as no itinerary changes. */
export class Windows {
  private readonly ofSpot = new Map<Spot, Spans>()
  private readonly ofLink = new Map<Link, Spans>()

  /** Nobody may be planned ahead of the claims that are `first`. */
  constructor(
    private readonly itinerary: Pick<Itinerary, 'robot' | 'lanes' | 'excused'>,
    private readonly first: ReadonlySet<Claim>,
  ) {}

  /** When the robot may not stand on a spot. */
  taken(spot: Spot): Spans {
    let spans = this.ofSpot.get(spot)
    if (!spans) this.ofSpot.set(spot, (spans = this.collect(spot.piece, 0, [])))
    return spans
  }

  /** When it may not set off along a link. */
  barred(link: Link, ms: number): Spans {
    let spans = this.ofLink.get(link)
    if (!spans) {
      this.ofLink.set(link, (spans = []))
      for (const { piece, share } of this.itinerary.lanes.shapeOf(link).sections) {
        this.collect(piece, Math.ceil(share * ms), spans)
      }
    }
    return spans
  }

  private collect(piece: Piece, ms: number, into: Spans): Spans {
    const { first } = this
    const { robot, lanes, excused } = this.itinerary
    for (const near of lanes.track.pieces.near(piece)) {
      for (const claim of near.claims) {
        if (claim.robot === robot || claim.from === claim.until) continue
        if (excused?.has(near) && metresBetween(piece.line, near.line) >= excused.get(near)!) continue
        add(into, first.size && first.has(claim) ? -Infinity : claim.from - ms, claim.until)
      }
    }
    return into
  }
}

import Flatbush from 'flatbush'
import { lengthOf, metresBetween, partOf, type Line } from './lines'

/** Two robots may be exactly the clearance apart, whatever rounding makes of it. */
const ROUNDING_METRES = 1e-6

type Level = string | undefined

/** One robot's use of a piece. The times are expected ones; they serve only to put claims in order. */
export interface Claim {
  robot: string
  piece: Piece
  /** `-Infinity` once the robot is there or has been let in. */
  from: number
  until: number
  /** The number of its hop, and the share of that hop after which the robot is clear. */
  hop: number
  share: number
  /** `stay`: standing before a hop. `rest`: standing after the last one. `hold`: the robot has no itinerary. */
  kind: 'pass' | 'stay' | 'rest' | 'hold'
  /** The robots to look at again when it is given up. */
  waiting?: string[]
}

/** A bit of floor that a robot's centre may be on: a spot, or part of a link. */
export interface Piece {
  line: Line
  levels: Level[]
  claims: Claim[]
  /** The pieces that no other robot may be on meanwhile, itself included. Filled in by `Pieces.near`. */
  near?: Piece[]
  /** Scratch space for working out the times. */
  freeAt: number
  timedIn: number
}

/** A piece of a link, with the share of the link after which a robot has left it. */
export interface Section {
  piece: Piece
  share: number
}

const pieceOf = (line: Line, levels: Level[]): Piece => ({ line, levels, claims: [], freeAt: 0, timedIn: 0 })

/** What names no level may be on any. */
const shareLevel = (a: Piece, b: Piece): boolean =>
  a.levels.some((one) => b.levels.some((other) => one === other || one === undefined || other === undefined))

function boxOf({ line }: Piece, margin: number): [number, number, number, number] {
  const [xs, ys] = [line.map(({ x }) => x), line.map(({ y }) => y)]
  return [Math.min(...xs) - margin, Math.min(...ys) - margin, Math.max(...xs) + margin, Math.max(...ys) + margin]
}

/** All pieces of a site, and which of them lie within the clearance of each other. */
export class Pieces {
  private readonly fixed: Piece[] = []
  private readonly passing = new Set<Piece>()
  private index?: Flatbush

  constructor(readonly clearance: number) {}

  /** Only before the first question. */
  add(line: Line, levels: Level[]): Piece {
    const piece = pieceOf(line, levels)
    this.fixed.push(piece)
    return piece
  }

  /** A link is cut one clearance from each end, so that a robot frees a junction without having to reach the next. */
  addSections(line: Line, levels: Level[]): Section[] {
    const cut = this.clearance / lengthOf(line)
    const shares = cut < 1 ? [...new Set([Math.min(cut, 1 - cut), Math.max(cut, 1 - cut), 1])] : [1]
    return shares.map((share, index) => ({
      piece: this.add(partOf(line, shares[index - 1] ?? 0, share), levels),
      share,
    }))
  }

  /** For a robot that is not on a spot. The piece lasts until it is removed. */
  addPassing(line: Line, levels: Level[]): Piece {
    const piece = pieceOf(line, levels)
    const near = [...this.fixedNear(piece), ...[...this.passing].filter((other) => this.areNear(piece, other))]
    for (const other of near) this.near(other).push(piece)
    piece.near = [...near, piece]
    this.passing.add(piece)
    return piece
  }

  /** Does nothing to a piece of the layout. */
  removePassing(piece: Piece): void {
    if (!this.passing.delete(piece)) return
    for (const other of piece.near!) if (other !== piece) other.near!.splice(other.near!.indexOf(piece), 1)
  }

  near(piece: Piece): Piece[] {
    return (piece.near ??= this.fixedNear(piece))
  }

  /** The first claim within the clearance of a piece that passes a test. */
  claimNear(piece: Piece, test: (claim: Claim) => boolean): Claim | undefined {
    for (const other of this.near(piece)) for (const claim of other.claims) if (test(claim)) return claim
    return undefined
  }

  private fixedNear(piece: Piece): Piece[] {
    if (!this.index) {
      this.index = new Flatbush(this.fixed.length)
      for (const one of this.fixed) this.index.add(...boxOf(one, 0))
      this.index.finish()
    }
    const around = this.index.search(...boxOf(piece, this.clearance)).map((index) => this.fixed[index])
    return around.filter((other) => this.areNear(piece, other))
  }

  private areNear(a: Piece, b: Piece): boolean {
    return shareLevel(a, b) && metresBetween(a.line, b.line) < this.clearance - ROUNDING_METRES
  }
}

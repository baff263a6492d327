import type { Paint } from './scene'
import type { Point } from './view'

const CELL = 4
const LINE_HEIGHT = 12

export interface Label {
  text: string
  /** The pixel that it belongs to, and how far from that it keeps. */
  at: Point
  gap: number
  colour: string
  bold?: boolean
  /** Drawn even where it covers a mark. */
  urgent?: boolean
}

/** Which parts of the window are taken, on a coarse grid. */
class Occupancy {
  private readonly columns: number
  private readonly cells: Uint8Array

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.ceil(width / CELL) + 1
    this.cells = new Uint8Array(this.columns * (Math.ceil(height / CELL) + 1))
  }

  private rowsOf(left: number, top: number, width: number, height: number): Uint8Array[] {
    const first = Math.floor(Math.max(0, left) / CELL)
    const last = Math.ceil(Math.min(this.width, left + width) / CELL)
    const rows = []
    for (let row = Math.floor(Math.max(0, top) / CELL); row * CELL < Math.min(this.height, top + height); row++) {
      rows.push(this.cells.subarray(row * this.columns + first, row * this.columns + Math.max(first, last)))
    }
    return rows
  }

  take(left: number, top: number, width: number, height: number): void {
    for (const row of this.rowsOf(left, top, width, height)) row.fill(1)
  }

  isFree(left: number, top: number, width: number, height: number): boolean {
    if (left < 0 || top < 0 || left + width > this.width || top + height > this.height) return false
    return this.rowsOf(left, top, width, height).every((row) => !row.includes(1))
  }
}

/** Puts each label on a free side of its place, the first ones first, and leaves out those that find no room. */
export function paintLabels({ context, view, palette }: Paint, labels: Label[], marks: Point[], radius: number): void {
  const byMarks = new Occupancy(view.width, view.height)
  const byLabels = new Occupancy(view.width, view.height)
  for (const { x, y } of marks) byMarks.take(x - radius + 2, y - radius + 2, 2 * radius - 4, 2 * radius - 4)

  context.textBaseline = 'middle'
  for (const { text, at, gap, colour, bold, urgent } of labels) {
    context.font = `${bold ? 600 : 400} 11px ${palette.font}`
    const { width } = context.measureText(text)
    const sides = [
      { x: at.x + gap, y: at.y - LINE_HEIGHT / 2 },
      { x: at.x - width / 2, y: at.y + gap },
      { x: at.x - width / 2, y: at.y - gap - LINE_HEIGHT },
      { x: at.x - gap - width, y: at.y - LINE_HEIGHT / 2 },
    ].filter(({ x, y }) => byLabels.isFree(x, y, width, LINE_HEIGHT))
    const corner = sides.find(({ x, y }) => byMarks.isFree(x, y, width, LINE_HEIGHT)) ?? (urgent ? sides[0] : undefined)
    if (!corner) continue
    byLabels.take(corner.x - 2, corner.y, width + 4, LINE_HEIGHT)
    Object.assign(context, { fillStyle: palette.floor, globalAlpha: 0.8 })
    context.fillRect(corner.x - 1, corner.y, width + 2, LINE_HEIGHT)
    Object.assign(context, { fillStyle: colour, globalAlpha: 1 })
    context.fillText(text, corner.x, corner.y + LINE_HEIGHT / 2)
  }
}

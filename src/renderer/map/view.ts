export interface Point {
  x: number
  y: number
}

export interface Box {
  left: number
  right: number
  bottom: number
  top: number
}

const LEAST_SCALE = 0.0001
const MOST_SCALE = 400
/** In pixels. There is more at the top, where the map's buttons are. */
const FIT_MARGIN = { side: 50, top: 70, bottom: 36 }
/** A lower map has no tools along its top, and no room to spare. */
const INSET = { height: 300, margin: { side: 24, top: 22, bottom: 26 } }
/** A lone station is shown with this many metres around it, not as large as can be. */
const LEAST_FIT_METRES = 10

const clampScale = (scale: number): number => Math.min(MOST_SCALE, Math.max(LEAST_SCALE, scale))

/** Which part of the plant is in the window. The plant is in metres with y up; the window in pixels with y down. */
export class View {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly centre: Point = { x: 0, y: 0 },
    /** Pixels per metre. */
    readonly scale = 10,
  ) {}

  screenX(x: number): number {
    return (x - this.centre.x) * this.scale + this.width / 2
  }

  screenY(y: number): number {
    return (this.centre.y - y) * this.scale + this.height / 2
  }

  toScreen({ x, y }: Point): Point {
    return { x: this.screenX(x), y: this.screenY(y) }
  }

  toPlant({ x, y }: Point): Point {
    return {
      x: this.centre.x + (x - this.width / 2) / this.scale,
      y: this.centre.y - (y - this.height / 2) / this.scale,
    }
  }

  /** Whether a place of the plant is in the window, or within `margin` pixels of it. */
  shows({ x, y }: Point, margin = 0): boolean {
    return (
      Math.abs(x - this.centre.x) * this.scale <= this.width / 2 + margin &&
      Math.abs(y - this.centre.y) * this.scale <= this.height / 2 + margin
    )
  }

  resized(width: number, height: number): View {
    return new View(width, height, this.centre, this.scale)
  }

  centredOn({ x, y }: Point): View {
    return new View(this.width, this.height, { x, y }, this.scale)
  }

  /** The plant moved by so many pixels. */
  panned(dx: number, dy: number): View {
    return this.centredOn({ x: this.centre.x - dx / this.scale, y: this.centre.y + dy / this.scale })
  }

  /** What is under the pixel `about` stays there. */
  zoomed(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): View {
    const next = new View(this.width, this.height, this.centre, clampScale(this.scale * factor))
    const drifted = next.toScreen(this.toPlant(about))
    return next.panned(about.x - drifted.x, about.y - drifted.y)
  }

  get isInset(): boolean {
    return this.height < INSET.height
  }

  fitted({ left, right, bottom, top }: Box): View {
    const margin = this.isInset ? INSET.margin : FIT_MARGIN
    const across = (this.width - 2 * margin.side) / Math.max(LEAST_FIT_METRES, right - left)
    const up = (this.height - margin.top - margin.bottom) / Math.max(LEAST_FIT_METRES, top - bottom)
    const centre = { x: (left + right) / 2, y: (bottom + top) / 2 }
    const centred = new View(this.width, this.height, centre, clampScale(Math.min(across, up)))
    return centred.panned(0, (margin.top - margin.bottom) / 2)
  }

  /** The smallest of 1, 2, 5, 10, 20 … metres that is at least so many pixels long. */
  roundMetres(pixels: number): number {
    const metres = pixels / this.scale
    const decade = 10 ** Math.floor(Math.log10(metres))
    return decade * ([1, 2, 5].find((step) => step * decade >= metres) ?? 10)
  }
}

export function boxAround(points: readonly Point[]): Box | undefined {
  if (!points.length) return undefined
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity }
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x)
    box.right = Math.max(box.right, x)
    box.bottom = Math.min(box.bottom, y)
    box.top = Math.max(box.top, y)
  }
  return box
}

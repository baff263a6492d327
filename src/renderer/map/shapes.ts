import type { StationKind } from '@shared/site'
import type { Point } from './view'

// Each adds to the current path, in pixels.

export function circle(context: CanvasRenderingContext2D, { x, y }: Point, radius: number): void {
  context.moveTo(x + radius, y)
  context.arc(x, y, radius, 0, 2 * Math.PI)
}

export function line(context: CanvasRenderingContext2D, from: Point, to: Point): void {
  context.moveTo(from.x, from.y)
  context.lineTo(to.x, to.y)
}

export function cross(context: CanvasRenderingContext2D, { x, y }: Point, radius: number): void {
  line(context, { x: x - radius, y: y - radius }, { x: x + radius, y: y + radius })
  line(context, { x: x - radius, y: y + radius }, { x: x + radius, y: y - radius })
}

/** An open arrowhead at `tip`, pointing away from `from`. */
export function arrowhead(context: CanvasRenderingContext2D, from: Point, tip: Point, size: number): void {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x)
  context.moveTo(tip.x - size * Math.cos(angle - 0.5), tip.y - size * Math.sin(angle - 0.5))
  context.lineTo(tip.x, tip.y)
  context.lineTo(tip.x - size * Math.cos(angle + 0.5), tip.y - size * Math.sin(angle + 0.5))
}

/** Corners around the origin, for a radius of 1. The legend draws the same. */
// prettier-ignore
export const STATION_SHAPES: Record<StationKind, [number, number][]> = {
  transfer: [[-0.75, -0.75], [0.75, -0.75], [0.75, 0.75], [-0.75, 0.75]],
  charger: [[0, -1.15], [1.15, 0], [0, 1.15], [-1.15, 0]],
  parking: [[-0.75, 0.8], [-0.75, -0.3], [0, -0.95], [0.75, -0.3], [0.75, 0.8]],
}

// prettier-ignore
export const BOLT: [number, number][] = [[0.2, -0.7], [-0.4, 0.12], [-0.05, 0.12], [-0.2, 0.7], [0.4, -0.12], [0.05, -0.12]]

export function polygon(
  context: CanvasRenderingContext2D,
  at: Point,
  corners: [number, number][],
  radius: number,
): void {
  corners.forEach(([dx, dy], index) => context[index ? 'lineTo' : 'moveTo'](at.x + dx * radius, at.y + dy * radius))
  context.closePath()
}

/** Draws one path, built by `build`. */
export function draw(
  context: CanvasRenderingContext2D,
  { fill, stroke, width = 1, dash = [] }: { fill?: string; stroke?: string; width?: number; dash?: number[] },
  build: () => void,
): void {
  context.beginPath()
  build()
  if (fill) {
    context.fillStyle = fill
    context.fill()
  }
  if (stroke) {
    context.strokeStyle = stroke
    context.lineWidth = width
    context.setLineDash(dash)
    context.stroke()
  }
}

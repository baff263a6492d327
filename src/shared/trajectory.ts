import { z } from 'zod'
import { BOUNDS } from './bounds'
import { coordinate } from './fields'

export interface Point {
  x: number
  y: number
}

const STEPS_PER_SPAN = 32
const HIGHEST_DEGREE = 10
const METRES_OFF_NODE = 0.5

/** A NURBS curve, spelled as in LIF and VDA 5050. */
export const trajectorySchema = z
  .object({
    degree: z.int().min(1).max(HIGHEST_DEGREE),
    knotVector: z.array(z.number().min(0).max(1)),
    controlPoints: z
      .array(z.object({ x: coordinate, y: coordinate, weight: z.number().min(1e-6).max(1e6).optional() }))
      .max(BOUNDS.controlPoints),
  })
  .refine(
    ({ degree, knotVector: knots, controlPoints: { length } }) =>
      knots.length === length + degree + 1 &&
      knots[degree] < knots[length] &&
      knots.every((knot, index) => index === 0 || knot >= knots[index - 1]),
    'expected knots in rising order, as many as control points + degree + 1',
  )

export type Trajectory = z.output<typeof trajectorySchema>

/** De Boor's method, in homogeneous coordinates since the control points have weights. */
function pointAt({ degree, knotVector: knots, controlPoints }: Trajectory, span: number, time: number): Point {
  const points = controlPoints
    .slice(span - degree, span + 1)
    .map(({ x, y, weight = 1 }) => [x * weight, y * weight, weight])
  for (let round = 1; round <= degree; round++) {
    for (let index = degree; index >= round; index--) {
      const [low, high] = [knots[span - degree + index], knots[span + 1 + index - round]]
      const share = (time - low) / (high - low)
      points[index] = points[index].map((value, axis) => share * value + (1 - share) * points[index - 1][axis])
    }
  }
  const [x, y, weight] = points[degree]
  return { x: x / weight, y: y / weight }
}

/** Points along the curve, with both its ends. */
export function pointsOf(curve: Trajectory): Point[] {
  const points: Point[] = []
  const steps = curve.degree === 1 ? 1 : STEPS_PER_SPAN
  for (let span = curve.degree; span < curve.controlPoints.length; span++) {
    const [start, end] = curve.knotVector.slice(span, span + 2)
    for (let step = points.length ? 1 : 0; step <= steps && end > start; step++) {
      points.push(pointAt(curve, span, start + ((end - start) * step) / steps))
    }
  }
  return points
}

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

export const leads = (points: Point[], from: Point, to: Point): boolean =>
  apart(from, points[0]) <= METRES_OFF_NODE && apart(to, points.at(-1)!) <= METRES_OFF_NODE

/** To the millimetre. */
export function lengthOf(curve: Trajectory): number {
  const points = pointsOf(curve)
  return Math.round(1_000 * points.slice(1).reduce((sum, point, index) => sum + apart(points[index], point), 0)) / 1_000
}

export const reversed = ({ degree, knotVector, controlPoints }: Trajectory): Trajectory => ({
  degree,
  knotVector: knotVector.map((knot) => Number((1 - knot).toFixed(12))).reverse(),
  controlPoints: controlPoints.toReversed(),
})

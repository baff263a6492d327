import { straightLine } from '../units'
import { trajectorySchema, type Trajectory } from './lif-schema'

interface Point {
  x: number
  y: number
}

const STEPS_PER_SPAN = 32
const HIGHEST_DEGREE = 10
const METRES_OFF_NODE = 0.5

/** De Boor's method, in homogeneous coordinates since the control points have weights. */
function pointAt({ degree, knotVector: knots, controlPoints }: Trajectory, span: number, time: number): Point {
  const points = controlPoints
    .slice(span - degree, span + 1)
    .map(({ x, y, weight }) => [x * weight, y * weight, weight])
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

function isCurve({ degree, knotVector: knots, controlPoints }: Trajectory): boolean {
  return (
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    knots.length === controlPoints.length + degree + 1 &&
    knots.every((knot, index) => index === 0 || knot >= knots[index - 1]) &&
    controlPoints.every(({ weight }) => weight > 0)
  )
}

/** The metres along a NURBS curve, or undefined if it is none or does not lead from one node to the other. */
export function trajectoryLength(given: unknown, from: Point, to: Point, metresPerUnit: number): number | undefined {
  const curve = trajectorySchema.safeParse(given).data
  if (!curve || !isCurve(curve)) return undefined
  const points: Point[] = []
  for (let span = curve.degree; span < curve.controlPoints.length; span++) {
    const [start, end] = curve.knotVector.slice(span, span + 2)
    const steps = curve.degree === 1 ? 1 : STEPS_PER_SPAN
    for (let step = 0; step <= steps && end > start; step++) {
      const { x, y } = pointAt(curve, span, start + ((end - start) * step) / steps)
      points.push({ x: x * metresPerUnit, y: y * metresPerUnit })
    }
  }
  const joins = (a: Point, b: Point): boolean =>
    straightLine(a, points[0]) <= METRES_OFF_NODE && straightLine(b, points.at(-1)!) <= METRES_OFF_NODE
  if (!points.length || !(joins(from, to) || joins(to, from))) return undefined
  const length = points.slice(1).reduce((sum, point, index) => sum + straightLine(points[index], point), 0)
  return Math.round(length * 1_000) / 1_000
}

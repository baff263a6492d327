import { z } from 'zod'
import { BOUNDS } from './bounds'
import { id, robotTypes } from './fields'
import { leads, pointsOf, reversed, trajectorySchema, type Point } from './trajectory'

// What a layout tells a vehicle about its nodes and edges. Names and units are those of VDA 5050 2.x.

export const BLOCKING_TYPES = ['NONE', 'SOFT', 'SINGLE', 'HARD'] as const

const angle = z.number().min(-Math.PI).max(Math.PI)
export const height = z.number().min(-1_000).max(1_000)

/** Sent whenever the vehicle passes, such as a horn or a door's signal. */
export const requiredActionSchema = z.object({
  type: id,
  blocking: z.enum(BLOCKING_TYPES),
  parameters: z.record(id, z.unknown()).optional(),
})
const actions = z.array(requiredActionSchema).max(BOUNDS.requiredActions)

export const nodeFactsSchema = z.object({
  theta: angle.optional(),
  /** How far from the node, in metres, and from `theta` a vehicle counts as having passed it. */
  allowedDeviationXY: z.number().min(0).max(1_000).optional(),
  allowedDeviationTheta: z.number().min(0).max(Math.PI).optional(),
  actions: actions.optional(),
})

export const edgeFactsSchema = z.object({
  maxSpeed: z.number().min(0.001).max(1_000).optional(),
  maxRotationSpeed: z.number().positive().optional(),
  maxHeight: height.optional(),
  minHeight: height.optional(),
  orientation: angle.optional(),
  /** Absent: TANGENTIAL, so that 0 is forwards and π backwards. */
  orientationType: z.enum(['GLOBAL', 'TANGENTIAL']).optional(),
  rotationAllowed: z.boolean().optional(),
  /** Stored from `from` to `to`, whichever way the entry is for. */
  trajectory: trajectorySchema.optional(),
  actions: actions.optional(),
})

/** Without `robotTypes` an entry holds for every robot. */
const forTypes = z.object({ robotTypes: robotTypes.optional() })

export const nodeDrivingSchema = z.array(forTypes.extend(nodeFactsSchema.shape)).max(BOUNDS.drivingEntries)

/** `way` keeps an entry for one direction: `forward` is `from` → `to`. */
export const edgeDrivingSchema = z
  .array(forTypes.extend({ way: z.enum(['forward', 'back']).optional(), ...edgeFactsSchema.shape }))
  .max(BOUNDS.drivingEntries)

export type RequiredAction = z.output<typeof requiredActionSchema>
export type NodeFacts = z.output<typeof nodeFactsSchema>
export type EdgeFacts = z.output<typeof edgeFactsSchema>
export type NodeDriving = z.output<typeof nodeDrivingSchema>
export type EdgeDriving = z.output<typeof edgeDrivingSchema>

export const holdsFor = ({ robotTypes }: { robotTypes?: string[] }, type: string | undefined): boolean =>
  !robotTypes || (type !== undefined && robotTypes.includes(type))

/** Where entries say different things, the later one counts. */
function merged<Facts extends object>(entries: Facts[]): Facts {
  const said = entries.flatMap((entry) => Object.entries(entry))
  const isFact = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && name !== 'robotTypes' && name !== 'way'
  return Object.fromEntries(said.filter(isFact)) as Facts
}

export function nodeFacts({ driving }: { driving?: NodeDriving }, type: string | undefined): NodeFacts {
  return driving ? merged(driving.filter((entry) => holdsFor(entry, type))) : {}
}

/** For a robot of this type that enters the edge at the node `start`. Its trajectory begins there. */
export function edgeFacts(
  { from, driving }: { from: string; driving?: EdgeDriving },
  type: string | undefined,
  start = from,
): EdgeFacts {
  const way = start === from ? 'forward' : 'back'
  if (!driving) return {}
  const facts = merged(driving.filter((entry) => (entry.way ?? way) === way && holdsFor(entry, type)))
  return way === 'back' && facts.trajectory ? { ...facts, trajectory: reversed(facts.trajectory) } : facts
}

/** The line that a robot drives from one of an edge's nodes to the other: its trajectory, or else just the two. */
export function edgePolyline(
  edge: { from: string; driving?: EdgeDriving },
  type: string | undefined,
  start: Point & { id: string },
  end: Point,
): Point[] {
  const { trajectory } = edgeFacts(edge, type, start.id)
  const points = trajectory && pointsOf(trajectory)
  return [start, ...(points && leads(points, start, end) ? points.slice(1, -1) : []), end].map(({ x, y }) => ({ x, y }))
}

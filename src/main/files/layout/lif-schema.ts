import { z } from 'zod'
import { id } from '@shared/fields'

// LIF as real tools write it: numbers and flags in quotes, ids as numbers, lists left out.

/** Where Yardmaster's own export keeps what LIF has no place for. */
export const VENDOR_KEY = 'x-yardmaster'
export const VENDOR_VERSION = 1

const NUMBER_AS_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i

const number = z.preprocess((value) => {
  return typeof value === 'string' && NUMBER_AS_TEXT.test(value) ? Number(value) : value
}, z.number())
const name = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), id)
const label = z.preprocess((value) => (value === '' ? undefined : value), name.optional()).optional()
const list = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodArray<Entry>> => z.array(entry).default([])
/** For each node and edge. Comparing longer lists of types would take very long. */
const byType = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodArray<Entry>> =>
  z.array(entry).max(1_000).default([])
const position = z.object({ x: number, y: number })

const extra = z.object({
  /** Fields to set, and fields to drop, on what the standard's part of the entry says. */
  set: z.record(z.string(), z.unknown()).optional(),
  unset: z.array(z.string()).optional(),
  /** Its place in the site's list, which the division into layouts loses. */
  index: z.int().optional(),
  /** This edge is the way back of a two-way edge. */
  reverseOf: z.string().optional(),
  /** This node is there only because a LIF station needs one. */
  auxiliary: z.boolean().optional(),
})

const action = z.object({
  actionType: z.string(),
  requirementType: z.unknown().optional(),
  required: z.unknown().optional(),
  actionParameters: list(z.object({ key: z.string(), value: z.unknown().optional() })),
})

/** Checked apart from the rest: a trajectory that does not fit costs a warning, not the file. */
export const trajectorySchema = z.object({
  degree: number.default(1),
  knotVector: z.array(number),
  controlPoints: z.array(position.extend({ weight: number.default(1) })),
})

const node = z.object({
  nodeId: name,
  mapId: label,
  nodePosition: position,
  vehicleTypeNodeProperties: byType(z.object({ vehicleTypeId: name, actions: z.array(action).optional() })),
  [VENDOR_KEY]: extra.optional(),
})

const edge = z.object({
  edgeId: name,
  startNodeId: name,
  endNodeId: name,
  vehicleTypeEdgeProperties: byType(
    z.object({
      vehicleTypeId: name,
      maxSpeed: z.unknown().optional(),
      loadRestriction: z.record(z.string(), z.unknown()).optional(),
      actions: z.array(action).optional(),
      trajectory: z.unknown().optional(),
    }),
  ),
  [VENDOR_KEY]: extra.optional(),
})

const station = z.object({
  stationId: name,
  stationName: label,
  stationType: z.string().optional(),
  interactionNodeIds: list(name),
  stationPosition: position.optional().catch(undefined),
  [VENDOR_KEY]: extra.optional(),
})

const layout = z.object({
  layoutId: name,
  layoutName: z.string().optional().catch(undefined),
  layoutLevelId: label,
  nodes: z.array(node),
  edges: list(edge),
  stations: list(station),
})

export const lifSchema = z.object({
  metaInformation: z
    .object({ projectIdentification: z.string().optional().catch(undefined), lifVersion: z.unknown().optional() })
    .optional(),
  layouts: list(layout),
  origins: list(z.object({ layouts: list(layout) })),
  [VENDOR_KEY]: extra.extend({ version: z.int().max(VENDOR_VERSION), anyType: id }).optional(),
})

export type Lif = z.output<typeof lifSchema>
export type LifLayout = z.output<typeof layout>
export type LifNode = z.output<typeof node>
export type LifEdge = z.output<typeof edge>
export type LifStation = z.output<typeof station>
export type LifAction = z.output<typeof action>
export type Trajectory = z.output<typeof trajectorySchema>
export type Extra = z.output<typeof extra>

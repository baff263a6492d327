import { z } from 'zod'
import { id } from '@shared/fields'
import { isObject } from '../json'
import { asNumber } from './facts'

// LIF as real tools write it: numbers and flags in quotes, ids as numbers, lists left out.
// Version 2 is brought into the shape of version 1, with one entry of properties for each vehicle type.

/** Where Yardmaster's own export keeps what LIF has no place for. */
export const VENDOR_KEY = 'x-yardmaster'
export const VENDOR_VERSION = 1

/** For each node and edge. Comparing longer lists of types would take very long. */
const MOST_TYPES = 1_000

/** Writers in Lua, MATLAB or from XML cannot tell an empty list from `{}`, nor a list of one from its entry. */
export function asList(value: unknown): unknown {
  if (isObject(value)) return Object.keys(value).length ? [value] : []
  return value === '' ? [] : value
}

const number = z.preprocess(asNumber, z.number())
const name = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), id)
const label = z.preprocess((value) => (value === '' ? undefined : value), name.optional()).optional()
const listOf = <Entry extends z.ZodType>(entry: Entry, most?: number): z.ZodType<z.output<Entry>[]> =>
  z.preprocess(asList, most ? z.array(entry).max(most) : z.array(entry))
const list = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodType<z.output<Entry>[]>> =>
  listOf(entry).default(() => [])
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
  /** The site does say `rotationAllowed: true`. Elsewhere that stands only because LIF wants a value. */
  saysRotation: z.boolean().optional(),
})

const action = z.object({
  actionType: z.string(),
  requirementType: z.unknown().optional(),
  required: z.unknown().optional(),
  blockingType: z.unknown().optional(),
  actionParameters: list(z.object({ key: z.string(), value: z.unknown().optional() })),
})

/** Checked apart from the rest: a trajectory that does not fit costs a warning, not the file. */
export const curveSchema = z.object({
  degree: number.default(1),
  knotVector: z.array(number),
  controlPoints: z.array(position.extend({ weight: number.optional() })),
})

/** The facts for driving stay unchecked here, for the same reason. */
const properties = z
  .looseObject({
    vehicleTypeId: name.optional(),
    vehicleTypeIds: listOf(name, MOST_TYPES).optional(),
    mobileRobotTypes: listOf(z.object({ manufacturer: name, seriesName: name }), MOST_TYPES).optional(),
    actions: listOf(action).optional(),
    requiredActions: listOf(action).optional(),
    feasibleActions: listOf(action).optional(),
  })
  .refine((entry) => entry.vehicleTypeId ?? entry.vehicleTypeIds ?? entry.mobileRobotTypes, { path: ['vehicleTypeId'] })
type Properties = z.output<typeof properties>

export interface TypeProperties {
  vehicleTypeId: string
  actions: LifAction[]
  /** As the file has them. */
  facts: Record<string, unknown>
}

function typesOf({ vehicleTypeId, vehicleTypeIds, mobileRobotTypes }: Properties): string[] {
  const joined = mobileRobotTypes?.map(({ manufacturer, seriesName }) => `${manufacturer}.${seriesName}`)
  return joined ?? vehicleTypeIds ?? [vehicleTypeId!]
}

function forEachType(facts: Properties): TypeProperties[] {
  const required = facts.requiredActions?.map((each) => ({ ...each, required: true })) ?? []
  const actions = [...(facts.actions ?? []), ...required, ...(facts.feasibleActions ?? [])]
  return typesOf(facts).map((vehicleTypeId) => ({ vehicleTypeId, actions, facts }))
}

const byType = listOf(properties, MOST_TYPES)
  .transform((entries) => entries.flatMap(forEachType))
  .refine(({ length }) => length <= MOST_TYPES, `has more than the limit of ${MOST_TYPES} vehicle types`)
  .optional()

const node = z
  .object({
    nodeId: name,
    mapId: label,
    nodePosition: position,
    vehicleTypeNodeProperties: byType,
    mobileRobotTypeNodeProperties: byType,
    [VENDOR_KEY]: extra.optional(),
  })
  .transform(({ vehicleTypeNodeProperties: first = [], mobileRobotTypeNodeProperties: second, ...rest }) => ({
    ...rest,
    properties: second?.length ? second : first,
  }))

const edge = z
  .object({
    edgeId: name,
    startNodeId: name,
    endNodeId: name,
    vehicleTypeEdgeProperties: byType,
    mobileRobotTypeEdgeProperties: byType,
    [VENDOR_KEY]: extra.optional(),
  })
  .transform(({ vehicleTypeEdgeProperties: first = [], mobileRobotTypeEdgeProperties: second, ...rest }) => ({
    ...rest,
    properties: second?.length ? second : first,
  }))

const station = z.object({
  stationId: name,
  stationName: label,
  stationType: z.string().optional(),
  stationHeight: z.unknown().optional(),
  interactionNodeIds: z.preprocess((value) => (value && typeof value === 'string' ? [value] : value), list(name)),
  stationPosition: position.optional().catch(undefined),
  [VENDOR_KEY]: extra.optional(),
})

const remark = z.string().optional().catch(undefined)

const layout = z.object({
  layoutId: name,
  layoutName: remark,
  layoutLevelId: label,
  nodes: listOf(node),
  edges: list(edge),
  stations: list(station),
})

export const lifSchema = z.object({
  metaInformation: z
    .object({ projectIdentification: remark, lifId: remark, lifVersion: z.unknown().optional() })
    .optional()
    .catch(undefined),
  layouts: list(layout),
  origins: list(z.object({ originId: label, layouts: list(layout) })),
  [VENDOR_KEY]: extra.extend({ version: z.int().max(VENDOR_VERSION), anyType: id }).optional(),
})

export type Lif = z.output<typeof lifSchema>
export type LifLayout = z.output<typeof layout>
export type LifNode = z.output<typeof node>
export type LifEdge = z.output<typeof edge>
export type LifStation = z.output<typeof station>
export type LifAction = z.output<typeof action>
export type Extra = z.output<typeof extra>

import { z } from 'zod'
import { BOUNDS } from './bounds'
import { edgeDrivingSchema, height, holdsFor, nodeDrivingSchema } from './driving'
import { coordinate, id, robotTypes, timeZone } from './fields'

/** `level` names a floor. Levels may overlap, so a place joins the route network at a node of its own level. */
export const placeFields = { x: coordinate, y: coordinate, level: id.optional() }

const actionParameters = z.record(id, z.union([z.string().max(1_000), z.number(), z.boolean()]))

/** VDA 5050 parameters by action type, such as `{ pick: { loadType: 'EPAL' } }`. */
export const vehicleActionsSchema = z.partialRecord(
  z.enum(['pick', 'drop', 'startCharging', 'stopCharging']),
  actionParameters,
)

export const STATION_KINDS = ['transfer', 'charger', 'parking'] as const

export const stationSchema = z.object({
  id,
  kind: z.enum(STATION_KINDS),
  ...placeFields,
  name: id.optional(),
  robotTypes: robotTypes.optional(),
  closed: z.boolean().optional(),
  zone: id.optional(),
  node: id.optional(),
  actions: vehicleActionsSchema.optional(),
  /** Of the load above the floor, in metres. */
  height: height.optional(),
  /** Parameters that only some types are sent, on top of `actions`. */
  actionsByType: z
    .array(z.object({ robotTypes, actions: vehicleActionsSchema }))
    .max(BOUNDS.robotTypes)
    .optional(),
})

const nodeSchema = z.object({ id, ...placeFields, mapId: id.optional(), driving: nodeDrivingSchema.optional() })

const edgeSchema = z.object({
  id: id.optional(),
  from: id,
  to: id,
  length: z.number().min(0).max(BOUNDS.metres).optional(),
  oneWay: z.boolean().optional(),
  closed: z.boolean().optional(),
  robotTypes: robotTypes.optional(),
  driving: edgeDrivingSchema.optional(),
})

const routesSchema = z.object({
  nodes: z.array(nodeSchema).max(BOUNDS.nodes),
  edges: z.array(edgeSchema).max(BOUNDS.edges),
})

const limitSchema = z.object({
  id,
  zone: id,
  max: z.int().min(0).max(1_000_000),
  robotTypes: robotTypes.optional(),
})

export const siteSchema = z.object({
  name: id,
  timeZone: timeZone.default('UTC'),
  stations: z.array(stationSchema).max(BOUNDS.stations),
  routes: routesSchema.optional(),
  limits: z.array(limitSchema).max(BOUNDS.limits).optional(),
  /** The plant's own constraints and preferences, as ASP text. */
  rules: z.string().max(BOUNDS.rulesLength).optional(),
})

export type Station = z.output<typeof stationSchema>
export type StationKind = Station['kind']
export type RouteNode = z.output<typeof nodeSchema>
export type RouteEdge = z.output<typeof edgeSchema>
export type Routes = z.output<typeof routesSchema>
export type ZoneLimit = z.output<typeof limitSchema>
export type VehicleActions = z.output<typeof vehicleActionsSchema>

/** Never changed in place: distances are cached by the identity of a site and of its `routes`. */
export type Site = z.output<typeof siteSchema>

export interface Place {
  x: number
  y: number
  level?: string
  node?: string
}

/** Where every edge is kept for certain robot types, a robot must have one of these. Undefined if any robot can drive. */
export function typesThatCanDrive(routes: Site['routes']): string[] | undefined {
  if (!routes?.edges.length || routes.edges.some(({ robotTypes }) => !robotTypes)) return undefined
  return [...new Set(routes.edges.flatMap(({ robotTypes }) => robotTypes!))]
}

/** The parameters that the layout gives for an action of this type of robot at a station. */
export function stationParameters(
  { actions, actionsByType = [] }: Pick<Station, 'actions' | 'actionsByType'>,
  type: string | undefined,
  action: keyof VehicleActions,
): NonNullable<VehicleActions['pick']> {
  const own = actionsByType.filter((entry) => holdsFor(entry, type)).map((entry) => entry.actions[action])
  return Object.assign({}, actions?.[action], ...own)
}

import { BOUNDS } from '@shared/bounds'
import { BLOCKING_TYPES, type EdgeFacts, type NodeFacts } from '@shared/driving'
import { vehicleActionsSchema, type VehicleActions } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import { asFlag, asNumber, inRadians, soundFacts } from './facts'
import type { Path, PlantModel, Point, Properties } from './opentcs-model'

// The `vda5050:` properties, with the meaning that openTCS's own VDA 5050 driver gives them.

const STATION_ACTIONS = vehicleActionsSchema.keyType.options
const INHERITED = ['mapId', 'deviationXY', 'deviationTheta']

const READ = {
  points: /^(mapId|deviationXY|deviationTheta|action\..+)$/,
  paths: /^((orientation|orientationType|rotationAllowed)\.(forward|reverse)|action\..+)$/,
  locations: new RegExp(`^destinationAction\\.(${STATION_ACTIONS.join('|')})\\.parameter\\.`),
  vehicles: /^(manufacturer|serialNumber|version|rechargeOperation|mapId|deviationXY|deviationTheta)$/,
}

const vda = (properties: Properties, name: string): string | undefined => properties.get(`vda5050:${name}`) || undefined

function under(properties: Properties, start: string): [rest: string, value: string][] {
  const prefix = `vda5050:${start}`
  return [...properties].flatMap(([name, value]) =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
  )
}

/** A value is text, unless it begins with its type. */
function typed(text: string): unknown {
  const [, type, value] = /^(float|integer|boolean|string):(.*)$/s.exec(text) ?? [text, 'string', text]
  return type === 'string' ? value : type === 'boolean' ? asFlag(value) : asNumber(value)
}

function parametersUnder(properties: Properties, action: string): Record<string, unknown> | undefined {
  const entries = under(properties, `${action}.parameter.`).map(([key, value]) => [key, typed(value)])
  return entries.length ? Object.fromEntries(entries) : undefined
}

function angleOf(degrees: unknown): unknown {
  const value = asNumber(degrees)
  return typeof value === 'number' ? inRadians(value) : value
}

/** Only those that are sent to every vehicle that passes. */
function actionsOf({ name, properties }: Point | Path, warnings: Warnings): object[] {
  const indexed = under(properties, 'action.').filter(([index]) => !index.includes('.'))
  // More than the schema takes are refused by it, and need not be looked at.
  return indexed
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, BOUNDS.requiredActions + 1)
    .flatMap(([index, type]) => {
      const setting = (what: string): string | undefined => vda(properties, `action.${index}.${what}`)
      const isAlways =
        (setting('when') ?? 'PASSING').includes('PASSING') && (setting('tags') ?? 'default') === 'default'
      if (!isAlways || /^(pick|drop)$/.test(type)) {
        warnings.note('opentcs.conditional-actions', `${name}: ${type}`)
        return []
      }
      const blocking = BLOCKING_TYPES.find((known) => known === setting('blockingType')) ?? 'NONE'
      return compact({ type, blocking, parameters: parametersUnder(properties, `action.${index}`) })
    })
}

/** What a point takes from the vehicles where it says nothing itself. That is only known if they agree. */
export function fleetDefaults({ vehicles }: PlantModel, warnings: Warnings): Properties {
  const defaults = new Map<string, string>()
  for (const name of INHERITED) {
    const [value, other] = new Set(vehicles.flatMap(({ properties }) => vda(properties, name) ?? []))
    if (other) warnings.note('opentcs.vehicles-differ', `vda5050:${name}`)
    else if (value) defaults.set(`vda5050:${name}`, value)
  }
  return defaults
}

export function pointFacts(point: Point, defaults: Properties, warnings: Warnings): NodeFacts & { mapId?: string } {
  const [mapId, allowedDeviationXY, deviationTheta] = INHERITED.map(
    (name) => vda(point.properties, name) ?? vda(defaults, name),
  )
  const given = {
    theta: angleOf(point.angle),
    allowedDeviationXY,
    allowedDeviationTheta: angleOf(deviationTheta),
    actions: actionsOf(point, warnings),
  }
  return { mapId, ...soundFacts(given, point.name, warnings) }
}

export function pathFacts(path: Path, way: 'forward' | 'reverse', warnings: Warnings): EdgeFacts {
  const speed = path.speeds[way]
  const given = {
    maxSpeed: speed ? Math.abs(speed) / 1_000 : undefined,
    orientation: angleOf(vda(path.properties, `orientation.${way}`)),
    orientationType: vda(path.properties, `orientationType.${way}`),
    rotationAllowed: vda(path.properties, `rotationAllowed.${way}`),
    actions: actionsOf(path, warnings),
  }
  return soundFacts(given, path.name, warnings)
}

/** `properties` are a location's own, on top of its type's. */
export function destinationActions(
  properties: Properties,
  name: string,
  warnings: Warnings,
): VehicleActions | undefined {
  const given = compact(
    Object.fromEntries(STATION_ACTIONS.map((type) => [type, parametersUnder(properties, `destinationAction.${type}`)])),
  )
  if (!Object.keys(given).length) return undefined
  const actions = vehicleActionsSchema.safeParse(given).data
  if (!actions) warnings.note('layout.bad-facts', `${name}: destinationAction`)
  return actions
}

export function noteUnreadProperties(model: PlantModel, warnings: Warnings): void {
  const holders = { ...model, locations: [...model.locations, ...model.locationTypes.values()] }
  for (const kind of Object.keys(READ) as (keyof typeof READ)[]) {
    for (const { properties } of holders[kind]) {
      for (const [name] of under(properties, '')) {
        if (!READ[kind].test(name)) warnings.note('opentcs.unread-properties', `vda5050:${name}`)
      }
    }
  }
}

import { BLOCKING_TYPES, type EdgeDriving, type NodeDriving } from '@shared/driving'
import { leads, lengthOf, pointsOf, reversed, trajectorySchema, type Point, type Trajectory } from '@shared/trajectory'
import { compact } from '../compact'
import { isObject } from '../json'
import { scaled } from '../units'
import type { Warnings } from '../warnings'
import { asFlag, asNumber, groupedByType, inRadians, soundFacts, wrapped } from './facts'
import { asList, curveSchema, type LifAction, type TypeProperties } from './lif-schema'

export const CHARGING = /^(start[_ -]?)?(re)?charg(e|er|ing)([_ -]?station)?$/i
export const PARKING = /^park(ing)?([_ -]?(position|station|place|spot))?$/i
export const HANDLING = /^(pick|drop)$/i

/** A node or an edge that is being read. */
interface Owner {
  id: string
  properties: TypeProperties[]
  warnings: Warnings
}

const isRequired = ({ requirementType, required }: LifAction): boolean =>
  /^required$/i.test(String(requirementType)) || asFlag(required) === true

/** A robot that merely passes a station must not work there. */
const isStationWork = ({ actionType }: LifAction): boolean =>
  actionType === 'stopCharging' || [CHARGING, PARKING, HANDLING].some((work) => work.test(actionType))

export const parametersOf = ({ actionParameters }: LifAction): Record<string, unknown> | undefined =>
  actionParameters.length ? Object.fromEntries(actionParameters.map(({ key, value }) => [key, value])) : undefined

function sentActions(actions: LifAction[]): object[] {
  return actions.map((action) => {
    // Where the file does not say, the vehicle had better do nothing else meanwhile.
    const blocking = BLOCKING_TYPES.find((known) => known === String(action.blockingType).toUpperCase()) ?? 'HARD'
    return compact({ type: action.actionType, blocking, parameters: parametersOf(action) })
  })
}

/** More than a full turn can only be degrees. */
function angleOf(given: unknown, { id, warnings }: Owner): unknown {
  const value = asNumber(given)
  if (typeof value !== 'number' || Math.abs(value) > 360) return value
  if (Math.abs(value) < 7) return wrapped(value)
  warnings.note('lif.degrees', id)
  return inRadians(value)
}

const isFilled = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length > 0
const restrictsRotation = (value: unknown): boolean => /^(none|cw|ccw)$/i.test(String(value))
const UNREAD: Record<string, (value: unknown) => boolean> = {
  rotationAtStartNodeAllowed: restrictsRotation,
  rotationAtEndNodeAllowed: restrictsRotation,
  reentryAllowed: (value) => asFlag(value) === false,
  forbiddenActionTypes: isFilled,
  corridor: isFilled,
  physicalLineGuidedProperty: isFilled,
}

function noteLeftOut({ id, properties, warnings }: Owner): void {
  for (const { facts } of properties) {
    for (const name in facts)
      if (Object.hasOwn(UNREAD, name) && UNREAD[name](facts[name])) warnings.note('lif.unread-properties', name)
    const load = facts.loadRestriction
    if (!isObject(load)) continue
    const barred = [load.loaded, load.unloaded].some((allowed) => asFlag(allowed) === false)
    if (barred || isFilled(load.loadSetNames)) warnings.note('lif.load-restrictions', id)
  }
}

/** Version 2 bounds an ellipse. This is the largest circle within it. */
function radiusOf(deviation: unknown): unknown {
  if (!isObject(deviation)) return deviation
  const given = (...names: string[]): number[] => names.map((name) => Number(deviation[name])).filter(Number.isFinite)
  const [most, least] = [given('aMaximum', 'bMaximum'), given('aMinimum', 'bMinimum')]
  return most.length ? Math.min(...most) : least.length ? Math.max(...least) : undefined
}

export function nodeDrivingOf(owner: Owner): NodeDriving | undefined {
  noteLeftOut(owner)
  return groupedByType(
    owner.properties.map(({ vehicleTypeId, actions, facts }) => {
      const given = {
        theta: angleOf(facts.theta, owner),
        allowedDeviationXY: radiusOf(facts.allowedDeviationXY),
        actions: sentActions(actions.filter((action) => isRequired(action) && !isStationWork(action))),
      }
      return [vehicleTypeId, soundFacts(given, owner.id, owner.warnings)]
    }),
  )
}

interface EdgeOwner extends Owner {
  from: Point
  to: Point
  metresPerUnit: number
  /** Whether `rotationAllowed: true` is a fact, and not merely the value that an export has to give. */
  saysRotation: boolean
}

/** Knots may run over any range, and some tools draw a curve from its end. */
function curveBetween(given: unknown, { from, to, metresPerUnit }: EdgeOwner): Trajectory | undefined {
  const curve = curveSchema.safeParse(given).data
  if (!curve) return undefined
  const [first, last] = [curve.knotVector[0], curve.knotVector.at(-1)!]
  const trajectory = trajectorySchema.safeParse({
    degree: curve.degree,
    knotVector: curve.knotVector.map((knot) => (knot - first) / (last - first)),
    controlPoints: curve.controlPoints.map(({ x, y, weight }) =>
      compact({ x: scaled(x, metresPerUnit), y: scaled(y, metresPerUnit), weight }),
    ),
  }).data
  const points = trajectory && pointsOf(trajectory)
  if (points && leads(points, from, to)) return trajectory
  if (points && leads(points, to, from)) return reversed(trajectory)
}

function trajectoryOf(given: unknown, owner: EdgeOwner): Trajectory | undefined {
  if (!isFilled(given)) return undefined
  const trajectory = curveBetween(given, owner)
  if (!trajectory) owner.warnings.note('lif.bad-trajectories', owner.id)
  return trajectory
}

function turningOf(facts: TypeProperties['facts'], owner: EdgeOwner): object {
  const choices = [asList(facts.mobileRobotOrientations) ?? []].flat()
  // Version 2 has the opposite of `rotationAllowed`, and takes it for true unless told.
  const turnsFirst = asFlag(facts.reachOrientationBeforeEntering ?? (choices.length ? true : undefined))
  const allowed = asFlag(facts.rotationAllowed) ?? (typeof turnsFirst === 'boolean' ? !turnsFirst : turnsFirst)
  return {
    orientation: angleOf(facts.vehicleOrientation ?? choices[0], owner),
    orientationType: typeof facts.orientationType === 'string' ? facts.orientationType.toUpperCase() : undefined,
    rotationAllowed: allowed === true && !owner.saysRotation ? undefined : allowed,
  }
}

export function edgeDrivingOf(owner: EdgeOwner): EdgeDriving | undefined {
  const { id, properties, warnings } = owner
  noteLeftOut(owner)
  return groupedByType(
    properties.map(({ vehicleTypeId, actions, facts }) => {
      const required = actions.filter(isRequired)
      const handling = required.filter(({ actionType }) => HANDLING.test(actionType))
      for (const { actionType } of handling) warnings.note('lif.required-actions', `${id}: ${actionType}`)
      const given = {
        maxSpeed: facts.maxSpeed ?? facts.maximumSpeed,
        maxRotationSpeed: facts.maxRotationSpeed ?? facts.maximumRotationSpeed,
        maxHeight: facts.maxHeight ?? facts.maximumMobileRobotHeight,
        minHeight: facts.minHeight ?? facts.minimumLoadHandlingDeviceHeight,
        ...turningOf(facts, owner),
        trajectory: trajectoryOf(facts.trajectory, owner),
        actions: sentActions(required.filter((action) => !handling.includes(action))),
      }
      return [vehicleTypeId, soundFacts(given, id, warnings)]
    }),
  )
}

/** The longest of the trajectories. Without one the edge is a straight line, and needs no length. */
export function lengthAlong(driving: EdgeDriving = []): number | undefined {
  const lengths = driving.flatMap(({ trajectory }) => (trajectory ? lengthOf(trajectory) : []))
  return lengths.length ? Math.max(...lengths) : undefined
}

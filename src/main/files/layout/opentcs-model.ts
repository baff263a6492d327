import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { at, atLine, refuseTooMany } from '../refusals'
import { quoted } from '../warnings'
import { childNamed, childrenNamed, readXml, type XmlElement } from '../xml'

// A plant model of any version from 0.0.2 to 7.0.0, in one shape. Lengths are in millimetres.

export interface Named {
  name: string
  line: number
}

export type Properties = ReadonlyMap<string, string>

/** Shared by the many points and paths that have none. */
const NO_PROPERTIES: Properties = new Map()

interface Position {
  x: number
  y: number
}

export interface Point extends Named, Position {
  z: number
  type?: string
  drawn?: Position
  /** In degrees, or NaN. */
  angle?: string
  properties: Properties
}

export interface Path extends Named {
  source: string
  destination: string
  length?: number
  /** In millimetres a second. At 0 that way is closed. */
  speeds: { forward?: number; reverse: number }
  locked: boolean
  properties: Properties
}

export interface Location extends Named {
  type: string
  locked: boolean
  links: { point: string; operations: string[] }[]
  properties: Properties
}

export interface Vehicle extends Named {
  energyLevels: (number | undefined)[]
  properties: Properties
}

export interface PlantModel {
  name?: string
  version: string
  points: Point[]
  paths: Path[]
  locations: Location[]
  vehicles: Vehicle[]
  blocks: string[]
  locationTypes: Map<string, { operations: string[]; properties: Properties }>
  /** Up to version 0.0.3 the drawing is kept apart from the points. */
  drawing: Map<string, Position>
  hasParkingPriorities: boolean
}

const ENERGY_LEVELS = ['Critical', 'Good', 'SufficientlyRecharged', 'FullyRecharged']

export function refuseAt({ line, name }: Named, cause: Message): never {
  throw new UserError(atLine(line, at(quoted(name), cause)))
}

function required({ attributes, line, name }: XmlElement, attribute: string): string {
  const value = attributes[attribute]
  if (!value) throw new UserError(atLine(line, at(`${name} ${attribute}`, message('input.missing'))))
  return value
}

/** The first of the attributes that is there. */
function numberOf({ attributes, line }: XmlElement, ...names: string[]): number | undefined {
  const name = names.find((name) => attributes[name]?.trim())
  if (!name) return undefined
  const value = Number(attributes[name])
  if (Number.isFinite(value)) return value
  const cause = message('input.wrong-type', { expected: message('input.a-number'), found: quoted(attributes[name]!) })
  throw new UserError(atLine(line, at(name, cause)))
}

const named = (element: XmlElement): Named => ({ name: required(element, 'name'), line: element.line })
const isLocked = ({ attributes }: XmlElement): boolean => /^\s*(true|1)\s*$/i.test(attributes.locked ?? '')
const operationsOf = (element: XmlElement): string[] =>
  childrenNamed(element, 'allowedOperation').map((operation) => required(operation, 'name'))

function propertiesOf(element: XmlElement): Properties {
  const properties = childrenNamed(element, 'property').map(({ attributes }) => attributes)
  if (!properties.length) return NO_PROPERTIES
  return new Map(properties.map(({ name = '', value = '' }) => [name.trim(), value.trim()]))
}

function positionOf(element: XmlElement): Position {
  return { x: numberOf(element, 'positionX', 'xPosition') ?? 0, y: numberOf(element, 'positionY', 'yPosition') ?? 0 }
}

function pointOf(element: XmlElement): Point {
  const layout = childNamed(element, 'pointLayout')
  const z = numberOf(element, 'positionZ', 'zPosition') ?? 0
  return {
    ...named(element),
    ...positionOf(element),
    z,
    type: element.attributes.type,
    drawn: layout && positionOf(layout),
    angle: element.attributes.vehicleOrientationAngle,
    properties: propertiesOf(element),
  }
}

function pathOf(element: XmlElement): Path {
  return {
    ...named(element),
    source: required(element, 'sourcePoint'),
    destination: required(element, 'destinationPoint'),
    length: numberOf(element, 'length'),
    speeds: { forward: numberOf(element, 'maxVelocity'), reverse: numberOf(element, 'maxReverseVelocity') ?? 0 },
    locked: isLocked(element),
    properties: propertiesOf(element),
  }
}

function locationOf(element: XmlElement): Location {
  const links = childrenNamed(element, 'link').map((link) => {
    return { point: required(link, 'point'), operations: operationsOf(link) }
  })
  return {
    ...named(element),
    type: element.attributes.type ?? '',
    locked: isLocked(element),
    links,
    properties: propertiesOf(element),
  }
}

function vehicleOf(element: XmlElement): Vehicle {
  const energyLevels = ENERGY_LEVELS.map((level) => numberOf(element, `energyLevel${level}`))
  return { ...named(element), energyLevels, properties: propertiesOf(element) }
}

export function readPlantModel(text: string): PlantModel {
  const model: PlantModel = {
    version: '',
    points: [],
    paths: [],
    locations: [],
    vehicles: [],
    blocks: [],
    locationTypes: new Map(),
    drawing: new Map(),
    hasParkingPriorities: false,
  }
  function onRoot({ name, attributes }: XmlElement): void {
    if (name !== 'model') throw new UserError(message('opentcs.other-xml', { root: quoted(name) }))
    model.name = attributes.name?.trim().slice(0, BOUNDS.idLength) || undefined
    model.version = attributes.version ?? ''
  }
  const visitors: Record<string, (element: XmlElement) => void> = {
    point(element) {
      refuseTooMany(model.points.push(pointOf(element)), BOUNDS.nodes, message('file.nodes'))
      model.hasParkingPriorities ||= model.points.at(-1)!.properties.has('tcs:parkingPositionPriority')
    },
    path: (element) => refuseTooMany(model.paths.push(pathOf(element)), BOUNDS.edges, message('file.edges')),
    location: (element) =>
      refuseTooMany(model.locations.push(locationOf(element)), BOUNDS.stations, message('file.stations')),
    vehicle: (element) => refuseTooMany(model.vehicles.push(vehicleOf(element)), BOUNDS.robots, message('file.robots')),
    block: (element) => model.blocks.push(named(element).name),
    locationType: (element) =>
      model.locationTypes.set(named(element).name, {
        operations: operationsOf(element),
        properties: propertiesOf(element),
      }),
    modelLayoutElement(element) {
      const properties = propertiesOf(element)
      const [x, y] = ['POSITION_X', 'POSITION_Y'].map((name) => Number(properties.get(name)))
      if (Number.isFinite(x + y)) model.drawing.set(element.attributes.visualizedObjectName ?? '', { x, y })
    },
  }
  readXml(text, visitors, onRoot)
  return model
}

import type { Place, RouteEdge, RouteNode, Routes, Station } from '@shared/site'
import type { Palette } from '../components/palette'
import type { Point, View } from './view'

export interface MapRobot extends Place {
  id: string
  /** Absent where it is not known. */
  battery?: number
  /** Free robots are hollow and busy ones filled; one that cannot be dispatched is struck through. */
  look?: 'free' | 'busy' | 'loaded' | 'unavailable'
  /** Colours the battery ring and the label. */
  alert?: 'high' | 'medium'
  /** The stretch that traffic control has given to it, or else where the robot stands that it waits for. */
  given?: Place[]
  waitsFor?: Place
}

export interface MapMove {
  robot: string
  path: Place[]
  look: 'proposed' | 'under-way'
}

/** An edge is named by its index in `routes.edges`, since it need not have an id. */
export type MapItem = { kind: 'robot' | 'station' | 'node'; id: string } | { kind: 'edge'; index: number }

/** Where the pointer is, in metres, and what is under it. */
export interface MapPointer extends Point {
  level?: string
  hit?: MapItem
  event: MouseEvent
}

/** What to do with a drag that is taken from the map, which would otherwise pan. A click is no drag. */
export interface MapDrag {
  move(pointer: MapPointer): void
  end(pointer: MapPointer): void
  cancel?(): void
}

/** What every painter gets. The context is in CSS pixels. */
export interface Paint {
  context: CanvasRenderingContext2D
  view: View
  palette: Palette
}

export interface Link {
  index: number
  edge: RouteEdge
  from: RouteNode
  to: RouteNode
  /** One way, and no open edge leads back: a pair of opposite one-way edges is drawn as a two-way aisle. */
  directed: boolean
}

export interface Network {
  nodes: RouteNode[]
  links: Link[]
}

/** Places without a level share this one. No level can have this name. */
export const NO_LEVEL = ''
export const levelOf = (place: { level?: string }): string => place.level ?? NO_LEVEL

/** One level's nodes, and the edges that touch it. */
export function networkOn(routes: Routes | undefined, level: string): Network {
  const { nodes = [], edges = [] } = routes ?? {}
  const numbers = new Map(nodes.map((node, number) => [node.id, number]))
  const ends = edges.map((edge) => [numbers.get(edge.from) ?? -1, numbers.get(edge.to) ?? -1])
  const oneWays = new Set<number>()
  edges.forEach((edge, index) => {
    if (edge.oneWay && !edge.closed) oneWays.add(ends[index][0] * nodes.length + ends[index][1])
  })

  const links: Link[] = []
  edges.forEach((edge, index) => {
    const [start, end] = ends[index]
    const [from, to] = [nodes[start], nodes[end]]
    if (!from || !to || (levelOf(from) !== level && levelOf(to) !== level)) return
    links.push({ index, edge, from, to, directed: Boolean(edge.oneWay) && !oneWays.has(end * nodes.length + start) })
  })
  return { nodes: nodes.filter((node) => levelOf(node) === level), links }
}

/** All that is on the level shown. */
export interface Scene {
  level: string
  stations: Station[]
  network: Network
  robots: MapRobot[]
}

/** The radius of a robot or station in pixels: smaller on a small map and where many are in view, so that they do not merge. */
export function markRadius(view: View, count: number): number {
  const room = Math.sqrt((view.width * view.height) / Math.max(1, count))
  return Math.max(1.5, Math.min(9, room / 5.5, Math.min(view.width, view.height) / 42))
}

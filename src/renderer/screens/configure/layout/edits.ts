import type { Config } from '@shared/scenario'
import type { RouteEdge, RouteNode, Routes, Site, Station } from '@shared/site'
import { lengthOf, reversed, type Point, type Trajectory } from '@shared/trajectory'

// Each returns a changed copy, and shares what it leaves alone.

export const NO_ROUTES: Routes = { nodes: [], edges: [] }

const routesOf = (site: Site): Routes => site.routes ?? NO_ROUTES

/** A site without nodes has no routes, so that its distances are straight lines again. */
function withRoutes(site: Site, parts: Partial<Routes>): Site {
  const routes = { ...routesOf(site), ...parts }
  return { ...site, routes: routes.nodes.length ? routes : undefined }
}

/** Points the ends of links at another id. Without one, the links that touch `id` are dropped. */
function repoint<Link extends { from: string; to: string }>(links: Link[], id: string, newId?: string): Link[] {
  if (newId === id) return links
  return links.flatMap((link) => {
    if (link.from !== id && link.to !== id) return link
    if (newId === undefined) return []
    return { ...link, from: link.from === id ? newId : link.from, to: link.to === id ? newId : link.to }
  })
}

const replaced = <Item extends { id: string }>(items: Item[], id: string, next?: Item): Item[] =>
  items.flatMap((item) => (item.id === id ? (next ?? []) : item))

export const addStation = (site: Site, station: Station): Site => ({ ...site, stations: [...site.stations, station] })

/** Changes, renames or, without `next`, removes a station. Its flows and recurring tasks follow. */
export function replaceStation({ site, operations }: Config, id: string, next?: Station): Partial<Config> {
  const flows = repoint(operations.demand.flows, id, next?.id)
  const recurringTasks = operations.recurringTasks && repoint(operations.recurringTasks, id, next?.id)
  return {
    site: { ...site, stations: replaced(site.stations, id, next) },
    operations: { ...operations, recurringTasks, demand: { ...operations.demand, flows } },
  }
}

export const addNode = (site: Site, node: RouteNode): Site =>
  withRoutes(site, { nodes: [...routesOf(site).nodes, node] })

const withTrajectories = (edge: RouteEdge, change: (curve: Trajectory) => Trajectory): RouteEdge['driving'] =>
  edge.driving?.map((entry) => (entry.trajectory ? { ...entry, trajectory: change(entry.trajectory) } : entry))

/** A curve's end goes with its node, and the edge is then as long as the curve. */
function following(edge: RouteEdge, node: RouteNode, to: Point): RouteEdge {
  const touches = edge.from === node.id || edge.to === node.id
  if (!touches || !edge.driving?.some(({ trajectory }) => trajectory)) return edge
  const driving = withTrajectories(edge, (curve) => ({
    ...curve,
    controlPoints: curve.controlPoints.map((point, index, { length }) => {
      const isAtNode = (index === 0 && edge.from === node.id) || (index === length - 1 && edge.to === node.id)
      return isAtNode ? { ...point, x: point.x + to.x - node.x, y: point.y + to.y - node.y } : point
    }),
  }))!
  return {
    ...edge,
    driving,
    length: Math.max(...driving.map(({ trajectory }) => (trajectory ? lengthOf(trajectory) : 0))),
  }
}

/** What was said of each direction stays with that direction. */
export function reversedEdge(edge: RouteEdge): RouteEdge {
  const driving = withTrajectories(edge, reversed)?.map((entry) =>
    entry.way ? { ...entry, way: entry.way === 'back' ? ('forward' as const) : ('back' as const) } : entry,
  )
  return { ...edge, from: edge.to, to: edge.from, driving }
}

/** Changes, renames or, without `next`, removes a node. Its edges follow, and so do the stations that join there. */
export function replaceNode(site: Site, id: string, next?: RouteNode): Site {
  const { nodes, edges: before } = routesOf(site)
  const old = nodes.find((node) => node.id === id)
  const hasMoved = old && next && (old.x !== next.x || old.y !== next.y)
  const edges = hasMoved ? before.map((edge) => following(edge, old, next)) : before
  const stations =
    next?.id === id
      ? site.stations
      : site.stations.map((each) => (each.node === id ? { ...each, node: next?.id } : each))
  return withRoutes({ ...site, stations }, { nodes: replaced(nodes, id, next), edges: repoint(edges, id, next?.id) })
}

export const addEdge = (site: Site, edge: RouteEdge): Site =>
  withRoutes(site, { edges: [...routesOf(site).edges, edge] })

/** Changes or, without `next`, removes an edge. */
export const replaceEdge = (site: Site, index: number, next?: RouteEdge): Site =>
  withRoutes(site, { edges: routesOf(site).edges.toSpliced(index, 1, ...(next ? [next] : [])) })

export const joinSameNodes = (a: RouteEdge, b: RouteEdge): boolean =>
  (a.from === b.from && a.to === b.to) || (a.from === b.to && a.to === b.from)

/** Imported layouts often give an aisle one edge for each direction. */
export function setAisleClosed(site: Site, aisle: RouteEdge, closed: boolean): Site {
  const edges = routesOf(site).edges.map((edge) =>
    joinSameNodes(edge, aisle) ? { ...edge, closed: closed || undefined } : edge,
  )
  return withRoutes(site, { edges })
}

export const describeEdge = ({ from, to, oneWay }: RouteEdge): string => `${from} ${oneWay ? '→' : '↔'} ${to}`

import type { ImportOptions } from '@shared/api/imports'
import { message } from '@shared/messages'
import type { RouteEdge, Routes, Site } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import type { Network } from './network'

// People draw each aisle once and mean both directions. The formats say that an edge leads one way.

function withoutWayBack(edges: RouteEdge[]): (edge: RouteEdge) => boolean {
  const ways = new Set(
    edges.flatMap(({ from, to, oneWay }) => [`${from}\0${to}`, ...(oneWay ? [] : [`${to}\0${from}`])]),
  )
  return ({ from, to }) => !ways.has(`${to}\0${from}`)
}

export function withChosenDirections(routes: Routes, chosen: ImportOptions['edges']): Routes {
  if (chosen !== 'two-way') return routes
  const isAlone = withoutWayBack(routes.edges)
  return {
    ...routes,
    edges: routes.edges.map((edge) => (isAlone(edge) ? compact({ ...edge, oneWay: undefined }) : edge)),
  }
}

/** A one-way loop has no ways back either, but there every station can be reached. */
export function offerTwoWay({ stations, routes }: Site, network: Network, warnings: Warnings): void {
  const { nodes = [], edges = [] } = routes ?? {}
  const stops = stations.length > 1 ? stations.flatMap(({ node }) => node ?? []) : nodes.map(({ id }) => id)
  const isSplit = new Set(stops.map((node) => network.partOf(node))).size > 1
  if (isSplit && edges.length && edges.every(withoutWayBack(edges))) warnings.add(message('layout.no-way-back'))
}

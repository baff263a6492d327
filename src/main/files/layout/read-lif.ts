import { BOUNDS } from '@shared/bounds'
import { message } from '@shared/messages'
import type { Routes, Site } from '@shared/site'
import { refuseIfAny, siteFaults } from '@shared/validate'
import { compact } from '../compact'
import { LENGTH_UNITS, straightLine } from '../units'
import type { Warnings } from '../warnings'
import { checkedSite } from './checked-site'
import type { LayoutRequest } from './layout-request'
import { lifContents, type LifContents } from './lif-contents'
import { edgesOf } from './lif-edges'
import { withExtra } from './lif-extras'
import { VENDOR_KEY } from './lif-schema'
import { stationsOf } from './lif-stations'
import { Network, noteGaps } from './network'
import { offerTwoWay, withChosenDirections } from './two-way'

/** No hall has most of its nodes this far apart. */
const SUSPECT_EDGE_METRES = 200

function noteSuspectUnit({ edges, nodes }: LifContents, warnings: Warnings): void {
  const long = edges.filter(({ startNodeId, endNodeId }) => {
    return straightLine(nodes.get(startNodeId)!.node, nodes.get(endNodeId)!.node) > SUSPECT_EDGE_METRES
  })
  if (long.length > edges.length / 2) warnings.add(message('lif.suspect-unit', { metres: SUSPECT_EDGE_METRES }))
}

/** An auxiliary node has become a real one if another tool has led an edge to it. */
function routesOf(contents: LifContents, warnings: Warnings): Routes {
  const linked = new Set(contents.own ? contents.edges.flatMap((edge) => [edge.startNodeId, edge.endNodeId]) : [])
  const nodes = [...contents.nodes.values()]
    .filter(({ lif }) => !lif[VENDOR_KEY]?.auxiliary || linked.has(lif.nodeId))
    .map(({ lif, node }) => (lif[VENDOR_KEY] ? withExtra(node, lif[VENDOR_KEY]) : node))
  return { nodes, edges: edgesOf(contents, warnings) }
}

export function readLif(json: unknown, { fallback, options: { unit, edges }, warnings }: LayoutRequest): Site {
  const contents = lifContents(json, LENGTH_UNITS.get(unit ?? 'm')!, warnings)
  const { own } = contents
  if (!own && !unit) noteSuspectUnit(contents, warnings)
  const { routes } = checkedSite({
    ...fallback,
    stations: [],
    routes: withChosenDirections(routesOf(contents, warnings), edges),
  })
  const network = new Network(routes!)
  const standard = {
    name: contents.name?.slice(0, BOUNDS.idLength) ?? fallback.name,
    timeZone: fallback.timeZone,
    stations: stationsOf(contents, network, warnings),
  }
  const rest = checkedSite(withExtra(standard, own && { set: own.set }))
  const hadNoRoutes = own?.unset?.includes('routes') && !routes!.nodes.length
  const site = compact({ ...rest, routes: hadNoRoutes ? undefined : routes })
  refuseIfAny({ site }, siteFaults(site))
  if (!edges) offerTwoWay(site, network, warnings)
  noteGaps(site, network, warnings)
  return site
}

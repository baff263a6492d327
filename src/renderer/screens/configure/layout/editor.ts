import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { BOUNDS } from '@shared/bounds'
import { nearestNodeFinder } from '@shared/nearest-node'
import { STATION_KINDS, type Place, type RouteEdge, type RouteNode, type Station, type StationKind } from '@shared/site'
import type { MapItem } from '../../../map/scene'
import type { Point } from '../../../map/view'
import { useDraft } from '../draft'
import { freeName } from '../names'
import {
  addEdge,
  addNode,
  addStation,
  joinSameNodes,
  NO_ROUTES,
  replaceEdge,
  replaceNode,
  replaceStation,
} from './edits'

export const DRAWING_TOOLS = ['select', ...STATION_KINDS, 'node', 'edge'] as const
export type Tool = (typeof DRAWING_TOOLS)[number] | 'align' | 'measure'
export type SideTab = 'selection' | 'limits' | 'traffic' | 'floorPlan'

const PREFIXES: Record<StationKind | 'node', string> = { transfer: 'S', charger: 'C', parking: 'P', node: 'N' }
export const FINEST_STEP = 0.01

const idsOf = (items: { id: string }[]): string[] => items.map(({ id }) => id)

/** What the layout editor has in hand, and the changes that it makes to the draft. */
export const useEditor = defineStore('layout', () => {
  const draft = useDraft()
  const tool = shallowRef<Tool>('select')
  const side = shallowRef<SideTab>('selection')
  /** The grid that places snap to, in metres. */
  const snap = shallowRef(1)
  const level = shallowRef<string>()
  const selected = shallowRef<MapItem>()
  /** The stations that a finding of the layout check is about. */
  const marked = shallowRef<string[]>([])
  /** Counts up when something else is selected, but not when the same thing is renamed. */
  const selections = shallowRef(0)

  const routes = computed(() => draft.site.routes ?? NO_ROUTES)
  const nodesById = computed(() => new Map(routes.value.nodes.map((node) => [node.id, node])))
  const station = computed(() => {
    const item = selected.value
    return item?.kind === 'station' ? draft.site.stations.find(({ id }) => id === item.id) : undefined
  })
  const node = computed(() => (selected.value?.kind === 'node' ? nodesById.value.get(selected.value.id) : undefined))
  const edge = computed(() =>
    selected.value?.kind === 'edge' ? routes.value.edges.at(selected.value.index) : undefined,
  )

  watch(
    () => draft.generation,
    () => (selected.value = undefined),
  )
  // An edge is known by its place in the list, which another one may take when the list grows or shrinks.
  watch(
    () => routes.value.edges.length,
    () => selected.value?.kind === 'edge' && (selected.value = undefined),
    { flush: 'sync' },
  )

  function select(item: MapItem | undefined): void {
    selected.value = item
    selections.value++
    if (item) side.value = 'selection'
  }

  function snapped({ x, y }: Point, step = snap.value): Point {
    const onGrid = (value: number): number =>
      Math.max(
        -BOUNDS.coordinate,
        Math.min(BOUNDS.coordinate, Number((Math.round(value / step) * step).toFixed(3)) || 0),
      )
    return { x: onGrid(x), y: onGrid(y) }
  }

  /** A new node is on the same map as its neighbours, or vehicles could not drive to it. */
  const mapAt = (where: Place): string | undefined => nearestNodeFinder(routes.value.nodes)(where)?.mapId

  function place(kind: StationKind | 'node', at: Place): string {
    const where = { ...snapped(at), level: at.level }
    const id = freeName(PREFIXES[kind], idsOf(kind === 'node' ? routes.value.nodes : draft.site.stations))
    draft.site =
      kind === 'node'
        ? addNode(draft.site, { id, ...where, mapId: mapAt(where) })
        : addStation(draft.site, { id, kind, ...where })
    select({ kind: kind === 'node' ? 'node' : 'station', id })
    return id
  }

  /** Joins two nodes both ways, unless an edge is there already. */
  function connect(from: string, to: string): void {
    const isNew = from !== to && !routes.value.edges.some((each) => joinSameNodes(each, { from, to }))
    if (isNew) draft.site = addEdge(draft.site, { from, to })
  }

  /** These three replace what is selected; without `next` they remove it. */
  function putStation(next?: Station): void {
    if (!station.value) return
    draft.change(replaceStation(draft.config, station.value.id, next))
    selected.value = next && { kind: 'station', id: next.id }
  }

  function putNode(next?: RouteNode): void {
    if (!node.value) return
    draft.site = replaceNode(draft.site, node.value.id, next)
    selected.value = next && { kind: 'node', id: next.id }
  }

  function putEdge(next?: RouteEdge): void {
    if (selected.value?.kind === 'edge') draft.site = replaceEdge(draft.site, selected.value.index, next)
  }

  function moveSelected(to: Point): void {
    if (station.value) putStation({ ...station.value, ...to })
    else if (node.value) putNode({ ...node.value, ...to })
  }

  return {
    tool,
    side,
    snap,
    level,
    selected,
    marked,
    selections,
    routes,
    nodesById,
    station,
    node,
    edge,
    levels: computed(() => [
      ...new Set([...draft.site.stations, ...routes.value.nodes].flatMap((each) => each.level ?? [])),
    ]),
    zones: computed(() => [...new Set(draft.site.stations.flatMap((each) => each.zone ?? []))]),
    nodeSuggestions: computed(() => routes.value.nodes.map(({ id }) => ({ value: id }))),
    select,
    snapped,
    place,
    connect,
    putStation,
    putNode,
    putEdge,
    moveSelected,
  }
})

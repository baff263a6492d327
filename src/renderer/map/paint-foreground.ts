import { formatBattery, shortId } from '../i18n/format'
import { paintLabels, type Label } from './labels'
import { idsOf, paintMoves, paintRobot, paintSelection } from './paint-fleet'
import { ZONE_MARGIN, type Zone } from './paint-ground'
import { paintTraffic } from './paint-traffic'
import type { MapItem, MapMove, MapRobot, Paint, Scene } from './scene'

/** With more of a kind in view, only those that are selected or abnormal are named. */
const MOST_LABELLED = 250
const MOST_LABELLED_IN_INSET = 16
const MOST_NODES_LABELLED = 40

export interface Foreground {
  /** Stations and robots are only those in view. */
  scene: Scene
  zones: Zone[]
  moves: readonly MapMove[]
  selected: readonly MapItem[]
  hovered?: MapItem
  radius: number
  nameNodes: boolean
}

function labelsOf(
  { view, palette }: Paint,
  { scene, zones, selected, hovered, radius, nameNodes }: Foreground,
): Label[] {
  const singled = [...(hovered ? [hovered] : []), ...(selected.length > MOST_LABELLED ? [] : selected)]
  const [robotIds, stationIds] = [idsOf(singled, 'robot'), idsOf(singled, 'station')]
  const gap = radius + 3
  const most = view.isInset ? MOST_LABELLED_IN_INSET : MOST_LABELLED
  const labels: Label[] = []

  const weightOf = ({ id, alert }: MapRobot): number => (robotIds.has(id) ? 3 : alert === 'high' ? 2 : alert ? 1 : 0)
  for (const robot of scene.robots.toSorted((a, b) => weightOf(b) - weightOf(a))) {
    const urgent = weightOf(robot) > 1
    if (!urgent && scene.robots.length > most) continue
    const id = shortId(robot.id)
    const text = urgent || robot.alert ? `${id} · ${formatBattery(robot.battery)}` : id
    const colour = robot.alert ? palette[robot.alert] : palette.text
    labels.push({
      text,
      at: view.toScreen(robot),
      gap: robotIds.has(robot.id) ? gap + 4 : gap,
      colour,
      bold: true,
      urgent,
    })
  }
  for (const { name, left, top } of zones.slice(0, MOST_LABELLED)) {
    const at = { x: view.screenX(left) - ZONE_MARGIN, y: view.screenY(top) - ZONE_MARGIN - 8 }
    labels.push({ text: shortId(name).toUpperCase(), at, gap: 2, colour: palette.muted })
  }
  for (const station of scene.stations) {
    const urgent = stationIds.has(station.id)
    if (!urgent && scene.stations.length > most) continue
    const colour = station.closed ? palette.medium : palette.muted
    labels.push({ text: shortId(station.id), at: view.toScreen(station), gap: urgent ? gap + 4 : gap, colour, urgent })
  }
  const nodes = nameNodes ? scene.network.nodes.filter((node) => view.shows(node)) : []
  const nodeIds = idsOf(singled, 'node')
  for (const node of nodes) {
    const urgent = nodeIds.has(node.id)
    if (!urgent && nodes.length > MOST_NODES_LABELLED) continue
    labels.push({
      text: shortId(node.id),
      at: view.toScreen(node),
      gap: urgent ? 10 : 6,
      colour: palette.muted,
      urgent,
    })
  }
  return [...labels.filter(({ urgent }) => urgent), ...labels.filter(({ urgent }) => !urgent)]
}

/** All that changes from second to second: moves, robots, the selection and the names. */
export function paintForeground(paint: Paint, foreground: Foreground): void {
  const { scene, moves, selected, radius } = foreground
  paintTraffic(paint, scene, radius)
  paintMoves(paint, moves, scene.level, idsOf(selected, 'robot'))
  for (const robot of scene.robots) if (!robot.alert) paintRobot(paint, robot, radius)
  for (const robot of scene.robots) if (robot.alert) paintRobot(paint, robot, radius)
  paintSelection(paint, scene, selected, radius)
  const marks = [...scene.robots, ...scene.stations].map((place) => paint.view.toScreen(place))
  paintLabels(paint, labelsOf(paint, foreground), marks, radius)
}

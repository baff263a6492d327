import { levelOf, type MapItem, type MapMove, type MapRobot, type Paint, type Scene } from './scene'
import { arrowhead, circle, draw, line } from './shapes'
import type { Point } from './view'

/** Dashes and arrowheads on more moves than this are only noise, and slow to draw. */
const MOST_DETAILED_MOVES = 150

function paintMove(
  { context, view, palette }: Paint,
  move: MapMove,
  level: string,
  weight: 'faint' | 'plain' | 'bold',
): void {
  const proposed = move.look === 'proposed'
  const stroke = proposed ? palette.accent : palette.station
  const width = { faint: 1, plain: 1.5, bold: 3 }[weight]
  let last: Point | undefined
  let beforeLast: Point | undefined
  draw(context, { stroke, width, dash: proposed && weight !== 'faint' ? [4 * width, 2.5 * width] : [] }, () => {
    for (const place of move.path) {
      const at = levelOf(place) === level ? view.toScreen(place) : undefined
      if (at && last && Math.abs(at.x - last.x) + Math.abs(at.y - last.y) < 2) continue
      if (at) context[last ? 'lineTo' : 'moveTo'](at.x, at.y)
      ;[beforeLast, last] = [last, at]
    }
  })
  if (!last || !beforeLast || weight === 'faint') return
  // The tip stops at the edge of the station's mark, not under it.
  const [from, end] = [beforeLast, last]
  const back = 8 / Math.hypot(end.x - from.x, end.y - from.y)
  const tip = { x: end.x - (end.x - from.x) * back, y: end.y - (end.y - from.y) * back }
  const behind = { x: 2 * tip.x - end.x, y: 2 * tip.y - end.y }
  draw(context, { stroke, width }, () => arrowhead(context, behind, tip, 5 + 1.5 * width))
}

/** The moves of selected robots stand out, and the others step back. */
export function paintMoves(paint: Paint, moves: readonly MapMove[], level: string, selected: Set<string>): void {
  const { context } = paint
  const bold = moves.filter(({ robot }) => selected.has(robot))
  const crowded = moves.length > MOST_DETAILED_MOVES
  context.save()
  context.lineJoin = 'round'
  context.globalAlpha = bold.length || crowded ? 0.3 : 0.85
  for (const move of moves) if (!selected.has(move.robot)) paintMove(paint, move, level, crowded ? 'faint' : 'plain')
  context.globalAlpha = 1
  for (const move of bold) paintMove(paint, move, level, bold.length > MOST_DETAILED_MOVES ? 'faint' : 'bold')
  context.restore()
}

/** A disc in a ring, and the ring is as full as the battery. */
export function paintRobot({ context, view, palette }: Paint, robot: MapRobot, radius: number): void {
  const at = view.toScreen(robot)
  const { look = 'free', alert, battery } = robot
  const body = look === 'unavailable' ? palette.station : palette.robot
  const ring = alert ? palette[alert] : body
  const disc = (size: number) => (): void => circle(context, at, size * radius)
  if (radius < 5) return draw(context, { fill: look === 'free' ? palette.raised : ring, stroke: ring }, disc(0.85))

  draw(context, { fill: palette.raised, stroke: alert ? ring : palette.route }, disc(1))
  if (battery !== undefined) {
    const start = -Math.PI / 2
    draw(context, { stroke: ring, width: radius * 0.3 }, () =>
      context.arc(at.x, at.y, radius * 0.9, start, start + (battery / 100) * 2 * Math.PI),
    )
  }
  const half = radius * 0.42
  if (look === 'busy') draw(context, { fill: body }, disc(0.45))
  if (look === 'loaded') draw(context, { fill: body }, () => context.rect(at.x - half, at.y - half, 2 * half, 2 * half))
  if (look === 'unavailable') {
    const [from, to] = [
      { x: at.x - radius, y: at.y + radius },
      { x: at.x + radius, y: at.y - radius },
    ]
    draw(context, { stroke: ring, width: 2 }, () => line(context, from, to))
  }
}

export function idsOf(items: readonly MapItem[], kind: 'robot' | 'station' | 'node'): Set<string> {
  return new Set(items.flatMap((item) => (item.kind === kind ? item.id : [])))
}

export function paintSelection(
  { context, view, palette }: Paint,
  scene: Scene,
  items: readonly MapItem[],
  radius: number,
): void {
  const mark = (places: (Point & { id: string })[], ids: Set<string>, size: number): void => {
    for (const place of ids.size ? places : []) {
      if (ids.has(place.id))
        draw(context, { stroke: palette.accent, width: 2.5 }, () => circle(context, view.toScreen(place), size))
    }
  }
  mark(scene.robots, idsOf(items, 'robot'), radius + 4)
  mark(scene.stations, idsOf(items, 'station'), radius + 4)
  mark(scene.network.nodes, idsOf(items, 'node'), 7)

  const edges = new Set(items.flatMap((item) => (item.kind === 'edge' ? item.index : [])))
  draw(context, { stroke: palette.accent, width: 3 }, () => {
    for (const { index, from, to } of edges.size ? scene.network.links : []) {
      if (edges.has(index)) line(context, view.toScreen(from), view.toScreen(to))
    }
  })
}

import type { Link, Network, Paint } from './scene'
import { arrowhead, circle, cross, draw, line } from './shapes'
import type { Point, View } from './view'

/** Past this many edges in view, stroking them takes longer than a frame; short ones are then set pixel by pixel. */
const MOST_STROKED = 4_000
const LONGEST_PLOTTED = 64
const MOST_NODES = 3_000
const SHORTEST_ARROWED = 18

function crossesWindow({ from, to }: Link, view: View): boolean {
  const { x, y } = view.centre
  const across = view.width / 2 / view.scale
  const up = view.height / 2 / view.scale
  return (
    Math.max(from.x, to.x) >= x - across &&
    Math.min(from.x, to.x) <= x + across &&
    Math.max(from.y, to.y) >= y - up &&
    Math.min(from.y, to.y) <= y + up
  )
}

const pixelsOf = ({ from, to }: Link, view: View): number =>
  Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) * view.scale

const middleOf = ({ from, to }: Link, view: View): Point =>
  view.toScreen({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 })

function plot({ context, view, palette }: Paint, links: Link[]): void {
  const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)]
  const mask = new ImageData(width, height)
  for (const link of links) {
    const steps = Math.ceil(pixelsOf(link, view)) || 1
    const startX = view.screenX(link.from.x)
    const startY = view.screenY(link.from.y)
    const stepX = (view.screenX(link.to.x) - startX) / steps
    const stepY = (view.screenY(link.to.y) - startY) / steps
    for (let step = 0; step <= steps; step++) {
      const x = Math.floor(startX + step * stepX)
      const y = Math.floor(startY + step * stepY)
      if (x >= 0 && x < width && y >= 0 && y < height) mask.data[4 * (y * width + x) + 3] = 140
    }
  }
  const layer = new OffscreenCanvas(width, height).getContext('2d')
  if (!layer) return
  layer.putImageData(mask, 0, 0)
  layer.globalCompositeOperation = 'source-in'
  layer.fillStyle = palette.route
  layer.fillRect(0, 0, width, height)
  context.drawImage(layer.canvas, 0, 0)
}

export function paintNetwork(paint: Paint, { nodes, links }: Network, boldNodes: boolean): void {
  const { context, view, palette } = paint
  const inView = links.filter((link) => crossesWindow(link, view))
  const trace = ({ from, to }: Link): void => line(context, view.toScreen(from), view.toScreen(to))

  let stroked = inView.filter(({ edge }) => !edge.closed)
  const dense = stroked.length > MOST_STROKED
  if (dense) {
    plot(
      paint,
      stroked.filter((link) => pixelsOf(link, view) <= LONGEST_PLOTTED),
    )
    stroked = stroked.filter((link) => pixelsOf(link, view) > LONGEST_PLOTTED)
  }
  draw(context, { stroke: palette.route }, () => stroked.forEach(trace))
  draw(context, { stroke: palette.route, width: 1.5 }, () => {
    for (const link of dense ? [] : stroked) {
      if (link.directed && pixelsOf(link, view) >= SHORTEST_ARROWED) {
        arrowhead(context, view.toScreen(link.from), middleOf(link, view), 6)
      }
    }
  })

  const closed = inView.filter(({ edge }) => edge.closed)
  draw(context, { stroke: palette.medium, width: 1.5, dash: [3, 3] }, () => closed.forEach(trace))
  draw(context, { stroke: palette.medium, width: 2 }, () => {
    for (const link of closed) if (pixelsOf(link, view) >= 8) cross(context, middleOf(link, view), 4)
  })

  const shownNodes = nodes.filter((node) => view.shows(node))
  if (shownNodes.length > MOST_NODES) return
  for (const node of shownNodes) {
    const fill = boldNodes ? palette.station : palette.route
    draw(context, { fill }, () => circle(context, view.toScreen(node), boldNodes ? 3 : 1.5))
  }
}

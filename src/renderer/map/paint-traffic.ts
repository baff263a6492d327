import { levelOf, type Paint, type Scene } from './scene'
import { arrowhead, draw, line } from './shapes'

/** A broad band for what each robot has been given, and a dotted arrow from one that waits to the one in its way. */
export function paintTraffic({ context, view, palette }: Paint, { robots, level }: Scene, radius: number): void {
  context.save()
  context.lineCap = context.lineJoin = 'round'
  context.globalAlpha = 0.28
  draw(context, { stroke: palette.robot, width: Math.max(3, radius) }, () => {
    for (const { given = [] } of robots) {
      for (const [index, place] of given.entries()) {
        const { x, y } = view.toScreen(place)
        if (levelOf(place) === level) context[index && levelOf(given[index - 1]) === level ? 'lineTo' : 'moveTo'](x, y)
      }
    }
  })
  context.globalAlpha = 1
  for (const robot of robots) {
    if (!robot.waitsFor || levelOf(robot.waitsFor) !== level) continue
    const [from, to] = [view.toScreen(robot), view.toScreen(robot.waitsFor)]
    const share = 1 - (radius + 2) / Math.hypot(to.x - from.x, to.y - from.y)
    if (!(share > 0)) continue
    const tip = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }
    draw(context, { stroke: palette.text, width: 2, dash: [0.5, 4.5] }, () => line(context, from, tip))
    draw(context, { stroke: palette.text, width: 1.5 }, () => arrowhead(context, from, tip, 6))
  }
  context.restore()
}

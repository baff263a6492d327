import { play } from '../simulation/play'

/** Where a robot is at a time, by a trace's rule: straight and steady between two lines. */
function placeAt(lines, time, from) {
  while (lines[from.index + 1]?.at <= time) from.index++
  const [a, b = a] = [lines[from.index], lines[from.index + 1]]
  const share = b.at > a.at ? (time - a.at) / (b.at - a.at) : 0
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }
}

/** The least distance between two robots, exact between the lines too. */
function nearestPass(one, other) {
  const times = [...new Set([...one, ...other].map(({ at }) => at))].sort((a, b) => a - b)
  const cursors = [{ index: 0 }, { index: 0 }]
  const gaps = times.map((time) => {
    const [a, b] = [placeAt(one, time, cursors[0]), placeAt(other, time, cursors[1])]
    return { x: a.x - b.x, y: a.y - b.y }
  })
  return gaps.reduce((least, from, index) => {
    const to = gaps[index + 1] ?? from
    const [dx, dy] = [to.x - from.x, to.y - from.y]
    const share = Math.max(0, Math.min(1, -(from.x * dx + from.y * dy) / (dx * dx + dy * dy || 1)))
    return Math.min(least, Math.hypot(from.x + share * dx, from.y + share * dy))
  }, Infinity)
}

/** Plays a shift, and adds to its result how near any two robots came and where each has been. */
export async function playTraced(plant, trial, options) {
  const traces = new Map(plant.robots.map(({ id }) => [id, []]))
  const trace = (at, robot, { x, y }) => traces.get(robot).push({ at, x, y })
  const result = await play(plant, trial, { ...options, trace })
  const all = [...traces.values()]
  const passes = all.flatMap((one, index) => all.slice(index + 1).map((other) => nearestPass(one, other)))
  return { ...result, traces, nearest: Math.min(...passes) }
}

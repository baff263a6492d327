import { NOW, robot } from '../support/plants'

const idOf = ([x, y]) => `${x}/${y}`

/**
 * A site under traffic control. A lane is a list of points; one that ends with `'>'` is one-way. Stations lie on nodes:
 * those named P… are parking places, C… chargers. Each robot starts on the station that is given for it.
 */
export function tracked({ lanes, stations, robots, clearanceMetres = 1, profile, operations, ...more }) {
  const nodes = new Map()
  const edges = lanes.flatMap((lane) => {
    const points = lane.filter((point) => point !== '>')
    for (const [x, y] of points) nodes.set(idOf([x, y]), { id: idOf([x, y]), x, y })
    const oneWay = lane.at(-1) === '>' || undefined
    return points.slice(1).map((to, index) => ({ from: idOf(points[index]), to: idOf(to), oneWay }))
  })
  return {
    now: NOW,
    stations: Object.entries(stations).map(([id, [x, y]]) => ({
      ...{ id, x, y, node: idOf([x, y]) },
      kind: { P: 'parking', C: 'charger' }[id[0]] ?? 'transfer',
    })),
    site: { routes: { nodes: [...nodes.values()], edges } },
    robots: Object.entries(robots).map(([id, at]) =>
      robot(id, stations[at][0], 90, { y: stations[at][1], at: /^[PC]/.test(at) ? at : undefined }),
    ),
    tasks: [],
    operations: {
      traffic: { control: true, clearanceMetres },
      demand: { tasksPerHour: 0 },
      robotProfiles: [{ handlingSeconds: 12, drainPerKm: 0, ...profile }],
      ...operations,
    },
    ...more,
  }
}

export const row = (y, ...xs) => xs.map((x) => [x, y])
export const spur = (x, ...ys) => ys.map((y) => [x, y])

/** One two-way lane with a station at each end and one on it, a dead end, and a parking spur for each of four robots. */
export const SINGLE_LANE = {
  lanes: [row(0, 0, 4, 8, 12, 16, 20, 24, 28, 32), spur(16, 0, 4, 8), ...[4, 8, 24, 28].map((x) => spur(x, 0, -4))],
  stations: {
    ...{ West: [0, 0], Middle: [12, 0], North: [16, 8], East: [32, 0] },
    ...{ P1: [4, -4], P2: [8, -4], P3: [24, -4], P4: [28, -4] },
  },
  robots: { R1: 'P1', R2: 'P2', R3: 'P3', R4: 'P4' },
}

/** A ring with a station on each side, so that there are two ways between any of them. */
export const RING = {
  lanes: [[...row(0, 0, 8, 16, 24), [24, 12], [12, 12], [0, 12], [0, 0]], row(0, 0, -4), row(12, 24, 28)],
  stations: { West: [0, 0], South: [8, 0], Gate: [16, 0], East: [24, 0], North: [12, 12], P1: [-4, 0], P2: [28, 12] },
  robots: { R1: 'P1', R2: 'P2' },
}

export function nearestOf(places) {
  const gaps = places.flatMap((a, index) => places.slice(index + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)))
  return Math.min(...gaps)
}

import type { Scenario } from '@shared/scenario'
import type { Settings } from '@shared/settings'
import type { Routes, Station, StationKind } from '@shared/site'
import { parseScenario } from '@shared/validate'

export interface Recipe {
  seed: number
  robots: number
  tasks: number
  chargers: number
  parking: number
  /** By default two for each task. */
  transfers?: number
  /** Width and depth. */
  metres?: [number, number]
  batteries?: [least: number, most: number]
  /** Robots and some tasks and stations get types, tasks get priorities, and some robots stand on a station. */
  mixed?: boolean
  /** Strips of the hall, each with a limit on lifts that is a little too tight. */
  zones?: number
  /** Routes: a square grid with this many nodes a side, in which every aisle of one direction is one-way. */
  grid?: number
  settings?: Partial<Settings>
}

const NOW = Date.parse('2026-03-02T09:00:00Z')
const TYPES = ['lift', 'tug', 'cart']

/** Numbers from 0 up to 1, by the Park–Miller generator. */
function randomNumbers(seed: number): () => number {
  let state = (seed * 7_919 + 104_729) % 2_147_483_647
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
}

function gridOf(side: number, width: number, depth: number): Routes {
  const routes: Routes = { nodes: [], edges: [] }
  for (let column = 0; column < side; column++) {
    for (let row = 0; row < side; row++) {
      const [id, left] = [`${column}/${row}`, `${column - 1}/${row}`]
      routes.nodes.push({ id, x: (width * column) / (side - 1), y: (depth * row) / (side - 1) })
      if (row) routes.edges.push({ from: `${column}/${row - 1}`, to: id })
      if (column) routes.edges.push({ from: row % 2 ? id : left, to: row % 2 ? left : id, oneWay: true })
    }
  }
  return routes
}

/** A hall with everything placed at random. The same recipe gives the same round. */
export function generateRound(recipe: Recipe): Scenario {
  const { mixed, zones = 0, metres: [width, depth] = [1000, 1000], batteries: [emptiest, fullest] = [5, 100] } = recipe
  const random = randomNumbers(recipe.seed)
  const upTo = (limit: number): number => Math.floor(random() * limit)
  const place = (): { x: number; y: number } => ({ x: upTo(10 * width) / 10, y: upTo(10 * depth) / 10 })
  const someTypes = (): string[] | undefined => (mixed && !upTo(5) ? [TYPES[upTo(TYPES.length)]] : undefined)

  const stationsOf = (kind: StationKind, length: number): Station[] =>
    Array.from({ length }, (_, n) => {
      const spot = place()
      const zone = zones ? `Strip ${Math.floor((zones * spot.x) / width)}` : undefined
      return { id: `${kind} ${n}`, kind, ...spot, zone, robotTypes: someTypes() }
    })
  const transfers = stationsOf('transfer', recipe.transfers ?? 2 * recipe.tasks)
  const docks = [...stationsOf('charger', recipe.chargers), ...stationsOf('parking', recipe.parking)]

  const robots = Array.from({ length: recipe.robots }, (_, n) => {
    const dock = mixed && !upTo(3) ? docks[Math.floor((n * docks.length) / recipe.robots)] : undefined
    const { x, y } = dock ?? place()
    const type = mixed || zones ? TYPES[n % TYPES.length] : undefined
    return { id: `robot ${n}`, x, y, type, at: dock?.id, battery: emptiest + upTo(fullest - emptiest + 1) }
  })
  const tasks = Array.from({ length: recipe.tasks }, (_, n) => ({
    id: `task ${n}`,
    from: transfers[upTo(transfers.length)].id,
    to: transfers[upTo(transfers.length)].id,
    createdAt: new Date(NOW - 1000 * upTo(3_600)).toISOString(),
    priority: mixed ? upTo(3) : undefined,
    robotTypes: someTypes(),
  }))
  const max = Math.floor((0.85 * recipe.robots) / TYPES.length / zones)
  const limits = Array.from({ length: zones }, (_, n) => ({
    id: `limit ${n}`,
    zone: `Strip ${n}`,
    max,
    robotTypes: ['lift'],
  }))
  const routes = recipe.grid ? gridOf(recipe.grid, width, depth) : undefined

  return parseScenario({
    version: 1,
    now: new Date(NOW).toISOString(),
    site: { name: 'Generated hall', stations: [...transfers, ...docks], limits, routes },
    settings: recipe.settings,
    robots,
    tasks,
  })
}

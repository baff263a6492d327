import { SCENARIO_VERSION, type Scenario } from '@shared/scenario'
import { DEFAULT_SETTINGS, type Settings } from '@shared/settings'
import { STATION_KINDS, type Routes } from '@shared/site'
import { planRound, type Hooks } from './engines'

interface Recipe {
  robots: number
  tasks: number
  policy: Settings['policy']
  /** The robots have types, and drive a grid of routes. */
  isVaried?: boolean
}

/**
 * The small round loads the code. The others are large enough for the optimising compiler to take it up, and varied
 * enough that a real round does not make it start again.
 */
const ROUNDS: Recipe[] = [
  { robots: 20, tasks: 10, policy: 'joint', isVaried: true },
  { robots: 120, tasks: 180, policy: 'joint', isVaried: true },
  { robots: 120, tasks: 60, policy: 'sequential' },
]

const SIDE = 16
const TYPES = ['a', 'b', 'c']

const list = <Item>(length: number, make: (n: number) => Item): Item[] => Array.from({ length }, (_, n) => make(n))
const spot = (n: number): { x: number; y: number } => ({ x: (n * 37.13) % 100, y: (n * 61.37) % 80 })

function grid(): Routes {
  const nodes = list(SIDE * SIDE, (n) => ({ id: `${n}`, x: 6.5 * (n % SIDE), y: 5.5 * Math.floor(n / SIDE) }))
  const edges = nodes.flatMap(({ id }, n) => [
    ...(n % SIDE ? [{ from: `${n - 1}`, to: id }] : []),
    ...(n >= SIDE ? [{ from: `${n - SIDE}`, to: id }] : []),
  ])
  return { nodes, edges }
}

function madeUpRound({ robots, tasks, policy, isVaried }: Recipe): Scenario {
  const admitting = (n: number): { robotTypes?: string[] } => (isVaried && n % 7 === 0 ? { robotTypes: ['a'] } : {})
  return {
    version: SCENARIO_VERSION,
    now: new Date(tasks * 1000).toISOString(),
    settings: { ...DEFAULT_SETTINGS, policy, drainPerKm: isVaried ? 50 : 0, timeLimitSeconds: 60 },
    site: {
      name: 'Warm-up',
      timeZone: 'UTC',
      stations: list(3 * robots, (n) => ({ id: `S${n}`, kind: STATION_KINDS[n % 3], ...spot(n), ...admitting(n + 1) })),
      ...(isVaried && { routes: grid() }),
    },
    robots: list(robots, (n) => ({
      id: `R${n}`,
      ...spot(n + 0.5),
      battery: (n * 7.3) % 100,
      ...(isVaried && { type: TYPES[n % 3], at: n % 4 ? undefined : `S${3 * n + 2}` }),
    })),
    tasks: list(tasks, (n) => ({
      id: `T${n}`,
      from: `S${3 * (n % robots)}`,
      to: 'S0',
      createdAt: new Date(n * 1000).toISOString(),
      ...admitting(n),
    })),
  }
}

/** Solves made-up rounds, so that the first real one does not pay for loading and compiling. */
export async function warmUp(hooks: Hooks): Promise<void> {
  for (const round of ROUNDS) await planRound(madeUpRound(round), 'guided', hooks)
}

/** The same for `asp`, with a round that is just large enough to need an auction. */
export async function warmUpSearch(): Promise<void> {
  await planRound(madeUpRound({ robots: 12, tasks: 8, policy: 'joint' }), 'asp')
}

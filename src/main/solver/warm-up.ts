import { SCENARIO_VERSION, type Scenario } from '@shared/scenario'
import { DEFAULT_SETTINGS, type Settings } from '@shared/settings'
import { STATION_KINDS } from '@shared/site'
import { planRound, type Hooks } from './engines'

/** The small round loads the code. The others are large enough for the optimising compiler to take it up. */
const ROUNDS: [robots: number, tasks: number, policy: Settings['policy']][] = [
  [20, 10, 'joint'],
  [120, 60, 'sequential'],
  [120, 180, 'joint'],
]

function madeUpRound(robots: number, tasks: number, policy: Settings['policy']): Scenario {
  const spot = (n: number): { x: number; y: number } => ({ x: (n * 37.1) % 100, y: (n * 61.3) % 80 })
  const list = <Item>(length: number, make: (n: number) => Item): Item[] => Array.from({ length }, (_, n) => make(n))
  return {
    version: SCENARIO_VERSION,
    now: new Date(tasks * 1000).toISOString(),
    settings: { ...DEFAULT_SETTINGS, policy, timeLimitSeconds: 60 },
    site: {
      name: 'Warm-up',
      timeZone: 'UTC',
      stations: list(3 * robots, (n) => ({ id: `S${n}`, kind: STATION_KINDS[n % 3], ...spot(n) })),
    },
    robots: list(robots, (n) => ({ id: `R${n}`, ...spot(n + 0.5), battery: (n * 7.3) % 100 })),
    tasks: list(tasks, (n) => ({
      id: `T${n}`,
      from: `S${3 * (n % robots)}`,
      to: 'S0',
      createdAt: new Date(n * 1000).toISOString(),
    })),
  }
}

/** Solves made-up rounds, so that the first real one does not pay for loading and compiling. */
export async function warmUp(hooks: Hooks): Promise<void> {
  for (const round of ROUNDS) await planRound(madeUpRound(...round), 'guided', hooks)
}

/** The same for `asp`, with a round that is just large enough to need an auction. */
export async function warmUpSearch(): Promise<void> {
  await planRound(madeUpRound(12, 8, 'joint'), 'asp')
}

import { SCENARIO_VERSION, type Scenario } from '@shared/scenario'
import { DEFAULT_SETTINGS } from '@shared/settings'
import { STATION_KINDS } from '@shared/site'
import { planRound } from './engines'

const ROBOTS = 40
const ROUNDS = 2

/** Solves a made-up round, so that the first real one does not pay for loading and compiling. */
export async function warmUp(): Promise<void> {
  const spot = (n: number): { x: number; y: number } => ({ x: (n * 37.1) % 100, y: (n * 61.3) % 80 })
  const list = <Item>(length: number, make: (n: number) => Item): Item[] => Array.from({ length }, (_, n) => make(n))
  const scenario: Scenario = {
    version: SCENARIO_VERSION,
    now: new Date(ROBOTS * 1000).toISOString(),
    settings: { ...DEFAULT_SETTINGS, timeLimitSeconds: 60 },
    site: {
      name: 'Warm-up',
      timeZone: 'UTC',
      stations: list(3 * ROBOTS, (n) => ({ id: `S${n}`, kind: STATION_KINDS[n % 3], ...spot(n) })),
    },
    robots: list(ROBOTS, (n) => ({ id: `R${n}`, ...spot(n + 0.5), battery: (n * 7) % 100 })),
    tasks: list(ROBOTS / 2, (n) => ({
      id: `T${n}`,
      from: `S${3 * n}`,
      to: 'S0',
      createdAt: new Date(n * 1000).toISOString(),
    })),
  }
  for (let round = 0; round < ROUNDS; round++) await planRound(scenario, 'guided')
}

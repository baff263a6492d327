import type { Scenario } from '@shared/scenario'
import { generateRound, type Recipe } from '../rounds/generate'

const MINUTE = 60_000

/** A hall whose tasks become ready evenly over some minutes, and are due a quarter of an hour later. */
export function announcedHall(robots: number, tasks: number, minutes: number, recipe: Partial<Recipe> = {}): Scenario {
  const hall = generateRound({
    seed: 1,
    robots,
    tasks,
    transfers: Math.max(40, robots),
    chargers: Math.ceil(robots / 4),
    parking: robots,
    metres: [300, 200],
    batteries: [30, 100],
    settings: { drainPerKm: 10, delayMetresPerSecond: 0.45 },
    ...recipe,
  })
  const after = (ms: number): string => new Date(Date.parse(hall.now) + Math.round(ms)).toISOString()
  const timed = hall.tasks.map((task, nth) => {
    const ready = (nth * minutes * MINUTE) / tasks
    return { ...task, notBefore: after(ready), dueAt: after(ready + 15 * MINUTE) }
  })
  return { ...hall, tasks: timed }
}

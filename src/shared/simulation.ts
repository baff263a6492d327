import { z } from 'zod'
import { BOUNDS } from './bounds'
import { id } from './fields'
import type { TrafficLoss } from './traffic'

export const SIMULATION_BOUNDS = {
  hours: 744,
  tasksPerHour: 100_000,
  tasks: 1_000_000,
  seeds: 20,
  stalls: 3_600,
} as const

/** Counted from the start of the run. */
const spell = { afterMinutes: z.number().min(0), minutes: z.number().positive() }

const breakdownSchema = z.strictObject({ robot: id, ...spell })
const outageSchema = z.strictObject({ charger: id, ...spell })

/** What a simulated shift is put through. */
export const trialSchema = z.strictObject({
  hours: z.number().positive().max(SIMULATION_BOUNDS.hours).default(8),
  /** Tasks between random transfer stations, in place of the site's own demand. */
  tasksPerHour: z.number().min(0).max(SIMULATION_BOUNDS.tasksPerHour).optional(),
  /** How long before it is ready each invented task is known, in place of what its flow says. */
  noticeMinutes: z.number().min(0).max(BOUNDS.noticeMinutes).optional(),
  /** How often in an hour of driving each robot stops without telling. */
  stalls: z.number().min(0).max(SIMULATION_BOUNDS.stalls).optional(),
  breakdowns: z.array(breakdownSchema).max(1_000).default([]),
  outages: z.array(outageSchema).max(1_000).default([]),
})

export type Trial = z.output<typeof trialSchema>

export interface ShiftResult {
  simulated: true
  seed: number
  hours: number
  /** Tasks that were ready at the start or became so since. */
  tasks: number
  delivered: number
  /** Still waiting or under way at the end. */
  unfinished: number
  /** Arrived while the queue was at its limit. */
  turnedAway: number
  /** All travel without a load. */
  emptyMetres: number
  loadedMetres: number
  emptyMetresPerDelivery: number
  /** From when a task is ready to a robot's arrival at its pick-up; for a task that none reached, to the end of the run. */
  waitMeanSeconds: number
  waitP95Seconds: number
  waitMaxSeconds: number
  /** In percent of one battery. */
  energyUsed: number
  energyCharged: number
  lowestBattery: number
  /** The same from each robot's first load on, so that a robot which starts low and goes to charge does not count. */
  lowestBatteryAtWork: number
  /** Trips to a charger, and those of them that were given up for another move. */
  chargeTrips: number
  chargeTripsBrokenOff: number
  /** Robots that ran flat. */
  stranded: number
  /** The share of the chargers' time in which a robot stood on them, in percent. */
  chargerUse: number
  /** Summed over the robots. */
  robotSeconds: { driving: number; handling: number; charging: number; idle: number; down: number }
  rounds: number
  /** Only under traffic control. `waitSeconds` is the sum over all places, of which `waits` lists the worst. */
  traffic?: TrafficLoss & { waitSeconds: number }
}

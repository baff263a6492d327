import { localPlanner } from '@main/planning/round/local-planner'
import { taskSourceOf } from '@main/simulation/demand'
import { runShift } from '@main/simulation/run'
import { trialSchema } from '@shared/simulation'
import { charger, parking, robot, transfer } from '../support/plants'

export function play(scenario, { seed = 1, ...asked }, options = {}) {
  const trial = trialSchema.parse(asked)
  const run = { scenario, trial, seed, source: taskSourceOf(scenario, trial) }
  return runShift(run, { planner: localPlanner, ...options })
}

/** The parts of a scenario with four robots, which some 60 tasks an hour keep busy. */
export const SMALL_HALL = {
  stations: [
    ...[transfer('S1', 0), transfer('S2', 80), transfer('S3', 80, 50), transfer('S4', 0, 50), transfer('S5', 37, 21)],
    ...[charger('C1', 30, -10), charger('C2', 55, 60)],
    ...[parking('P1', 10, 25), parking('P2', 70, 25), parking('P3', 40, 5), parking('P4', 40, 45)],
  ],
  robots: [robot('R1', 5, 35), robot('R2', 25, 60), robot('R3', 50, 75), robot('R4', 75, 95)],
  settings: { drainPerKm: 20, graceSeconds: 300, lookAheadSeconds: 60 },
}

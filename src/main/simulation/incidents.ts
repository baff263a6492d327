import type { Trial } from '@shared/simulation'
import type { SimulatedFleet, SimulationOptions } from '../fleet/simulated/simulated-fleet'
import type { Shift } from '../shift'
import { randomNumbers } from './arrivals'
import { SIMULATION } from './caller'
import type { Run } from './demand'

const STALL_SECONDS = { least: 5, most: 60 }

export interface Incident {
  at: number
  happen(shift: Shift, fleet: SimulatedFleet): void
}

/** The trial's breakdowns and outages in order of time, with what an attentive supervisor would do about each. */
export function incidentsOf({ breakdowns, outages }: Trial, start: number): Incident[] {
  const after = (minutes: number): number => start + Math.round(minutes * 60_000)
  const incidents: Incident[] = []

  for (const { robot, afterMinutes, minutes } of breakdowns) {
    incidents.push({
      at: after(afterMinutes),
      happen(shift, fleet) {
        fleet.breakDown(robot, after(afterMinutes + minutes))
        const order = shift.ledger.orders.get(robot)
        if (order && order.stage !== 'picked') shift.commandsOf(SIMULATION).jobs.takeBack(robot, order.id)
      },
    })
  }

  // Outages of one charger may overlap, and one that was closed anyway stays so.
  const running = new Map<string, { count: number; wasClosed: boolean }>()
  const change =
    (charger: string, step: 1 | -1): Incident['happen'] =>
    (shift, fleet) => {
      const state = running.get(charger) ?? { count: 0, wasClosed: shift.ledger.station(charger).closed === true }
      running.set(charger, state)
      state.count += step
      fleet.setPower(charger, state.count === 0)
      shift.commandsOf(SIMULATION).configuration.setClosed(charger, state.count > 0 || state.wasClosed)
      if (step < 0) return
      for (const { id, robot, action, target } of [...shift.ledger.orders.values()]) {
        if (action === 'charge' && target === charger) shift.commandsOf(SIMULATION).jobs.takeBack(robot, id)
      }
    }
  for (const { charger, afterMinutes, minutes } of outages) {
    incidents.push({ at: after(afterMinutes), happen: change(charger, 1) })
    incidents.push({ at: after(afterMinutes + minutes), happen: change(charger, -1) })
  }
  return incidents.sort((a, b) => a.at - b.at)
}

/** Each robot has dice of its own, so that its stalls come after the same driving under any settings. */
export function stallsOf({ trial: { stalls }, seed, scenario }: Run): SimulationOptions['stallsOf'] {
  if (!stalls) return undefined
  return (robot) => {
    const random = randomNumbers(Math.imul(seed, 40_503) + 1 + scenario.robots.findIndex(({ id }) => id === robot))
    const { least, most } = STALL_SECONDS
    return () => ({
      afterSeconds: 0.001 - (3_600 / stalls) * Math.log(1 - random()),
      seconds: least + (most - least) * random(),
    })
  }
}

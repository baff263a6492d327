import type { Sample } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { standsOnCharger } from '../state/charging-memory'
import type { LedgerView } from '../state/ledger'

const tenths = (value: number): number => Math.round(value * 10) / 10
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

export function sampleOf(ledger: LedgerView, at: number): Sample {
  const now = ledger.now()
  const waits = [...ledger.tasks.values()]
    .filter(({ state }) => state === 'open')
    .map((task) => (now - readyAt(task)) / 1_000)
    .filter((seconds) => seconds >= 0)
  const robots = [...ledger.robots.values()]
  // Old data is not the present level, and unknown is never zero.
  const batteries = robots
    .filter((robot) => !robot.telemetry?.silent && !robot.outOfService)
    .map(({ battery }) => battery)
  return {
    at,
    openTasks: waits.length,
    longestWaitSeconds: Math.round(Math.max(0, ...waits)),
    meanWaitSeconds: waits.length ? Math.round(mean(waits)) : 0,
    chargers: ledger.config.site.stations.filter(({ kind, closed }) => kind === 'charger' && !closed).length,
    chargersInUse: robots.filter((robot) => standsOnCharger(ledger, robot) && !ledger.station(robot.at!).closed).length,
    robotsWorking: [...ledger.orders.values()].filter(({ action }) => action === 'task').length,
    lowestBattery: batteries.length ? tenths(Math.min(...batteries)) : undefined,
    meanBattery: batteries.length ? tenths(mean(batteries)) : undefined,
  }
}

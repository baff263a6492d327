import type { TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import type { ShiftResult } from '@shared/simulation'
import { waitSecondsOf } from '@shared/traffic'
import type { SimulatedFleet } from '../fleet/simulated/simulated-fleet'
import type { Meter } from '../fleet/simulated/simulated-robot'
import type { Shift } from '../shift'
import type { StoredSite } from '../store/site-store'
import type { Run } from './demand'

const WORST_PLACES = 10

const hundredths = (value: number): number => Math.round(value * 100) / 100
const ratio = (part: number, whole: number): number => (whole ? hundredths(part / whole) : 0)

function* allTasks(store: StoredSite): Iterable<TaskRecord> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const page = store.taskPage(after, 1_000)
    yield* page.tasks
    after = page.next
  }
}

export function resultOf(shift: Shift, fleet: SimulatedFleet, run: Run): Omit<ShiftResult, 'turnedAway'> {
  const isReady = (task: TaskRecord): boolean => readyAt(task) <= fleet.now
  const waits: number[] = []
  let delivered = 0
  for (const task of allTasks(shift.ledger.store)) {
    const { state, reachedAt = fleet.now } = task
    if (!isReady(task)) continue
    if (state === 'delivered') delivered++
    waits.push(Math.max(0, reachedAt - readyAt(task)) / 1_000)
  }
  waits.sort((a, b) => a - b)
  const percentile = (share: number): number => hundredths(waits[Math.ceil(share * waits.length) - 1] ?? 0)

  const meters = [...fleet.robots.values()].map(({ meter }) => meter)
  const total = (read: (meter: Meter) => number): number =>
    hundredths(meters.reduce((sum, meter) => sum + read(meter), 0))
  const seconds = (state: keyof Meter['seconds']): number => total((meter) => meter.seconds[state])
  const chargers = run.scenario.site.stations.filter(({ kind, closed }) => kind === 'charger' && !closed).length
  const emptyMetres = total((meter) => meter.emptyMetres)
  const lowestBattery = Math.min(...meters.map((meter) => meter.lowestBattery))
  const atWork = meters.flatMap((meter) => meter.lowestAtWork ?? [])
  const charges = [...fleet.robots.keys()].flatMap((robot) =>
    shift.ledger.store.ordersDuring(robot, { from: 0, to: fleet.now + 1 }).filter(({ action }) => action === 'charge'),
  )
  const loss = shift.traffic.totalLoss()
  return {
    simulated: true,
    seed: run.seed,
    hours: run.trial.hours,
    tasks: waits.length,
    delivered,
    unfinished: [...shift.ledger.tasks.values()].filter(isReady).length,
    emptyMetres,
    loadedMetres: total((meter) => meter.loadedMetres),
    emptyMetresPerDelivery: ratio(emptyMetres, delivered),
    waitMeanSeconds: ratio(
      waits.reduce((sum, wait) => sum + wait, 0),
      waits.length,
    ),
    waitP95Seconds: percentile(0.95),
    waitMaxSeconds: percentile(1),
    energyUsed: total((meter) => meter.energyUsed),
    energyCharged: total((meter) => meter.energyCharged),
    lowestBattery: hundredths(lowestBattery),
    lowestBatteryAtWork: hundredths(atWork.length ? Math.min(...atWork) : lowestBattery),
    chargeTrips: charges.length,
    chargeTripsBrokenOff: charges.filter(({ outcome }) => outcome === 'replaced').length,
    stranded: fleet.stranded.size,
    chargerUse: ratio(100 * seconds('charging'), chargers * run.trial.hours * 3_600),
    robotSeconds: {
      driving: seconds('driving'),
      handling: seconds('handling'),
      charging: seconds('charging'),
      idle: seconds('idle'),
      down: seconds('down'),
    },
    rounds: shift.rounds.latest?.number ?? 0,
    ...(loss && {
      traffic: { ...loss, waits: loss.waits.slice(0, WORST_PLACES), waitSeconds: hundredths(waitSecondsOf(loss)) },
    }),
  }
}

import type { FixedStep, ScheduleStep } from '@shared/schedule'
import { admits } from '../../routing/geometry'
import type { Draft } from './draft'
import type { Item } from './problem'
import type { Sequence, Stay } from './sequence'

// Turns a sequence into steps. A robot sets off for a task just in time, unless another needs its station sooner, and
// charges on for as long as it stands on a charger anyway.

type Leg = { stay: Stay } | { item: Item; position: number }

/** Takes back the parking places that were kept for robots whose chargers nobody needs. */
export function releaseSpareParking(draft: Draft): void {
  for (const sequence of draft.sequences) {
    const { stays } = sequence
    if (stays.at(-1)?.cause === 'make-way' && draft.calendar.nextClaim(stays.at(-2)!) === Infinity) {
      draft.put({ ...sequence, stays: stays.slice(0, -1) })
    }
  }
}

function legsOf({ items, stays }: Sequence): Leg[] {
  const legs: Leg[] = []
  for (let position = 0, next = 0; position <= items.length; position++) {
    while (stays[next]?.position === position) legs.push({ stay: stays[next++] })
    if (items[position]?.task) legs.push({ item: items[position], position })
  }
  return legs
}

/** What a fixed step brings along, without the times that it may have had. */
function wishesOf(item: Item | undefined): Partial<FixedStep> {
  if (!item?.fixed) return {}
  const { key, notBefore, toBattery, reason } = item.fixed
  return Object.fromEntries(
    Object.entries({ key, notBefore, toBattery, reason }).filter(([, one]) => one !== undefined),
  )
}

export function stepsOf({ problem, calendar }: Draft, sequence: Sequence): ScheduleStep[] {
  const { now, stations, columns, settings } = problem
  const { robot } = sequence
  const { travel, keepFree } = robot
  const legs = legsOf(sequence)
  const steps: ScheduleStep[] = []
  let { ways, battery } = robot

  /** When the robot sets off on the leg with this number, from where it is by then. */
  function startOf(nth: number): number {
    const [leg, before] = [legs[nth], legs[nth - 1]]
    const claimed = before && 'stay' in before ? calendar.nextClaim(before.stay) : Infinity
    if ('item' in leg) return Math.min(claimed, sequence.arrive[leg.position] - travel.driveMs(ways, leg.item.column))
    return leg.stay.cause === 'make-way' && !keepFree.length ? claimed : leg.stay.start
  }

  function addTask(item: Item, start: number, arrive: number, end: number): void {
    const way = ways[item.column]
    battery -= (way + travel.loaded[item.index]) * travel.drainPerCentimetre
    ways = travel.waysFrom(item.to)
    const times = { start: now + start, arrive: now + arrive, end: now + end }
    const step: ScheduleStep = {
      action: 'task',
      target: item.task!.id,
      ...wishesOf(item),
      ...times,
      emptyMetres: way / 100,
      battery,
    }
    if (item.dueAtEnd && end > item.due) step.lateSeconds = (end - item.due) / 1_000
    steps.push(step)
  }

  function addStay(stay: Stay, nth: number): void {
    const station = stations[stay.station]
    const before = legs[nth - 1]
    const chargesOn = station.kind === 'charger' && before && 'stay' in before && before.stay.station === stay.station
    const isThere = stay.cause === 'initial' || chargesOn
    const way = isThere ? 0 : ways[columns[stay.station]]
    const start = isThere ? stay.arrive : startOf(nth)
    const arrive = start + (isThere ? 0 : travel.driveMs(ways, columns[stay.station]))
    battery = Math.max(0, battery - way * travel.drainPerCentimetre)
    if (!isThere) ways = travel.waysFrom(stay.station)
    const step = { target: station.id, start: now + start, arrive: now + arrive, emptyMetres: way / 100 }
    if (station.kind === 'parking') {
      const wishes = stay.cause === 'make-way' ? { notBefore: step.start } : wishesOf(stay.item)
      if (stay.cause !== 'initial') steps.push({ action: 'park', ...step, end: step.arrive, battery, ...wishes })
      return
    }

    const isLast = nth === legs.length - 1
    const needs = battery < settings.criticalBattery ? 'critical' : battery < settings.busyBattery ? 'busy' : 'idle'
    // A robot that merely stays on its charger needs no step for that.
    const merelyStays = stay.cause === 'initial' && isLast && needs === 'idle'
    if (
      merelyStays ||
      (stay.cause === 'initial' && robot.pinned) ||
      !robot.inService ||
      !admits(station, robot.source.type)
    )
      return
    const full = arrive + travel.chargeMs(battery, isLast ? settings.chargedBattery : 100)
    const keptFree = keepFree.find(({ to }) => to > stay.end)?.from ?? Infinity
    const end = Math.max(stay.end, Math.min(full, keptFree, isLast ? Infinity : startOf(nth + 1)))
    if (end === arrive && stay.cause === 'initial') return
    const relied = travel.afterCharging(battery, stay.end - arrive)
    battery = travel.afterCharging(battery, end - arrive)
    const reason = stay.cause === 'critical' || stay.cause === 'busy' || stay.cause === 'slot' ? stay.cause : needs
    const toBattery = Math.min(relied, settings.chargedBattery)
    const wishes = stay.cause === 'slot' ? { notBefore: step.start, toBattery } : wishesOf(stay.item)
    steps.push({ action: 'charge', ...step, end: now + end, battery, reason, ...wishes })
  }

  legs.forEach((leg, nth) => {
    if ('stay' in leg) addStay(leg.stay, nth)
    else addTask(leg.item, startOf(nth), sequence.arrive[leg.position], sequence.end[leg.position])
  })
  return steps
}

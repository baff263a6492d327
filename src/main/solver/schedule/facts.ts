import { readyAt, type Task } from '@shared/scenario'
import type { ScheduleStep } from '@shared/schedule'
import type { Place } from '@shared/site'
import { NONE } from '../../planning/round/round'
import { isBanned, type Problem, type ScheduleRobot } from '../../planning/schedule/problem'
import { isOffLimits } from '../../planning/schedule/travel'
import { waysOf } from '../../routing/distances'
import { FactList, numbering } from '../fact-list'

// Writes a schedule as the facts that encodings/schedule.lp describes. No text of the user's gets into them.

const THRESHOLDS = ['reserve', 'critical', 'busy', 'resume', 'charged'] as const

/** Both stay so far within clingo's 32-bit integers that the rules can add them up. */
const millionths = (percent: number): number => Math.floor(1e6 * Math.min(percent, 400) + 0.01)
const milliseconds = (ms: number): number => Math.floor(Math.max(-1, Math.min(ms, 2 ** 30)) + 0.01)

/** `steps` has an entry for each of the problem's robots, and names only tasks and stations that there are. */
export function factsOfSchedule(problem: Problem, steps: ScheduleStep[][], tasks: Map<string, Task>): string {
  const { request, now, settings, stations, stationIndex, robots, robotsById } = problem
  const { site } = request.scenario
  const facts = new FactList()
  const ways = waysOf(site)
  const typeNumber = numbering<string | undefined>()
  const taskNumber = numbering<string>()
  const usedTasks = new Set<Task>()
  const usedStations = new Set([...stations.keys()].filter((station) => stations[station].kind === 'charger'))

  // Times may lie years apart, so only their order is handed over. Each is written once all are known.
  const timed: { predicate: string; terms: string; times: number[] }[] = []
  const addTimed = (predicate: string, terms: string, ...times: number[]): void =>
    void timed.push({ predicate, terms, times })

  function addTypes(thing: string, { robotTypes }: { robotTypes?: string[] }): void {
    if (robotTypes) facts.add('restricted', thing)
    for (const type of robotTypes ?? []) facts.add('admits', `${thing},${typeNumber(type)}`)
  }

  function addSteps(robot: ScheduleRobot): void {
    const { id, type } = robot.source
    const { estimate } = robot.travel
    const needs = (metres: number, paced: number, handlings = 0): string =>
      `${milliseconds(1_000 * estimate.seconds(paced, handlings))},${millionths(estimate.drain(metres))}`
    let place: Place = robot.place
    let standsOn = robot.at
    let hasMoved = false

    steps[robot.index].forEach(({ action, target, start, arrive, end, battery }, nth) => {
      const step = `${robot.index},${nth + 1}`
      const task = action === 'task' ? tasks.get(target)! : undefined
      const [first, last] = (task ? [task.from, task.to] : [target, target]).map((one) => stationIndex.get(one)!)
      usedStations.add(first).add(last)
      facts.add('step', `${step},${action},${task ? taskNumber(target) : first}`)
      addTimed('times', step, start, arrive, end)
      facts.add('lasts', `${step},${milliseconds(arrive - start)},${milliseconds(end - arrive)}`)
      facts.add('battery', `${step},${millionths(battery)}`)
      if (isOffLimits(site, first, type)) facts.add('off_limits', `${first},${typeNumber(type)}`)
      if (isBanned(problem, id, action, target, !hasMoved)) facts.add('ban', step)

      const staysPut = action === 'charge' && first === standsOn
      const way = staysPut ? 0 : ways.centimetres(place, stations[first], type) / 100
      const paced = staysPut ? 0 : estimate.pacedMetres(site, place, stations[first])
      if (way < Infinity) facts.add('way', `${step},${needs(way, paced)}`)
      if (action === 'charge') {
        facts.add('gain', `${step},${millionths(estimate.batteryAfterCharging(0, Math.max(0, end - arrive) / 1_000))}`)
      }
      if (task) {
        usedTasks.add(task)
        const loaded = ways.centimetres(stations[first], stations[last], type) / 100
        const home = ways.toCharger(last, type) / 100
        const onward = millionths(estimate.drain(home < Infinity ? home : 0))
        const pacedLoaded = estimate.pacedMetres(site, stations[first], stations[last])
        if (loaded < Infinity) facts.add('work', `${step},${needs(loaded, pacedLoaded, 2)},${onward}`)
      }
      if (!staysPut) place = stations[last]
      hasMoved ||= !staysPut
      standsOn = task ? NONE : first
    })
  }

  for (const name of THRESHOLDS) facts.add('threshold', `${name},${millionths(settings[`${name}Battery`])}`)
  if (settings.yieldCharger) facts.add('yield_charger', '')
  for (const robot of robots) {
    const { index, source, at, battery, travel } = robot
    addTimed('robot', `${index},${typeNumber(source.type)}`, now + robot.freeAt)
    facts.add('battery', `${index},0,${millionths(battery)}`)
    if (at !== NONE) {
      facts.add('at', `${index},${at}`)
      usedStations.add(at)
    }
    if (!robot.inService) facts.add('out_of_service', index)
    const isInReach = (charger: number): boolean =>
      !robot.notFirst?.has(charger) && travel.estimate.drain(robot.ways[problem.columns[charger]] / 100) <= battery
    if (robot.chargers.some(isInReach)) facts.add('charger_in_reach', index)
    for (const { from, to } of robot.keepFree) addTimed('keep_free', `${index}`, now + from, now + to)
    addSteps(robot)
  }
  for (const pin of request.scenario.pins ?? []) {
    const robot = robotsById.get(pin.robot)
    const first = robot && steps[robot.index][0]
    if (first?.action !== pin.action || first.target !== pin.target) continue
    facts.add('pinned_move', robot!.index)
    for (const rule of pin.waive ?? []) facts.add('waive', `${robot!.index},${rule}`)
  }
  for (const task of usedTasks) {
    const number = taskNumber(task.id)
    addTimed('task', `${number},${stationIndex.get(task.from)},${stationIndex.get(task.to)}`, readyAt(task))
    addTypes(`task(${number})`, task)
    if (Date.parse(task.createdAt) > now) facts.add('future', number)
    if (problem.heldTasks.has(task.id)) facts.add('held', number)
    const pinnedTo = problem.tasksById.get(task.id)?.pinnedTo ?? NONE
    if (pinnedTo !== NONE) facts.add('pin', `${number},${pinnedTo}`)
  }
  for (const index of usedStations) {
    facts.add('station', `${index},${stations[index].kind}`)
    if (stations[index].closed) facts.add('closed', index)
    addTypes(`station(${index})`, stations[index])
  }

  const moments = new Map(
    [...Float64Array.from(timed.flatMap(({ times }) => times)).sort()].map((at, nth) => [at, nth]),
  )
  for (const { predicate, terms, times } of timed)
    facts.add(predicate, `${terms},${times.map((at) => moments.get(at))}`)
  return facts.text()
}

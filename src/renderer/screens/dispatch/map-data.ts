import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { RobotView } from '@shared/api/console'
import type { Choice } from '@shared/plan'
import type { Settings } from '@shared/settings'
import type { Place } from '@shared/site'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import type { MapMove, MapRobot } from '../../map/scene'
import { useConsole } from '../../stores/console'
import { currentScreen } from '../../stores/navigation'
import { isLoaded, isOutOfAction, neverHeard } from '../plant/robot-state'
import { bareChoice, choiceKey } from './choices'
import { useReview } from './review'

/** Each way along a route network costs the core a search, and more than this many cannot be told apart anyway. */
const MOST_ROUTED = 120
const REFRESH_MS = 1_000

export function batteryAlert(battery: number, { criticalBattery, busyBattery }: Settings): MapRobot['alert'] {
  if (battery < criticalBattery) return 'high'
  return battery < busyBattery ? 'medium' : undefined
}

function lookOf(robot: RobotView): MapRobot['look'] {
  if (isOutOfAction(robot)) return 'unavailable'
  if (isLoaded(robot)) return 'loaded'
  return robot.order ? 'busy' : 'free'
}

export function mapRobots(robots: RobotView[], settings: Settings): MapRobot[] {
  const byId = new Map(robots.map((robot) => [robot.id, robot]))
  return robots
    .filter((robot) => !neverHeard(robot) && !robot.removedAt)
    .map((robot) => {
      const { id, x, y, level, battery, traffic } = robot
      const inTraffic = { given: traffic?.given, waitsFor: byId.get(traffic?.waits?.robot ?? '') }
      return { id, x, y, level, battery, look: lookOf(robot), alert: batteryAlert(battery, settings), ...inTraffic }
    })
}

interface Trip extends Choice {
  look: MapMove['look']
  /** The stations still ahead. */
  stops: (string | undefined)[]
}

const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y)

/** The way was asked for a moment ago, and the robot has driven on along it since. */
function restOf(path: Place[], robot: Place): Place[] {
  const detour = (index: number): number =>
    apart(path[index], robot) + apart(robot, path[index + 1]) - apart(path[index], path[index + 1])
  const passed = path.findIndex((_, index) => index < path.length - 1 && detour(index) < 0.1)
  return [robot, ...path.slice(Math.max(0, passed) + 1)]
}

function upTo(path: Place[], stop: Place | undefined): Place[] {
  const index = stop ? path.findIndex((place) => apart(place, stop) < 0.01) : -1
  return index < 0 ? path : path.slice(0, index + 1)
}

/** The ways of proposed and approved moves: to the next stop, and for a selected robot to the end. */
export function useMapMoves(): {
  moves: ComputedRef<MapMove[]>
  left: ComputedRef<{ shown: number; count: number } | undefined>
} {
  const core = useConsole()
  const review = useReview()
  const selected = computed(() => new Set(review.considered ? [review.considered.robot] : review.selection.robots))
  const routed = computed(() => Boolean(core.config.site.routes?.nodes.length))

  const trips = computed((): Trip[] => {
    if (currentScreen.value !== 'dispatch') return []
    const { considered } = review
    const others = review.pending.filter(({ robot }) => robot !== considered?.robot)
    const proposed = (considered?.target === undefined ? others : [considered, ...others]).map((move): Trip => {
      const task = move.action === 'task' ? core.tasksById.get(move.target ?? '') : undefined
      return { ...bareChoice(move), look: 'proposed', stops: task ? [task.from, task.to] : [move.target] }
    })
    const approved = review.jobs.map(({ order }): Trip => {
      const pickup = order.stage === 'picked' || order.pickup === undefined ? [] : [order.pickup]
      return { ...bareChoice(order), look: 'under-way', stops: [...pickup, order.destination] }
    })
    return [...proposed, ...approved]
  })

  const drawn = computed(() => {
    if (!routed.value || trips.value.length <= MOST_ROUTED) return trips.value
    const isSelected = (trip: Trip): number => Number(selected.value.has(trip.robot))
    return trips.value.toSorted((a, b) => isSelected(b) - isSelected(a)).slice(0, MOST_ROUTED)
  })

  const asked = computed(() => (routed.value && drawn.value.length ? drawn.value.map(bareChoice) : undefined))
  const query = useQuery('proposal.paths', () => asked.value && { moves: asked.value })
  useRefresh(query.reload, REFRESH_MS)
  const ways = shallowRef(new Map<string, Place[]>())
  watch(query.answer, (answer) => {
    ways.value = new Map(answer?.input.moves.map((move, index) => [choiceKey(move), answer.output[index]]))
  })

  const moves = computed(() =>
    drawn.value.flatMap((trip) => {
      const robot = core.robotsById.get(trip.robot)
      if (!robot) return []
      const stops = trip.stops.flatMap((id) => core.stationsById.get(id ?? '') ?? [])
      const path = routed.value ? restOf(ways.value.get(choiceKey(trip)) ?? [], robot) : [robot, ...stops]
      return { robot: trip.robot, look: trip.look, path: selected.value.has(trip.robot) ? path : upTo(path, stops[0]) }
    }),
  )
  const left = computed(() =>
    drawn.value.length < trips.value.length ? { shown: drawn.value.length, count: trips.value.length } : undefined,
  )
  return { moves, left }
}

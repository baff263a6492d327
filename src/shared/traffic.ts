import { z } from 'zod'
import type { Message } from './messages'
import type { Place, Site } from './site'

export const trafficSchema = z.strictObject({
  control: z.boolean().default(false),
  /** The least distance between the centres of two robots. */
  clearanceMetres: z.number().min(0.05).max(50).default(1),
})

export type TrafficSettings = z.output<typeof trafficSchema>

export const DEFAULT_TRAFFIC: TrafficSettings = trafficSchema.parse({})

/** Without routes there is nothing to release. */
export const controlsTraffic = ({
  site,
  operations,
}: {
  site: Site
  operations?: { traffic?: TrafficSettings }
}): boolean => operations?.traffic?.control === true && !!site.routes?.nodes.length

/** A robot under traffic control, as the map shows it. */
export interface RobotTraffic {
  /** From the robot to where it must stop unless it is given more. */
  given?: Place[]
  /** It has an order and stands. Without `robot`, closures leave it no way. */
  waits?: { robot?: string; since: number }
}

/** The time that robots with an order have lost to each other. */
export interface TrafficLoss {
  /** By the station or node where they stood. */
  waits: { place: string; seconds: number }[]
  /** Driving further than on an empty track, and making way. */
  detourSeconds: number
}

export const NO_LOSS: TrafficLoss = { waits: [], detourSeconds: 0 }

/** With the worst place first. */
export function sumOfLosses(losses: TrafficLoss[]): TrafficLoss {
  const tenths = (seconds: number[]): number => Math.round(10 * seconds.reduce((sum, one) => sum + one, 0)) / 10
  const places = Map.groupBy(
    losses.flatMap(({ waits }) => waits),
    ({ place }) => place,
  )
  const waits = Array.from(places, ([place, all]) => ({ place, seconds: tenths(all.map(({ seconds }) => seconds)) }))
  return {
    waits: waits.sort((a, b) => b.seconds - a.seconds),
    detourSeconds: tenths(losses.map(({ detourSeconds }) => detourSeconds)),
  }
}

export const waitSecondsOf = ({ waits }: TrafficLoss): number => waits.reduce((sum, { seconds }) => sum + seconds, 0)

/** Something about a layout that bears on traffic control. */
export interface LayoutFinding {
  /** Robots are kept apart all the same, but may come to a standstill. */
  breaksPromise: boolean
  message: Message
  remedy: Message
  /** What to show on the map. */
  stations: string[]
}

export interface LayoutCheck {
  refuges: string[]
  findings: LayoutFinding[]
}

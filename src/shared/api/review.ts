import { z } from 'zod'
import { BOUNDS } from '../bounds'
import { id } from '../fields'
import type { Message } from '../messages'
import type { Choice, Move, PlanStatus, Violation } from '../plan'
import { choiceSchema } from '../scenario'
import type { Place } from '../site'
import { nothing, returns } from './method'

export interface DecisionResult {
  /** Committed by this call. */
  decided: Choice[]
  /** Decided before, as by a double click or at another screen, and by whom. */
  repeated: (Choice & { by?: string })[]
  /** `unchecked`: nothing speaks against the move except that no solver could check the site rules. */
  withheld: (Choice & { why: Message; unchecked?: boolean })[]
}

/** How a plan differs from the present one. */
export interface PlanDifference {
  status: PlanStatus
  /** More metres to pick-ups, chargers and parking places; negative for fewer. */
  extraMetres: number
  nowWaiting: string[]
  nowServed: string[]
  changed: { robot: string; before?: Move; after?: Move }[]
  violations: Violation[]
  warnings: Message[]
}

export interface OverridePrice {
  /** Any of these refuses the override. */
  hard: Violation[]
  /** These need a confirmation and a reason. */
  soft: Violation[]
  /** From a real solve around the override. Absent where a hard rule is broken. */
  difference?: PlanDifference
}

/** One line of the override dialog. */
export interface OverrideOption extends Choice {
  /** To the pick-up, charger or parking place. Absent without a route, or where there was no time to measure it. */
  metres?: number
  /** `open`: it breaks no rule by itself, but other robots, zone limits or site rules may stand in its way. */
  verdict: 'allowed' | 'open' | 'soft' | 'hard'
  why?: Message
}

const optionsSchema = z.strictObject({
  of: z.union([z.strictObject({ robot: id }), choiceSchema.omit({ robot: true })]),
  /** Has the solver settle the nearest `open` ones, which takes up to a few seconds. */
  thorough: z.boolean().optional(),
})
export type OptionsOf = z.output<typeof optionsSchema>['of']

const choices = z.array(choiceSchema).max(BOUNDS.robots)
const note = z.string().trim().max(500).optional()

export const reviewMethods = {
  /** Moves are named by what they are, so that only what the supervisor saw can be approved. */
  'proposal.approve': returns<DecisionResult>()(
    z.strictObject({ moves: choices, confirmsUnchecked: z.boolean().optional() }),
  ),
  'proposal.reject': returns<DecisionResult>()(z.strictObject({ moves: choices, reason: note })),
  /** Lets a rejected move be proposed again. */
  'proposal.allowAgain': returns()(choiceSchema),
  'proposal.solveAgain': returns()(nothing),
  'proposal.cancelSolve': returns()(nothing),
  /** Each move's way from its robot, or the station `start`, through any pick-up to its end; empty where there is none. */
  'proposal.paths': returns<Place[][]>()(
    z.strictObject({ moves: z.array(choiceSchema.extend({ start: id.optional() })).max(BOUNDS.robots) }),
  ),
  /** Every target for a robot, or every robot for a target. The nearest first. */
  'override.options': returns<OverrideOption[]>()(optionsSchema),
  /** Also answers "Why not this robot?". Changes nothing. */
  'override.price': returns<OverridePrice>()(choiceSchema),
  /** Pins the move, which then awaits approval like any other. A reason confirms the soft rules that it breaks. */
  'override.pin': returns()(choiceSchema.extend({ reason: note })),
  'override.release': returns()(z.strictObject({ robot: id })),
  'dispatch.hold': returns()(z.strictObject({ held: z.boolean() })),
}

import type { Message } from './messages'
import type { Engine } from './settings'

export const ACTIONS = ['task', 'charge', 'park', 'stay', 'wait'] as const
export type Action = (typeof ACTIONS)[number]

export type Need = 'critical' | 'busy' | 'slot'
export type ChargeReason = Need | 'idle'

/** Rules that a confirmed pin may break. They carry the names that the encodings give them. */
export const SOFT_RULES = ['below_critical', 'below_resume', 'below_charged', 'same_kind'] as const
export type SoftRule = (typeof SOFT_RULES)[number]

/** One robot's action. `stay` names the station it stands on; `wait` has no target. */
export interface Choice {
  robot: string
  action: Action
  target?: string
}

export interface Move extends Choice {
  /** Only on `charge`. */
  reason?: ChargeReason
  /** Metres to the pick-up, charger or parking place. */
  distance: number
  /** Why the robot does this, or why it idles. */
  explanation: Message
  /** Copied from the robot: the move is its next one, after the task that it is finishing. */
  readyInSeconds?: number
}

export interface WaitingTask {
  task: string
  /** `explanation` in English. */
  why: string
  explanation: Message
  /** No robot of the fleet could do it even when free and full: types, closed stations or routes forbid it. */
  impossible?: boolean
}

export interface Violation {
  /** The rule's name in the encodings; `site_rule` for one of the plant's own. */
  rule: string
  soft: boolean
  robot?: string
  explanation: Message
}

export type PlanStatus = 'optimal' | 'feasible' | 'heuristic' | 'infeasible'

export type Level =
  'need' | 'served' | 'placed' | 'taskDistance' | 'stationDistance' | 'urgentDistance' | 'otherDistance'

/** The plan is as good as the best one in the levels before `level`, and in that one at most `atMost` worse. */
export interface Gap {
  level: Level
  /** In the unit of the level's score. */
  atMost: number
}

export interface Plan {
  status: PlanStatus
  engine: Engine
  /** Whether clingo has checked these very moves against the encodings and the site rules. */
  checked: boolean
  solveMs: number
  /** One per free robot, in the scenario's order. Empty when the status is `infeasible`. */
  moves: Move[]
  waiting: WaitingTask[]
  /** The policy's five levels; distances in centimetres. */
  score: Partial<Record<Level, number>>
  /** Only where a search ended without a proof; `null` if no sound bound is known. */
  gap?: Gap | null
  /** What leaves no plan or, where there are moves, what they break. Waived rules are not listed. */
  violations: Violation[]
  /** Why the plan is not proven or not checked, names that site rules use in vain, and the like. */
  warnings: Message[]
}

/** A fault in the text of site rules. Lines and columns count from 1. */
export interface RuleFault {
  line: number
  column?: number
  message: Message
}

export const sameChoice = (a: Choice, b: Choice): boolean =>
  a.robot === b.robot && a.action === b.action && a.target === b.target

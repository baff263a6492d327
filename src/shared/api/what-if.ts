import { z } from 'zod'
import { BOUNDS } from '../bounds'
import { day, id } from '../fields'
import type { Message } from '../messages'
import type { Config } from '../scenario'
import { ENGINES, settingsSchema } from '../settings'
import { SIMULATION_BOUNDS, trialSchema, type ShiftResult } from '../simulation'
import { nothing, returns } from './method'

/** What is tried in place of the saved configuration. */
const draftSchema = z.strictObject({
  settings: settingsSchema,
  engine: z.enum(ENGINES),
  /** Copies of the present robots; a negative number leaves robots out. */
  extraRobots: z.int().min(-BOUNDS.robots).max(BOUNDS.robots).default(0),
  closedChargers: z.array(id).max(BOUNDS.stations).default([]),
})
export type Draft = z.output<typeof draftSchema>

export const studySchema = trialSchema.extend({
  seeds: z.int().min(1).max(SIMULATION_BOUNDS.seeds).default(3),
  /** Replays the tasks that were added on this day of the site's log, from its first one, instead of inventing any. */
  replayDay: day.optional(),
})
export type StudyRequest = z.output<typeof studySchema>

export interface Comparison {
  draft: Draft
  /** One result per seed on each side. The same seed meets the same tasks on both. */
  saved: ShiftResult[]
  drafted: ShiftResult[]
  /** Only for a suggestion. None of `searchSeeds` is among the seeds of the results above. */
  search?: {
    candidates: number
    searchSeeds: number[]
    /** By how many percent the draft lowers the cost of a shift on the results above; negative if it raises it. */
    gainPercent: number
  }
}

/** The plant from which both sides of a study start. */
export interface StartingPoint {
  robots: number
  /** Out of service, offline or under manual control. They stay so for the whole shift. */
  unavailable: string[]
  tasks: number
  lowestBattery?: number
  /** Stations, and edges as "A – B". They stay closed for the whole shift. */
  closed: string[]
}

export interface Study {
  start: StartingPoint
  kind: 'compare' | 'suggest'
  state: 'running' | 'done' | 'cancelled' | 'failed'
  /** From 0 to 1. */
  progress: number
  request: StudyRequest
  /** The version of the configuration that counts as saved. */
  configVersion: number
  comparison?: Comparison
  failure?: Message
}

export const whatIfMethods = {
  /** Starts from the plant as it is now, and answers at once. A study that is still running is cancelled. */
  'whatIf.compare': returns()(z.strictObject({ study: studySchema, draft: draftSchema })),
  /** Searches battery thresholds, and compares the best with the saved ones on other seeds. */
  'whatIf.suggest': returns()(z.strictObject({ study: studySchema })),
  /** The current site's latest study. */
  'whatIf.study': returns<Study | undefined>()(nothing),
  'whatIf.cancel': returns()(nothing),
  /** Saves the finished study's settings, engine and closed chargers. Its extra robots exist on paper only. */
  'whatIf.adopt': returns<Config>()(nothing),
}

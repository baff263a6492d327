import { z } from 'zod'
import { BOUNDS } from './bounds'
import { id, percent, timeOfDay } from './fields'

const chargingSlotSchema = z.object({
  from: timeOfDay,
  to: timeOfDay,
  robots: z.array(id).max(BOUNDS.robots).optional(),
})

/** What shapes a round. Strict, because a misspelt threshold would otherwise fall back to its default unseen. */
export const settingsSchema = z.strictObject({
  policy: z.enum(['joint', 'sequential']).default('joint'),
  /** `due`: the earliest `dueAt` first and tasks without one last; ties as under `priority`. */
  taskOrder: z.enum(['priority', 'fifo', 'due']).default('priority'),
  graceSeconds: z.number().min(0).max(31_536_000).default(0),
  reserveBattery: percent.default(10),
  criticalBattery: percent.default(25),
  busyBattery: percent.default(30),
  resumeBattery: percent.default(40),
  idleBattery: percent.default(70),
  chargedBattery: percent.default(90),
  drainPerKm: z.number().min(0).max(10_000).default(0),
  yieldCharger: z.boolean().default(true),
  chargingSlots: z.array(chargingSlotSchema).max(BOUNDS.robots).default([]),
  timeLimitSeconds: z.number().positive().max(BOUNDS.timeLimitSeconds).default(5),
  /** A shift offers a robot for its next task this long before it is expected to drop its load. */
  lookAheadSeconds: z.number().min(0).max(3_600).default(0),
  /** What each second of a robot's `readyInSeconds` adds to its way to a pick-up when plans are compared. */
  delayMetresPerSecond: z.number().min(0).max(100).default(0),
  /** What turning round a robot that is on its way to a charger adds to its way to a pick-up. */
  turnBackMetres: z.number().min(0).max(100_000).default(0),
})

export type Settings = z.output<typeof settingsSchema>
export type ChargingSlot = z.output<typeof chargingSlotSchema>

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({})

export const ENGINES = ['guided', 'asp', 'greedy'] as const
export type Engine = (typeof ENGINES)[number]

export const PRESET_NAMES = ['tasks-first', 'joint-charging', 'recommended'] as const
export type PresetName = (typeof PRESET_NAMES)[number]

const PRESETS: Record<PresetName, Partial<Settings>> = {
  'tasks-first': {
    policy: 'sequential',
    taskOrder: 'fifo',
    busyBattery: 25,
    idleBattery: 0,
    yieldCharger: false,
    timeLimitSeconds: 60,
  },
  'joint-charging': { criticalBattery: 15, idleBattery: 0, yieldCharger: false, timeLimitSeconds: 30 },
  recommended: { graceSeconds: 300, lookAheadSeconds: 100, delayMetresPerSecond: 0.45, turnBackMetres: 50 },
}

/** A preset replaces every choice, and keeps what describes the plant: its drain and its slots. */
export function withPreset(name: PresetName, { drainPerKm, chargingSlots }: Settings = DEFAULT_SETTINGS): Settings {
  return { ...DEFAULT_SETTINGS, ...PRESETS[name], drainPerKm, chargingSlots }
}

export type Threshold = Extract<keyof Settings, `${string}Battery`>

export interface ThresholdConflict {
  lower: Threshold
  upper: Threshold
  mayBeEqual: boolean
}

const THRESHOLD_ORDER: ThresholdConflict[] = [
  { lower: 'reserveBattery', upper: 'criticalBattery', mayBeEqual: true },
  { lower: 'criticalBattery', upper: 'busyBattery', mayBeEqual: true },
  { lower: 'busyBattery', upper: 'resumeBattery', mayBeEqual: false },
  { lower: 'resumeBattery', upper: 'chargedBattery', mayBeEqual: true },
  { lower: 'idleBattery', upper: 'chargedBattery', mayBeEqual: true },
]

export function thresholdConflicts(settings: Record<Threshold, number>): ThresholdConflict[] {
  return THRESHOLD_ORDER.filter(({ lower, upper, mayBeEqual }) =>
    mayBeEqual ? settings[lower] > settings[upper] : settings[lower] >= settings[upper],
  )
}

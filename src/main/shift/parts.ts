import type { Caller } from '../access/caller'
import type { Planner } from '../planning/round/planner'
import type { Scheduler } from '../planning/schedule/scheduler'
import type { Fleet } from '../fleet/fleet'
import type { Alarms } from './alarms/alarms'
import type { Ledger } from './state/ledger'
import type { Orders } from './execution/orders'
import type { Routes } from './execution/routes'
import type { Rounds } from './planning/rounds'
import type { Steps } from './execution/steps'
import type { RunningSchedule } from './schedule/running-schedule'
import type { Scheduling } from './schedule/scheduling'
import type { TrafficControl } from './traffic/traffic-control'
import type { Turns } from './turns'

/** What the use cases of a shift share. */
export interface ShiftParts {
  ledger: Ledger
  fleet: Fleet
  orders: Orders
  routes: Routes
  steps: Steps
  scheduling: Scheduling
  schedule: RunningSchedule
  alarms: Alarms
  rounds: Rounds
  traffic: TrafficControl
  turns: Turns
  /** Solves the rounds. */
  planner: Planner
  /** Answers questions, such as the price of an override, without holding up the rounds. */
  adviser: Planner
  scheduleAdviser: Scheduler
  /** A simulated run that nobody watches: it may approve plans that clingo has not checked. */
  isRehearsal: boolean
  keepsSnapshots: boolean
}

export interface CommandParts extends ShiftParts {
  caller: Caller
}

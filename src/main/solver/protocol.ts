import type { Failure } from '@shared/errors'
import type { Plan, RuleFault } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import type { RobotSteps, Schedule, ScheduleCheck, ScheduleRequest } from '@shared/schedule'
import type { Engine } from '@shared/settings'
import type { Site } from '@shared/site'

/** What is loaded only when a round needs it: the code of clingo's search, and HiGHS. */
export type Extra = 'search' | 'highs'

/** A scenario without what the solver has from the last one, so that it keeps its distances too. */
export interface Parcel {
  scenario: Omit<Scenario, 'site'>
  /** As JSON, which passes from process to thread several times faster than objects do. */
  site?: string
  /** `site` comes without its routes, which are those of the last site. */
  sameRoutes?: boolean
}

export type Request =
  | { kind: 'prepare'; extras: Extra[] }
  | { kind: 'plan'; parcel: Parcel; engine: Engine }
  | { kind: 'check-rules'; parcel: Parcel }
  | { kind: 'schedule'; parcel: Parcel; rest: Omit<ScheduleRequest, 'scenario'> }
  | { kind: 'check-schedule'; parcel: Parcel; rest: Omit<ScheduleRequest, 'scenario'>; robots: RobotSteps[] }

export type Result = Plan | RuleFault[] | Schedule | ScheduleCheck | undefined

/** The solver works on one request at a time. `cancel` asks it to end that one early. */
export type ToSolver = Request | { kind: 'cancel' }

export type FromSolver =
  | { kind: 'started' }
  | { kind: 'progress'; plan: Plan }
  | { kind: 'done'; value: Result }
  | { kind: 'failed'; failure: Failure }

export function pack({ site, floorPlan: _plan, ...scenario }: Scenario, last?: Site): Parcel {
  if (site === last) return { scenario }
  if (site.routes && site.routes === last?.routes)
    return { scenario, site: JSON.stringify({ ...site, routes: undefined }), sameRoutes: true }
  return { scenario, site: JSON.stringify(site) }
}

export function unpack({ scenario, site, sameRoutes }: Parcel, last?: Site): Scenario {
  const sent = site === undefined ? last! : (JSON.parse(site) as Site)
  return { ...scenario, site: sameRoutes ? { ...sent, routes: last!.routes } : sent }
}

export function extrasFor({ site }: Scenario, engine: Engine): Extra[] {
  if (engine === 'asp') return ['search']
  return engine === 'guided' && (site.limits?.length || site.rules?.trim()) ? ['highs'] : []
}

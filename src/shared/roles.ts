import { same } from './same'
import type { Config } from './scenario'

/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'supervisor', 'engineer'] as const
export type Role = (typeof ROLES)[number]

export const hasRole = (role: Role, needed: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf(needed)

const opened = <Item extends { closed?: boolean }>({ closed, ...rest }: Item): object => rest

/** A field that is not named here as a supervisor's is an engineer's. */
function engineersPart({ site: { stations, routes, ...site }, floorPlan, operations }: Config): object {
  const { engine, planning, scheduleApproval, approval, recurringTasks, ...others } = operations
  const { countdownSeconds, rejectMinutes, waitAlarmMinutes, stallAlarmSeconds, notChargingAlarmSeconds, ...rest } =
    others
  return [site, stations.map(opened), routes?.nodes, routes?.edges.map(opened), floorPlan, rest]
}

/** A supervisor sets charging, planning, approval and time limits, edits recurring tasks, and closes stations and aisles. */
export const roleToChange = (before: Config, after: Config): Role =>
  same(engineersPart(before), engineersPart(after)) ? 'supervisor' : 'engineer'

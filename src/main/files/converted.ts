import { z } from 'zod'
import { BOUNDS } from '@shared/bounds'
import { parseOrRefuse } from '@shared/faults'
import type { FloorPlan } from '@shared/operations'
import { robotFactsSchema, taskSchema } from '@shared/scenario'
import { refuseIfAny } from '@shared/validate'
import { floorPlanHolder } from './floor-plan/read-ros-map'
import type { ImportRequest } from './import-request'
import { crossFaults, type Entries } from './lists/read-list'

const robotsSchema = z.object({ robots: z.array(robotFactsSchema).max(BOUNDS.robots) })
const tasksSchema = z.object({ tasks: z.array(taskSchema).max(BOUNDS.tasks) })

/** What `convert` has printed for a list or a map. What it prints for a layout is read as a scenario. */
export function readConverted(
  json: Record<string, unknown>,
  { site }: ImportRequest,
): Entries & { floorPlan?: FloorPlan } {
  if ('floorPlan' in json) return parseOrRefuse(floorPlanHolder, json)
  const entries = parseOrRefuse('robots' in json ? robotsSchema : tasksSchema, json)
  refuseIfAny(entries, crossFaults(entries, site))
  return entries
}

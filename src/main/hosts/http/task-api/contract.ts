import { z } from 'zod'
import { id, instant } from '@shared/fields'
import { TASK_STATES } from '@shared/records'
import { ROBOT_MODES, taskSchema } from '@shared/scenario'

// What other systems send and get. They depend on it: fields may be added, but none changed or removed.

export const API_ROOT = '/api/v1'

export const LIMITS = {
  bodyBytes: 4 * 2 ** 20,
  tasksPerRequest: 10_000,
  requestsPerMinute: 6_000,
  pageSize: 1_000,
  streams: 100,
}

const { priority, robotTypes } = taskSchema.shape

/** Strict, because a misspelt `dueAt` would otherwise be dropped unseen. */
export const newTaskSchema = z.strictObject({
  id: id
    .refine((text) => text.isWellFormed(), 'must be well-formed Unicode')
    .describe('Chosen by the caller, and never used for another task'),
  from: id.describe('The station where the load is picked up'),
  to: id.describe('The station where it is dropped'),
  priority: priority.nullable().describe('Higher goes first; 0 if left out'),
  notBefore: instant.nullish().describe('The earliest time of its pick-up, with an offset such as Z or +01:00'),
  dueAt: instant.nullish().describe('When it should be delivered, with an offset such as Z or +01:00'),
  robotTypes: robotTypes.nullable().describe('Only robots of these types may take it'),
})

export const newTasksSchema = z.array(newTaskSchema).max(LIMITS.tasksPerRequest)

export const taskPatchSchema = z.strictObject({
  to: id.optional().describe('Another drop. A robot that has the task is sent on there, also with the load on board'),
  priority: priority.nullable().describe('`null` means 0'),
  notBefore: instant.nullish().describe('`null` removes it. A robot that is on its way to an earlier pick is stopped'),
  dueAt: instant.nullish().describe('`null` removes it'),
})

export const pageQuerySchema = z.strictObject({
  state: z.enum(TASK_STATES).optional().describe('Only tasks in this state'),
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(100).describe('The most tasks on a page'),
  after: z.coerce.number().int().min(0).default(0).describe('`next` of the page before'),
})

const moment = z.iso.datetime()

export const taskAnswerSchema = z.object({
  ...taskSchema.shape,
  state: z.enum(TASK_STATES),
  robot: id.optional().describe('The robot that has or had it'),
  stopping: z.literal(true).optional().describe('Its robot has yet to confirm its stop, and may still move the load'),
  expectedPickupAt: moment.optional().describe('Once it is in a proposed schedule or under way, until it is picked up'),
  expectedDeliveryAt: moment.optional().describe('Once it is in a proposed schedule or under way, until it has ended'),
  endedAt: moment.optional().describe('When it was delivered or cancelled, or failed'),
})

export const robotAnswerSchema = z.object({
  id,
  type: id.optional(),
  x: z.number().describe('Metres'),
  y: z.number(),
  level: id.optional(),
  battery: z.number().describe('Percent'),
  mode: z.enum(ROBOT_MODES).describe('`offline` also while its vehicle is not reporting'),
  at: id.optional().describe('The charger or parking place that it stands on'),
  job: z.object({ action: z.enum(['task', 'charge', 'park']), target: id }).optional(),
  unavailable: z.string().optional().describe('Why it gets no moves, in words for people'),
  charging: z.boolean().optional(),
  loaded: z.boolean().optional(),
  paused: z.boolean().optional(),
  errors: z.array(z.string()).optional(),
  seenAt: moment.optional().describe('When its vehicle last reported'),
})

export const healthSchema = z.object({
  status: z.enum(['ok', 'degraded']).describe('`degraded` while the broker is out of reach or the disk fails'),
  version: z.string(),
  site: z.string(),
  fleet: z.enum(['manual', 'simulated', 'live']),
  held: z.boolean().describe('A supervisor has put dispatch on hold'),
  link: z.object({ connected: z.boolean(), sendsOrders: z.boolean() }).optional(),
})

export const eventHeadersSchema = z.object({
  'last-event-id': z
    .string()
    .regex(/^\d{0,16}$/, 'expected the id of an event')
    .optional(),
})

export const expectedEventSchema = z.object({
  id: id.describe('The task'),
  robot: id.optional().describe('Absent, like the times, once the task is in no schedule and not under way'),
  ...taskAnswerSchema.pick({ expectedPickupAt: true, expectedDeliveryAt: true }).shape,
})

export const alarmEventSchema = z.object({
  key: z.string().describe('The same in every event about one cause'),
  change: z.enum(['raised', 'cleared', 'acknowledged', 'shelved', 'unshelved']),
  active: z.boolean().describe('Its cause lasts. False from the start for something that happened and is over'),
  priority: z.enum(['high', 'medium', 'low']),
  text: z.string().describe('In words for people'),
  robot: id.optional(),
  task: id.optional(),
  raisedAt: moment,
})

export const errorSchema = z.object({ error: z.string().describe('What is wrong, and in which field') })

export type NewTask = z.output<typeof newTaskSchema>
export type TaskAnswer = z.output<typeof taskAnswerSchema>
export type RobotAnswer = z.output<typeof robotAnswerSchema>
export type ExpectedEvent = z.output<typeof expectedEventSchema>
export type AlarmEvent = z.output<typeof alarmEventSchema>
export type Health = z.output<typeof healthSchema>

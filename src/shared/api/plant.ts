import { z } from 'zod'
import { id, instant } from '../fields'
import type { TaskRecord } from '../records'
import { robotFactsSchema, taskSchema } from '../scenario'
import { returns } from './method'

/** A task as a person or another system asks for it. */
const taskRequestSchema = taskSchema.partial({ id: true, createdAt: true })
export type TaskRequest = z.output<typeof taskRequestSchema>

export const LOAD_CHOICES = ['deliver', 'return', 'unloaded'] as const
export type LoadChoice = (typeof LOAD_CHOICES)[number]

/** What is left out stays as it is. `null` removes a time. */
const taskChangeSchema = z.strictObject({
  to: id.optional(),
  priority: taskSchema.shape.priority,
  notBefore: instant.nullish(),
  dueAt: instant.nullish(),
})
export type TaskChange = z.output<typeof taskChangeSchema>

/** What becomes of the job of a robot that is taken out of service. The last two confirm that the load is off. */
export const JOB_CHOICES = ['finish', 'take-back', 'unloaded-reopen', 'unloaded-cancel'] as const
export type JobChoice = (typeof JOB_CHOICES)[number]

const ofRobot = z.strictObject({ robot: id })
const ofRobotWithJob = ofRobot.extend({ job: z.strictObject({ order: id, choice: z.enum(JOB_CHOICES) }).optional() })

export const plantMethods = {
  /** Without an id the task gets the next free one. */
  'task.add': returns<TaskRecord>()(taskRequestSchema),
  /** For any task that has not ended. A new drop sends its robot on at once, also with the load on board. */
  'task.edit': returns()(taskChangeSchema.extend({ id })),
  /** With the load on board it is refused unless `load` says what becomes of it. */
  'task.cancel': returns()(z.strictObject({ id, load: z.enum(LOAD_CHOICES).optional() })),
  'robot.add': returns()(robotFactsSchema),
  /** Replaces the robot's facts; its job, pin and service state stay. */
  'robot.edit': returns()(robotFactsSchema),
  'robot.remove': returns()(ofRobot),
  /** With a load on board, taking it out is refused unless `job` says what becomes of the order that was shown. */
  'robot.setService': returns()(ofRobotWithJob.extend({ inService: z.boolean() })),
  /** Takes it out of service likewise, and lets traffic control give its place to others. */
  'robot.declareRemoved': returns()(ofRobotWithJob),
  /** `order` is the id of the order that the supervisor saw, so that a second click cannot end the next one. */
  'job.markPicked': returns()(z.strictObject({ robot: id, order: id })),
  'job.markDone': returns()(z.strictObject({ robot: id, order: id })),
  /** Stops the robot and opens its task again at its old age. `unloaded` confirms that no load is left on board. */
  'job.takeBack': returns()(z.strictObject({ robot: id, order: id, unloaded: z.boolean().optional() })),
  /** Answers a robot's `obstacle`: send it again along today's routes, or let it finish as it is. */
  'job.passObstacle': returns()(z.strictObject({ robot: id, order: id, how: z.enum(['reroute', 'finish']) })),
  'station.setClosed': returns()(z.strictObject({ id, closed: z.boolean() })),
}

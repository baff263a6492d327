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

const ofRobot = z.strictObject({ robot: id })

export const plantMethods = {
  /** Without an id the task gets the next free one. */
  'task.add': returns<TaskRecord>()(taskRequestSchema),
  /** `dueAt: null` removes the due time. */
  'task.edit': returns()(z.strictObject({ id, priority: taskSchema.shape.priority, dueAt: instant.nullish() })),
  /** With the load on board it is refused unless `load` says what becomes of it. */
  'task.cancel': returns()(z.strictObject({ id, load: z.enum(LOAD_CHOICES).optional() })),
  'robot.add': returns()(robotFactsSchema),
  /** Replaces the robot's facts; its job, pin and service state stay. */
  'robot.edit': returns()(robotFactsSchema),
  'robot.remove': returns()(ofRobot),
  'robot.setService': returns()(z.strictObject({ robot: id, inService: z.boolean() })),
  /** `order` is the id of the order that the supervisor saw, so that a second click cannot end the next one. */
  'job.markPicked': returns()(z.strictObject({ robot: id, order: id })),
  'job.markDone': returns()(z.strictObject({ robot: id, order: id })),
  /** Stops the robot and opens its task again at its old age. `unloaded` confirms that no load is left on board. */
  'job.takeBack': returns()(z.strictObject({ robot: id, order: id, unloaded: z.boolean().optional() })),
  /** Answers a robot's `obstacle`: send it again along today's routes, or let it finish as it is. */
  'job.passObstacle': returns()(z.strictObject({ robot: id, order: id, how: z.enum(['reroute', 'finish']) })),
  'station.setClosed': returns()(z.strictObject({ id, closed: z.boolean() })),
}

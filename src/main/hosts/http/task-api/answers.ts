import type { ExpectedTimes } from '@shared/api/schedule'
import { say } from '@shared/messages'
import type { Order, RobotRecord, TaskRecord } from '@shared/records'
import { version } from '../../../../../package.json'
import { whyUnavailable, taskOf, type Shift } from '../../../shift'
import type { Core } from '../../../app/core'
import type { PlantEvent } from '../../../store/event-store'
import type { AlarmEvent, ExpectedEvent, Health, RobotAnswer, TaskAnswer } from './contract'

const moment = (at: number | undefined): string | undefined =>
  at === undefined ? undefined : new Date(at).toISOString()

function storedTask(task: TaskRecord): TaskAnswer {
  return { ...taskOf(task), state: task.state, robot: task.robot, endedAt: moment(task.endedAt) }
}

const timesOf = (expected: ExpectedTimes | undefined): Omit<ExpectedEvent, 'id'> => ({
  expectedPickupAt: moment(expected?.pickupAt),
  expectedDeliveryAt: moment(expected?.deliveryAt),
})

export function eventData(event: PlantEvent): TaskAnswer | ExpectedEvent | AlarmEvent {
  if (event.kind === 'task') return storedTask(event.task)
  if (event.kind === 'expected') return { id: event.task, robot: event.times?.robot, ...timesOf(event.times) }
  const { key, priority, message, robot, task, raisedAt, clearedAt } = event.alarm
  const state = { change: event.change as AlarmEvent['change'], active: clearedAt === undefined }
  return { key, ...state, priority, text: say(message), robot, task, raisedAt: moment(raisedAt)! }
}

export function taskAnswer(task: TaskRecord, { ledger: { orders }, schedule }: Shift): TaskAnswer {
  const order = task.robot === undefined ? undefined : orders.get(task.robot)
  const stopping = (order?.stopping && order.action === 'task' && order.target === task.id) || undefined
  const expected = task.endedAt === undefined ? schedule.expected().get(task.id) : undefined
  return { ...storedTask(task), stopping, ...timesOf(expected) }
}

export function robotAnswer(robot: RobotRecord, order: Order | undefined): RobotAnswer {
  const { id, type, x, y, level, battery, at, mode = 'automatic' } = robot
  const { silent, charging, loaded, paused, errors, seenAt } = robot.telemetry ?? {}
  const why = whyUnavailable(robot, order)
  return {
    ...{ id, type, x, y, level, battery, at, charging, loaded, paused, errors },
    mode: silent ? 'offline' : mode,
    job: order && { action: order.action, target: order.target },
    unavailable: why && say(why),
    seenAt: moment(seenAt),
  }
}

export function healthOf({ site, shift: { ledger, fleet } }: Core): Health {
  const link = site.live?.mark()
  const status = ledger.storageFault || link?.connected === false ? 'degraded' : 'ok'
  return { status, version, site: ledger.config.site.name, fleet: fleet.kind, held: ledger.memory.held, link }
}

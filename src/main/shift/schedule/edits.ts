import type { ScheduleOverride } from '@shared/api/schedule'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { SiteMemory } from '@shared/records'
import type { FixedStep } from '@shared/schedule'
import { isApproached } from '../execution/steps'
import type { LedgerView } from '../state/ledger'
import { describeStep } from './differences'
import { isOpen, NEW_STEP, stepIdOfTask, type Lanes } from './timetable'

export interface EditedStep extends FixedStep {
  id: string
  /** It keeps its robot and its place in the order. */
  isFixed: boolean
}

/** The lanes as an override leaves them, before they have times. */
export interface Edit {
  lanes: Map<string, EditedStep[]>
  keepFree: SiteMemory['keepFree']
  /** The step that the person placed, and whether nothing is to go ahead of it. */
  placed?: { id: string; robot: string; first: boolean }
  description: Message
}

export function unedited(ledger: LedgerView, lanes: Lanes): Omit<Edit, 'description'> {
  const edited = Array.from(lanes, ([robot, lane]): [string, EditedStep[]] => [
    robot,
    lane
      .filter(({ stays }) => !stays)
      .map(({ id, action, target, notBefore, toBattery, reason, start, battery, record }) => ({
        ...{ id, action, target, notBefore, toBattery, reason, start, battery, key: record?.id },
        isFixed: record?.fixed === true || record?.actualStart !== undefined,
      })),
  ])
  return { lanes: new Map(edited), keepFree: ledger.memory.keepFree?.filter(({ to }) => to > ledger.now()) }
}

const gone = (): UserError => new UserError(message('schedule.step-gone'), 'conflict')

/** The tasks up to the one after it are fixed too, since only that keeps a place in the order. */
function insert(lane: EditedStep[], step: EditedStep, before: string | undefined): number {
  const index = before === undefined ? lane.length : lane.findIndex(({ id }) => id === before)
  if (index < 0) throw gone()
  lane.splice(index, 0, { ...step, isFixed: true })
  const next = lane.findIndex(({ action }, at) => at > index && action === 'task')
  for (const other of lane.slice(0, Math.max(index, next) + 1)) other.isFixed ||= other.action === 'task'
  return index
}

function takeOut(ledger: LedgerView, lanes: Edit['lanes'], id: string, robot: string): EditedStep {
  for (const [owner, lane] of lanes) {
    const index = lane.findIndex((step) => step.id === id)
    if (index < 0) continue
    if (lane[index].action === 'task') {
      if (!isOpen(ledger, lane[index].target!)) throw gone()
      return lane.splice(index, 1)[0]
    }
    if (owner !== robot)
      throw new UserError(
        message('schedule.own-robot', {
          step: describeStep({ action: lane[index].action, target: lane[index].target! }),
          robot: owner,
        }),
      )
    const [step] = lane.splice(index, 1)
    return { ...step, notBefore: undefined, start: undefined, key: step.key ?? NEW_STEP }
  }
  const task = [...ledger.tasks.keys()].find((one) => stepIdOfTask(one) === id)
  if (task === undefined || !isOpen(ledger, task)) throw gone()
  return { id, action: 'task', target: task, isFixed: true }
}

export function edited(ledger: LedgerView, shown: Lanes, override: ScheduleOverride): Edit {
  const { lanes, keepFree = [] } = unedited(ledger, shown)
  const { id: robot, battery } = ledger.robot(override.robot)
  const lane = lanes.get(robot)!

  if (override.kind === 'keep-free') {
    const { minutes } = override
    const others = keepFree.filter((kept) => kept.robot !== robot)
    if (!minutes) return { lanes, keepFree: others, description: message('schedule.no-longer-free', { robot }) }
    const from = Math.max(ledger.now(), override.from ?? 0)
    // Its work from then on is planned anew, except what a person has placed by hand.
    const loose = new Set(
      shown
        .get(robot)!
        .filter(({ end, record }) => end > from && !record?.byHand && !(record && isApproached(ledger, record)))
        .map(({ id }) => id),
    )
    lanes.set(
      robot,
      lane.filter(({ id }) => !loose.has(id)),
    )
    const kept = { robot, from, to: from + Math.round(minutes * 60_000) }
    return { lanes, keepFree: [...keepFree, kept], description: message('schedule.kept-free', { robot, minutes }) }
  }

  if (override.kind === 'charge') {
    const { charger, toBattery = ledger.config.settings.chargedBattery, before } = override
    if (before === lane[0]?.id && toBattery <= battery && !ledger.orders.has(robot)) {
      throw new UserError(
        message('schedule.charged-already', { robot, battery: Math.floor(battery), level: toBattery }),
      )
    }
    const target = charger === undefined ? undefined : ledger.station(charger).id
    insert(lane, { id: NEW_STEP, key: NEW_STEP, action: 'charge', target, toBattery, isFixed: true }, before)
    const description = message('schedule.charge-added', { robot, level: toBattery })
    return { lanes, keepFree, placed: { id: NEW_STEP, robot, first: false }, description }
  }

  const step = takeOut(ledger, lanes, override.step, robot)
  const index = insert(lane, step, override.before)
  const placed = {
    id: step.key === NEW_STEP ? NEW_STEP : step.id,
    robot,
    first: index === 0 && lane.length > 1 && step.action === 'task',
  }
  const description = message('schedule.placed', {
    robot,
    step: describeStep({ action: step.action, target: step.target! }),
    position: index + 1,
  })
  return { lanes, keepFree, placed, description }
}

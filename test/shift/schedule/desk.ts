import { Shift } from '@main/shift'
import { SimulatedFleet } from '@main/fleet/simulated/simulated-fleet'
import { localPlanner } from '@main/planning/round/local-planner'
import { say } from '@shared/messages'
import { charger, NOW, parking, robot, task, transfer } from '../../support/plants'
import { openShift } from '../../support/shift'

export const inMinutes = (minutes) => new Date(Date.parse(NOW) + minutes * 60_000).toISOString()

/** Two halls far apart, with a robot and two tasks in each. R1 works at S1 and S2, R2 at S3 and S4. */
export const TWO_HALLS = {
  stations: [
    ...[transfer('S1', 10), transfer('S2', 60), transfer('S3', 410), transfer('S4', 460)],
    ...[charger('C1', 30, 20), charger('C2', 430, 20), parking('P1', 0, 30), parking('P2', 400, 30)],
  ],
  robots: [robot('R1', 0), robot('R2', 400)],
  tasks: [task('A1'), task('A2', 'S2', 'S1'), task('B1', 'S3', 'S4'), task('B2', 'S4', 'S3')],
  settings: { delayMetresPerSecond: 0.45 },
}

/** A simulated shift that plans by schedule, with its first schedule made. */
export async function openScheduled({ approval = 'manual', operations, ...parts } = {}, options = {}) {
  const plant = {
    ...TWO_HALLS,
    ...parts,
    operations: { planning: 'schedule', scheduleApproval: approval, ...operations },
  }
  const desk = openShift(plant, { simulated: true, quick: true, ...options })
  const view = () => desk.shift.schedule.view()
  const more = {
    view,
    /** By robot, the tasks in its lane: `A1` is approved, `A1?` proposed and `A1>` under way. */
    lanes: () =>
      Object.fromEntries(
        view().lanes.map(({ robot, steps }) => [
          robot,
          steps
            .filter(({ action }) => action === 'task')
            .map(({ target, state }) => target + ({ proposed: '?', 'under-way': '>' }[state] ?? ''))
            .join(' '),
        ]),
      ),
    changes: () => view().revision?.changes.map(({ message }) => say(message)) ?? [],
    question: () => desk.shift.view().schedule.question,
    approveSchedule: (revision = view().revision.id) => desk.shift.approveSchedule(revision),
    override: (override) => desk.shift.scheduleOverrides.apply(override),
    price: (override) => desk.shift.scheduleOverrides.price(override),
    steps: () => desk.store.steps.during({ from: 0, to: 2 ** 50 }),
    taskSteps: () => more.steps().filter(({ action }) => action === 'task'),
    taskDecisions: () => desk.log('decision').filter(({ action }) => action === 'task'),
    delivered: () =>
      desk
        .log('job')
        .flatMap(({ outcome, robot, target }) => (outcome === 'delivered' ? `${robot} ${target}` : []))
        .sort(),
    /** As after `kill -9`: a new shift on what was stored. */
    revived(more) {
      const fleet = new SimulatedFleet(desk.fleet.now)
      let orders = 0
      const surroundings = { now: () => fleet.now, newOrderId: () => `later-${++orders}` }
      const shift = new Shift({
        store: desk.store,
        fleet,
        surroundings,
        planner: localPlanner,
        isRehearsal: true,
        scheduleEffort: { iterations: 50 },
        ...more,
      })
      return { shift, fleet }
    },
  }
  await desk.propose()
  return Object.assign(desk, more)
}

import { afterAll } from 'vitest'
import { localPlanner } from '@main/planning/round/local-planner'
import { localScheduler } from '@main/planning/schedule/scheduler'
import { ManualFleet } from '@main/fleet/manual-fleet'
import { SimulatedFleet } from '@main/fleet/simulated/simulated-fleet'
import { Shift } from '@main/shift/shift'
import { addSite } from '@main/shift/state/site-transfer'
import { nodeChildren } from '@main/solver/child'
import { Solver } from '@main/solver/supervisor'
import { openScratch } from '@main/store/database'
import { Store } from '@main/store/store'
import { say } from '@shared/messages'
import { NIGHT, supervised } from './caller'
import { BUILT_FOLDER } from './cli'
import { scenario } from './plants'

/** The real solver process, started on first use and shared by a test file. */
export const solver = new Solver(nodeChildren(BUILT_FOLDER))
afterAll(() => solver.close())

export const brief = ({ robot, action, target }) => [robot, action, target].filter(Boolean).join(' ')

export function choice(text) {
  const [robot, action, target] = text.split(' ')
  return { robot, action, target }
}

/**
 * A shift on real SQLite and real clingo, under a clock that the test moves.
 * `simulated` gives it robots that drive; `quick` leaves out clingo's check, for runs of many rounds.
 */
export function openShift(parts, { simulated = false, quick = false, db = openScratch(), ...options } = {}) {
  const plant = scenario(parts)
  let time = Date.parse(plant.now)
  let orders = 0
  const fleet = options.fleet ?? (simulated ? new SimulatedFleet(time) : new ManualFleet())
  const surroundings = {
    now: () => (simulated ? fleet.now : time),
    newOrderId: () => `o${++orders}`,
  }
  const store = addSite(new Store(db), plant, NIGHT, surroundings, { simulated })
  const planner = quick ? localPlanner : solver
  const scheduling = { scheduler: quick ? localScheduler : solver, scheduleEffort: { iterations: 200 } }
  const shift = supervised(
    new Shift({ store, surroundings, planner, ...scheduling, isRehearsal: quick, ...options, fleet }),
  )

  const desk = {
    shift,
    fleet,
    store,
    surroundings,
    ledger: shift.ledger,
    /** Runs the round that is due, and returns the proposal's moves in brief. */
    async propose() {
      await shift.step()
      shift.tick()
      return shift.view().proposal.moves.map(brief)
    },
    pending: () => shift.view().proposal.moves.filter(({ state }) => state === 'pending'),
    async approve(...moves) {
      const result = await shift.decisions.approve(moves.length ? moves.map(choice) : desk.pending())
      const withheld = Object.fromEntries(result.withheld.map((move) => [brief(move), say(move.why)]))
      return { decided: result.decided.map(brief), repeated: result.repeated.map(brief), withheld }
    },
    /** Lets time pass in steps, dispatching all the while. A negative time sets the clock back. */
    async pass(seconds, step = Math.min(seconds, 5)) {
      for (let left = Math.abs(seconds); left > 0; left -= Math.abs(step)) {
        time += 1_000 * step
        if (simulated) {
          fleet.advanceTo(time)
          fleet.reportAll()
        }
        await shift.step()
        shift.tick()
      }
    },
    correct: (id, change) => shift.robots.edit({ ...shift.ledger.robot(id), ...change }),
    configure(change) {
      const config = structuredClone(shift.ledger.config)
      change(config)
      return shift.configuration.save(config)
    },
    order: (robot) => shift.ledger.orders.get(robot),
    log: (event) => [...store.log.all({ from: 0, to: 2 ** 50, timeZone: plant.site.timeZone, event }, Infinity)],
    alarms: () =>
      shift.alarms
        .list()
        .filter(({ clearedAt }) => !clearedAt)
        .map(({ message }) => say(message)),
  }
  return desk
}

import type { ProposedMove } from '@shared/api/console'
import type { ExpectedTimes, ScheduleStatus, ScheduleView } from '@shared/api/schedule'
import { message, say } from '@shared/messages'
import type { WaitingTask } from '@shared/plan'
import { finding } from '../alarms/conditions'
import type { Finding } from '../alarms/grouping'
import type { Orders } from '../execution/orders'
import type { SolvedRound } from '../planning/rounds'
import { Picture } from './picture'
import { Release } from './release'
import type { Scheduling } from './scheduling'
import type { Undo } from './undo'

/** A question that has just been put is no alarm, even if its work could start at once. */
const UNANSWERED_MS = 60_000

/** A shift's schedule, as the rest of the shift and the hosts see it. */
export class RunningSchedule {
  readonly release: Release
  readonly undoStack: Undo[] = []
  private readonly picture: Picture

  constructor(
    private readonly scheduling: Scheduling,
    orders: Orders,
  ) {
    this.release = new Release(scheduling, orders)
    this.picture = new Picture(scheduling, this.release)
  }

  /** When a step next falls due by the clock alone. */
  get nextDueAt(): number {
    return this.release.nextDueAt
  }

  get fault(): Scheduling['fault'] {
    return this.scheduling.fault
  }

  planAgain(): void {
    this.scheduling.planAgain()
  }

  status(): ScheduleStatus | undefined {
    return this.picture.status()
  }

  view(): ScheduleView {
    this.scheduling.assertOn()
    return { ...this.picture.view(), undoable: this.undoStack.at(-1)?.description }
  }

  /** By task. On a site that plans by rounds, only for those under way. */
  expected(): ReadonlyMap<string, ExpectedTimes> {
    return this.picture.expected()
  }

  *findings(): Iterable<Finding> {
    const { fault, isOn, ledger } = this.scheduling
    if (!isOn) return
    const details = { remedy: { screen: 'schedule' } } as const
    if (fault) yield finding('scheduler', 'high', fault, details)
    if (ledger.now() - (this.picture.overdueSince() ?? Infinity) >= UNANSWERED_MS && !ledger.memory.held) {
      yield finding('unanswered', 'medium', message('alarm.unanswered'), details)
    }
  }

  /** A round takes the schedule's wishes for overrides, and would explain them so. */
  explain(round: SolvedRound, moves: ProposedMove[]): ProposedMove[] {
    if (!round.steering) return moves
    const pinned = new Set(round.scenario.pins?.map(({ robot }) => robot))
    const due = new Set(round.steering.steps.map(({ robot }) => robot))
    return moves.map((move) => {
      if (move.pinned || !pinned.has(move.robot)) return move
      const refused = round.refusedSteps.get(move.robot)
      return {
        ...move,
        explanation: refused?.why ?? message(due.has(move.robot) ? 'schedule.is-due' : 'schedule.holds'),
      }
    })
  }

  /** The open tasks that the round did not see, since the schedule has them. */
  waitingBeside({ scenario, steering }: SolvedRound): WaitingTask[] {
    if (!steering) return []
    const seen = new Set(scenario.tasks.map(({ id }) => id))
    const { lanes, waiting } = this.picture.view()
    const planned = lanes.flatMap(({ robot, steps }) =>
      steps.flatMap(({ action, target: task, state }) => {
        if (action !== 'task' || state === 'under-way') return []
        return {
          task,
          explanation: message(state === 'approved' ? 'schedule.planned-for' : 'schedule.proposed-for', { robot }),
        }
      }),
    )
    return [...planned, ...waiting]
      .filter(({ task }) => !seen.has(task))
      .map((note) => ({ ...note, why: say(note.explanation) }))
  }
}

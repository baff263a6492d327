import type { OptionsOf, OverrideOption, OverridePrice } from '@shared/api/review'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { sameChoice, SOFT_RULES, type Choice, type Plan, type SoftRule, type Violation } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { whyUnavailable } from '../state/availability'
import { differenceBetween } from './difference'
import { choiceOf } from '../execution/orders'
import type { CommandParts } from '../parts'
import { overrideOptions, verdictOf } from './override-options'
import { planAroundStuckPins } from './stuck-pins'

/** The solver settles options for so long, and only where a round is so quick that a click's price need not queue. */
const SETTLING_MS = 2_000
const QUICK_ROUND_MS = 1_000

const inWords = (violations: Violation[]): Message[] => violations.map(({ explanation }) => explanation)
const waivers = (soft: Violation[]): SoftRule[] => SOFT_RULES.filter((name) => soft.some(({ rule }) => rule === name))

/** A supervisor's own choice for a robot: its price, and its life as a pin. */
export class Overrides {
  constructor(private readonly parts: CommandParts) {}

  async options(of: OptionsOf, thorough = false): Promise<OverrideOption[]> {
    const { ledger, rounds } = this.parts
    const options = overrideOptions(ledger, of)
    if (!thorough || (rounds.latest?.plan.solveMs ?? Infinity) > QUICK_ROUND_MS) return options
    let end: number | undefined
    for (const option of options.filter(({ verdict }) => verdict === 'open')) {
      // One whose task has ended meanwhile, or whose check cannot run, stays open.
      const price = await this.price(option).catch((error) =>
        error instanceof UserError ? undefined : Promise.reject(error),
      )
      if (price) Object.assign(option, { why: undefined }, verdictOf([...price.hard, ...price.soft]))
      if (price && !price.difference) option.verdict = 'hard'
      // The first may have had to start the solver.
      end ??= performance.now() + SETTLING_MS
      if (performance.now() > end) break
    }
    return options
  }

  /** Solves the present state without the choice and around it. clingo names whatever it breaks. */
  async price(asked: Choice): Promise<OverridePrice> {
    const { ledger, rounds } = this.parts
    const choice = this.complete(asked)
    const cause = whyUnavailable(ledger.robot(choice.robot), ledger.orders.get(choice.robot))
    if (cause) {
      const explanation = message('input.at', { place: choice.robot, cause })
      return { hard: [{ rule: 'not_free', soft: false, robot: choice.robot, explanation }], soft: [] }
    }

    const base = await planAroundStuckPins(rounds.scenario(choice.robot), (scenario) => this.solve(scenario))
    const pinned = (waive: SoftRule[]): Scenario => ({
      ...base.scenario,
      pins: [...(base.scenario.pins ?? []).filter(({ robot }) => robot !== choice.robot), { ...choice, waive }],
      bans: base.scenario.bans?.filter((ban) => !sameChoice(ban, choice)),
    })
    let plan = await this.solve(pinned([]))
    const soft = plan.violations.filter((violation) => violation.soft && violation.robot === choice.robot)
    if (soft.length && soft.length === plan.violations.length) plan = await this.solve(pinned(waivers(soft)))
    if (!plan.checked && plan.status !== 'infeasible' && ledger.config.site.rules?.trim()) {
      throw new UserError(message('approval.check-too-slow'), 'unavailable')
    }
    if (plan.status === 'infeasible') return { hard: plan.violations.filter((one) => !soft.includes(one)), soft }
    return { hard: [], soft, difference: differenceBetween(base.plan, plan) }
  }

  pin(asked: Choice, reason?: string): Promise<void> {
    return this.parts.turns.take(() => this.pinInTurn(asked, reason))
  }

  private async pinInTurn(asked: Choice, reason?: string): Promise<void> {
    const { ledger, orders, caller } = this.parts
    const { configVersion } = ledger
    const { hard, soft, difference } = await this.price(asked)
    if (!difference) throw new UserError(message('override.refused', { faults: inWords(hard) }))
    if (soft.length && !reason) throw new UserError(message('override.needs-reason', { faults: inWords(soft) }))

    // The plant went on while clingo worked.
    const choice = this.complete(asked)
    const holder = choice.action === 'task' ? ledger.task(choice.target!).robot : undefined
    if (configVersion !== ledger.configVersion || (holder ?? choice.robot) !== choice.robot) {
      throw new UserError(message('approval.superseded'), 'conflict')
    }
    const pin = { ...choice, waive: waivers(soft), operator: caller.name, note: reason || undefined }
    ledger.commit(caller, () => {
      ledger.putRobot({ ...ledger.robot(choice.robot), pin })
      ledger.remember({ rejections: ledger.memory.rejections.filter((rejection) => !sameChoice(rejection, choice)) })
      const detail = soft.length ? message('log.pinned-against', { faults: inWords(soft) }) : message('log.pinned')
      ledger.log({ event: 'override', ...choice, reason: pin.note, outcome: 'pinned', detail })
      // Waiting needs no approval, so the trip ends here.
      const trip = ledger.orders.get(choice.robot)
      if (choice.action === 'wait' && trip && trip.action !== 'task') orders.stop(trip, 'cancel')
    })
  }

  release(id: string, detail: Message = message('log.released')): void {
    const { ledger, caller } = this.parts
    const { pin, ...robot } = ledger.robot(id)
    if (!pin) return
    ledger.commit(caller, () => {
      ledger.putRobot(robot)
      ledger.log({ event: 'override', ...choiceOf(pin), outcome: 'released', detail })
    })
  }

  /** Releases the pins whose task has ended or gone to another robot, or whose station is no more. */
  releaseOrphans(): void {
    const { ledger } = this.parts
    for (const { id, pin } of ledger.robots.values()) {
      if (pin?.target === undefined) continue
      const task = ledger.tasks.get(pin.target)
      const stands = pin.action === 'task' ? task && (task.robot ?? id) === id : ledger.stations.has(pin.target)
      if (!stands) this.release(id, message('log.target-gone'))
    }
  }

  /** Checks the names, and gives `stay` and `wait` the form that the model knows. */
  private complete({ robot, action, target }: Choice): Choice {
    const { ledger } = this.parts
    const { at } = ledger.robot(robot)
    if (action === 'stay' || action === 'wait') {
      const stands = at !== undefined && !ledger.orders.has(robot) && !ledger.stations.get(at)?.closed
      return stands ? { robot, action: 'stay', target: at } : { robot, action: 'wait' }
    }
    if (target === undefined)
      throw new UserError(message('input.at', { place: 'target', cause: message('input.missing') }))
    if (action !== 'task') ledger.station(target)
    else if (ledger.task(target).endedAt !== undefined) {
      throw new UserError(message('approval.task-ended', { task: target }), 'conflict')
    }
    return { robot, action, target }
  }

  /** `asp` could take its whole time limit for each of the solves that one price needs. */
  private solve(scenario: Scenario): Promise<Plan> {
    const { ledger, adviser } = this.parts
    const { engine } = ledger.config.operations
    const mayBeGreedy = engine === 'greedy' && !scenario.site.rules?.trim()
    return adviser.plan(scenario, { engine: mayBeGreedy ? 'greedy' : 'guided' })
  }
}

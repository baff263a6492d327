import { message, type Message } from '@shared/messages'
import type { Choice } from '@shared/plan'
import type { Station, ZoneLimit } from '@shared/site'
import { YARDMASTER } from '../../access/caller'
import type { Fleet } from '../../fleet/fleet'
import type { Planner } from '../../planning/round/planner'
import { admits } from '../../routing/geometry'
import type { Controller } from '../../traffic/controller'
import { checkSiteRules, type SiteRuleFinding } from '../approval/site-rule-check'
import type { Orders } from '../execution/orders'
import type { Rounds } from '../planning/rounds'
import type { Ledger } from '../state/ledger'

/** A round that is under way may have real work for the robot, and is given this long. */
const PATIENCE_MS = 3_000
/** What site rules say depends on the whole plant, so an answer does not last. */
const VERDICT_MS = 300_000

interface Parts {
  ledger: Ledger
  fleet: Fleet
  orders: Orders
  rounds: Rounds
  planner: Planner
  adviser: Planner
}

const choiceOf = (robot: string, { id, kind }: Station): Choice => ({
  robot,
  action: kind === 'charger' ? 'charge' : 'park',
  target: id,
})

/** Sends idle robots out of the others' way. That needs no approval, since approved work would otherwise stand. */
export class MakingWay {
  private readonly verdicts = new Map<string, SiteRuleFinding & { at: number }>()
  private counted?: Map<ZoneLimit, Set<string>>
  private isChecking = false

  constructor(private readonly parts: Parts) {
    parts.ledger.onCommit(({ changes }) => {
      this.counted = undefined
      if (changes.some(({ of }) => of === 'config')) this.verdicts.clear()
    })
  }

  readonly isUnwelcome = (robot: string, station: Station): boolean =>
    this.fullLimits(robot, station).length > 0 || !!this.verdictOn(robot, station)?.faults.length

  /** True if any robot has been given an order. */
  send(controller: Controller): boolean {
    const { ledger, orders, rounds } = this.parts
    let hasSent = false
    for (const { robot, station } of this.wanted(controller)) {
      const { standingSince, hops } = controller.itineraryOf(robot)!
      if ((rounds.isOutdated || rounds.isSolving) && ledger.now() - standingSince < PATIENCE_MS) continue
      const verdict = this.verdictOn(robot, station)
      if (this.hasRulesFor(station) && !verdict) continue
      const faults = [...this.fullLimits(robot, station).map(describeLimit), ...(verdict?.faults ?? [])]
      const detail = faults.length
        ? message('log.makes-way-against', { faults })
        : verdict?.unchecked
          ? message('log.makes-way-unchecked', { cause: verdict.unchecked })
          : message('log.makes-way')
      const distance = Math.round(100 * hops.reduce((sum, { link }) => sum + (link?.metres ?? 0), 0)) / 100
      const move = {
        ...choiceOf(robot, station),
        distance,
        ...(station.kind === 'charger' && { reason: 'idle' as const }),
      }
      const isSent = ledger.tryCommit(YARDMASTER, () => {
        ledger.log({ event: 'robot', ...move, outcome: 'makes-way', detail })
        orders.issue({ ...move, explanation: detail }, YARDMASTER.name, true)
      })
      hasSent ||= isSent
    }
    return hasSent
  }

  /** Has clingo judge the places that robots are about to be sent to. For a forbidden one, another is looked for. */
  async checkRules(controller: Controller | undefined): Promise<void> {
    const { ledger, rounds, adviser, planner } = this.parts
    if (!controller || this.isChecking || !ledger.config.site.rules?.trim()) return
    this.isChecking = true
    try {
      for (const { robot, station } of this.wanted(controller)) {
        if (!this.hasRulesFor(station) || this.verdictOn(robot, station)) continue
        const { configVersion } = ledger
        const found = await checkSiteRules([adviser, planner], rounds.scenario(), [choiceOf(robot, station)], true)
        if (configVersion !== ledger.configVersion) return
        this.verdicts.set(JSON.stringify([robot, station.id]), { ...found, at: ledger.now() })
        if (found.faults.length) controller.reconsider(robot)
      }
    } finally {
      this.isChecking = false
    }
  }

  private wanted(controller: Controller): ReturnType<Controller['inTheWay']> {
    const { ledger, fleet } = this.parts
    return controller.inTheWay().filter(({ robot }) => !ledger.orders.has(robot) && !fleet.refusal(ledger.robot(robot)))
  }

  /** The rules know no move that ends at a transfer station without a task. */
  private hasRulesFor({ kind }: Station): boolean {
    return kind !== 'transfer' && !!this.parts.ledger.config.site.rules?.trim()
  }

  private verdictOn(robot: string, station: Station): SiteRuleFinding | undefined {
    const verdict = this.verdicts.size ? this.verdicts.get(JSON.stringify([robot, station.id])) : undefined
    return verdict && Math.abs(this.parts.ledger.now() - verdict.at) < VERDICT_MS ? verdict : undefined
  }

  private fullLimits(robot: string, { zone }: Station): ZoneLimit[] {
    const { ledger } = this.parts
    const limits = (zone !== undefined && ledger.config.site.limits?.filter((limit) => limit.zone === zone)) || []
    return limits.filter((limit) => {
      const counted = this.countedBy(limit)
      return admits(limit, ledger.robots.get(robot)?.type) && counted.size - Number(counted.has(robot)) >= limit.max
    })
  }

  /** As in a round, a robot counts where its move leads, or else where it stands. */
  private countedBy(limit: ZoneLimit): Set<string> {
    const { robots, orders, stations, tasks } = this.parts.ledger
    if (!(this.counted ??= new Map()).has(limit)) {
      const inZone = [...robots.values()].filter(({ id, at, type }) => {
        const order = orders.get(id)
        const station = order ? (order.action === 'task' ? tasks.get(order.target)?.from : order.target) : at
        return admits(limit, type) && stations.get(station ?? '')?.zone === limit.zone
      })
      this.counted.set(limit, new Set(inZone.map(({ id }) => id)))
    }
    return this.counted.get(limit)!
  }
}

const describeLimit = ({ id, max, zone }: ZoneLimit): Message => message('traffic.zone-limit', { limit: id, max, zone })

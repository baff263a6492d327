import type { Standstill } from '@shared/api/reports'
import type { MessageCode } from '@shared/messages'
import type { LogRow, Order, RobotRecord } from '@shared/records'
import type { Period } from '@shared/site-time'
import type { LedgerView } from '../state/ledger'

const is = (row: LogRow, code: MessageCode): boolean => row.detail?.code === code

/** Read backwards from the present state, so that the log before the period need not be searched. */
function timesOutOfService({ outOfService }: RobotRecord, rows: LogRow[], now: number): Period[] {
  const spells: Period[] = []
  let to = outOfService ? now : undefined
  for (const row of rows.toReversed()) {
    if (is(row, 'log.in-service')) to = row.at
    if (!is(row, 'log.out-of-service') || to === undefined) continue
    spells.unshift({ from: row.at, to })
    to = undefined
  }
  return to === undefined ? spells : [{ from: -Infinity, to }, ...spells]
}

/** The times between a robot's orders, and where it stood. */
function gapsBetween(orders: Order[], { at }: RobotRecord, now: number): (Period & { station?: string })[] {
  return [undefined, ...orders].flatMap((last, index) => {
    const next = orders.at(index)
    if (last && last.endedAt === undefined) return []
    const reached = last?.outcome === 'done' && last.action !== 'task' ? last.destination : undefined
    return {
      from: last?.endedAt ?? -Infinity,
      to: next?.startedAt ?? now,
      station: next ? (next.origin ?? reached) : at,
    }
  })
}

function without<Span extends Period>(span: Span, holes: Period[]): Span[] {
  const edges = [span.from, ...holes.flatMap(({ from, to }) => [from, to]), span.to]
  return Array.from({ length: holes.length + 1 }, (_, index) => ({
    ...span,
    from: Math.max(span.from, edges[2 * index]),
    to: Math.min(span.to, edges[2 * index + 1]),
  }))
}

/** What these robots did in the period when they were not driving. `orders` are theirs in that period, oldest first. */
export function standstillsOf(ledger: LedgerView, robots: string[], period: Period, orders: Order[]): Standstill[] {
  const { store, config } = ledger
  const now = ledger.now()
  const filter = { from: period.from, to: now + 1, event: 'robot', timeZone: config.site.timeZone } as const
  const rowsOf = Map.groupBy(store.log.all(filter, Number.MAX_SAFE_INTEGER), ({ robot }) => robot)
  const ordersOf = Map.groupBy(orders, ({ robot }) => robot)
  const siteMadeAt = store.configs.versions().at(-1)!.savedAt

  return robots.flatMap((robot) => {
    const record = ledger.robots.get(robot)
    if (!record) return []
    const rows = rowsOf.get(robot) ?? []
    const { before = [], after = [] } = store.ordersAround(robot, period)
    const down = timesOutOfService(record, rows, now)
    const standing = gapsBetween([before, ordersOf.get(robot) ?? [], after].flat(), record, now)
      .flatMap((gap) => without(gap, down))
      .map((gap): Standstill => {
        const isCharger = ledger.stations.get(gap.station ?? '')?.kind === 'charger'
        return { ...gap, robot, kind: isCharger ? 'on-charger' : 'idle' }
      })
    const start = Math.max(period.from, rows.find((row) => is(row, 'log.robot-added'))?.at ?? siteMadeAt)
    return [...standing, ...down.map((spell): Standstill => ({ ...spell, robot, kind: 'out-of-service' }))]
      .map((each) => ({ ...each, from: Math.max(each.from, start), to: Math.min(each.to, period.to) }))
      .filter(({ from, to }) => from < to)
  })
}

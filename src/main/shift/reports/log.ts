import type { LogPage, LogQuery, ReportKind, StepPage } from '@shared/api/reports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { LogReport } from '@shared/records'
import type { Config } from '@shared/scenario'
import { periodOf, type Period } from '@shared/site-time'
import type { LogFilter } from '../../store/log-store'
import type { StoredSite } from '../../store/site-store'
import { briefingOf, storedPresent, type Present } from './briefing'
import { deviates, stepRows, stepTotals } from './schedule-log'

export function periodAsked({ site, operations }: Config, { day, shift }: Pick<LogQuery, 'day' | 'shift'>): Period {
  const hours = operations.shifts.find(({ name }) => name === shift)
  if (shift !== undefined && !hours) {
    const known = operations.shifts.map(({ name }) => name).join(', ') || message('log.none')
    throw new UserError(message('report.unknown-shift', { shift, known }), 'not-found')
  }
  return periodOf(day, site.timeZone, hours)
}

function filterOf(config: Config, query: LogQuery): LogFilter {
  return { ...query, ...periodAsked(config, query), timeZone: config.site.timeZone }
}

export function logPage(
  store: StoredSite,
  config: Config,
  query: LogQuery & { offset: number; limit: number },
): LogPage {
  const filter = filterOf(config, query)
  return {
    from: filter.from,
    to: filter.to,
    rows: store.log.page(filter, query.offset, query.limit),
    matching: store.log.count(filter),
    totals: store.log.totals(filter),
  }
}

export function stepPage(
  store: StoredSite,
  config: Config,
  query: LogQuery & { offset: number; limit: number; deviations?: boolean },
): StepPage {
  const period = periodAsked(config, query)
  const all = stepRows(store, period)
  const words = query.search?.toLowerCase().split(/\s+/) ?? []
  const matching = all.filter((row) => {
    const text = [row.robot, row.target, row.from, row.to, row.approvedBy].join('\n').toLowerCase()
    return words.every((word) => text.includes(word)) && (!query.deviations || deviates(row))
  })
  const { past = [], ahead = [] } = Object.groupBy(matching, ({ outcome }) =>
    outcome === 'planned' ? 'ahead' : 'past',
  )
  const rows = [...past.reverse(), ...ahead].slice(query.offset, query.offset + query.limit)
  return { ...period, rows, matching: matching.length, totals: stepTotals(all) }
}

/** Rows that are logged while the report is being written are left out, so that they agree with its totals. */
export function logReport(
  store: StoredSite,
  config: Config,
  query: LogQuery & { report?: ReportKind },
  present?: Present,
): LogReport {
  const filter = filterOf(config, query)
  const { totals, lastId } = store.log.soFar(filter)
  const steps = query.report === 'schedule' ? stepRows(store, periodAsked(config, query)) : undefined
  return {
    site: config.site.name,
    timeZone: filter.timeZone,
    simulated: store.simulated,
    day: query.day,
    shift: query.shift,
    from: filter.from,
    to: filter.to,
    totals,
    activeAlarms: store
      .alarms()
      .filter(({ raisedAt, clearedAt }) => raisedAt < filter.to && clearedAt === undefined)
      .sort((a, b) => a.raisedAt - b.raisedAt),
    rows: () => store.log.all(filter, lastId),
    briefing: () => briefingOf(store, config, filter, present ?? storedPresent(store)),
    schedule: steps && { rows: steps, totals: stepTotals(steps) },
  }
}

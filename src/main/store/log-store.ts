import type { LogQuery } from '@shared/api/reports'
import type { LogRow, LogTotals } from '@shared/records'
import { timeWithOffset, type Period } from '@shared/site-time'
import type { Sql } from './sql'

export type LogEntry = Omit<LogRow, 'id' | 'time'>
export type LogFilter = Period & Pick<LogQuery, 'event' | 'decision' | 'search'> & { timeZone: string }

const ROWS_AT_ONCE = 1_000

const COLUMNS =
  'at, event, robot, action, target, reason, distance, decision, approval, operator, outcome, detail, snapshot'

const MATCHES = `site = @site AND at >= @from AND at < @to
  AND (@event IS NULL OR event = @event)
  AND (@decision IS NULL OR decision = @decision)
  AND (@search IS NULL OR log_row_holds(@search, robot, action, target, reason, operator, detail))`

function toRow(stored: Record<string, unknown>, timeZone: string): LogRow {
  const row: Record<string, unknown> = { time: timeWithOffset(stored.at as number, timeZone) }
  for (const column in stored) if (stored[column] !== null) row[column] = stored[column]
  if (typeof row.detail === 'string') row.detail = JSON.parse(row.detail)
  return row as unknown as LogRow
}

/** A site's log, which can only grow. */
export class LogStore {
  constructor(
    private readonly sql: Sql,
    private readonly site: number,
  ) {}

  append(entry: LogEntry): void {
    this.sql.run(
      `INSERT INTO log (site, ${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      this.site,
      entry.at,
      entry.event,
      entry.robot,
      entry.action,
      entry.target,
      entry.reason,
      entry.distance,
      entry.decision,
      entry.approval,
      entry.operator,
      entry.outcome,
      entry.detail && JSON.stringify(entry.detail),
      entry.snapshot,
    )
  }

  count(filter: LogFilter): number {
    const query = `SELECT count(*) AS count FROM log WHERE ${MATCHES}`
    return this.sql.row<{ count: number }>(query, this.parameters(filter))!.count
  }

  /** The newest first. */
  page(filter: LogFilter, offset: number, limit: number): LogRow[] {
    return this.read(filter, 'ORDER BY at DESC, id DESC LIMIT @limit OFFSET @offset', { offset, limit })
  }

  /** The totals and the last row that they count, at one moment: another process may be writing. */
  soFar(period: Period): { totals: LogTotals; lastId: number } {
    return this.sql.transaction(() => ({ totals: this.totals(period), lastId: this.lastId() }))
  }

  private lastId(): number {
    return this.sql.row<{ id: number }>('SELECT coalesce(max(id), 0) AS id FROM log')!.id
  }

  /** The oldest first, up to the row `lastId`. Read in batches, since an open cursor would block every write. */
  *all(filter: LogFilter, lastId: number): Iterable<LogRow> {
    const rest = 'AND (at > @from OR id > @after) AND id <= @lastId ORDER BY at, id LIMIT @limit'
    for (let from = filter.from, after = 0; ;) {
      const rows = this.read({ ...filter, from }, rest, { after, lastId, limit: ROWS_AT_ONCE })
      yield* rows
      if (rows.length < ROWS_AT_ONCE) return
      ;({ at: from, id: after } = rows[ROWS_AT_ONCE - 1])
    }
  }

  robotsDecidedOn({ from, to }: Period): string[] {
    const query = "SELECT DISTINCT robot FROM log WHERE site = ? AND at >= ? AND at < ? AND event = 'decision'"
    return this.sql.rows<{ robot: string }>(query, this.site, from, to).map(({ robot }) => robot)
  }

  /** The ids of the tasks that were delivered in the period. */
  deliveries({ from, to }: Period): string[] {
    const query =
      "SELECT target FROM log WHERE site = ? AND at >= ? AND at < ? AND event = 'job' AND outcome = 'delivered'"
    return this.sql.rows<{ target: string }>(query, this.site, from, to).map(({ target }) => target)
  }

  totals({ from, to }: Period): LogTotals {
    return this.sql.row<LogTotals>(
      `SELECT count(*) FILTER (WHERE decision = 'approved') AS approved,
              count(*) FILTER (WHERE decision = 'overridden') AS overridden,
              count(*) FILTER (WHERE decision = 'rejected') AS rejected,
              count(*) FILTER (WHERE event = 'job' AND outcome = 'delivered') AS delivered,
              count(*) FILTER (WHERE event = 'alarm' AND outcome = 'raised') AS alarms,
              round(total(distance) FILTER (WHERE decision IN ('approved', 'overridden')), 2) AS metres
       FROM log WHERE site = ? AND at >= ? AND at < ?`,
      this.site,
      from,
      to,
    )!
  }

  private parameters({ from, to, event, decision, search }: LogFilter): object {
    return { site: this.site, from, to, event, decision, search: search || undefined }
  }

  private read(filter: LogFilter, rest: string, more: object): LogRow[] {
    const query = `SELECT id, ${COLUMNS} FROM log WHERE ${MATCHES} ${rest}`
    const rows = this.sql.rows<Record<string, unknown>>(query, { ...this.parameters(filter), ...more })
    return rows.map((row) => toRow(row, filter.timeZone))
  }
}

import type { ExpectedTimes } from '@shared/api/schedule'
import type { Alarm, TaskRecord } from '@shared/records'
import type { Sql } from './sql'

export type PlantEvent =
  | { kind: 'task'; task: TaskRecord }
  | { kind: 'expected'; task: string; times?: ExpectedTimes }
  | { kind: 'alarm'; alarm: Alarm; change: string }

export const EVENTS_KEPT = 200_000

/** What has happened on a site, for other systems to follow. Ids rise across all sites. */
export class EventStore {
  constructor(
    private readonly sql: Sql,
    private readonly site: number,
  ) {}

  append(event: PlantEvent): void {
    this.sql.run('INSERT INTO events (site, record) VALUES (?, ?)', this.site, JSON.stringify(event))
  }

  after(id: number, most: number): (PlantEvent & { id: number })[] {
    return this.sql
      .rows<{ id: number; record: string }>(
        'SELECT id, record FROM events WHERE id > ? AND site = ? ORDER BY id LIMIT ?',
        id,
        this.site,
        most,
      )
      .map((row) => ({ id: row.id, ...(JSON.parse(row.record) as PlantEvent) }))
  }

  lastId(): number {
    return this.sql.row<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'events'")?.seq ?? 0
  }

  /** Whether every event after this one is still kept. */
  reachesBackTo(id: number): boolean {
    const last = this.lastId()
    const first = this.sql.row<{ id: number | null }>('SELECT min(id) AS id FROM events')!.id ?? last + 1
    return id >= first - 1 && id <= last
  }

  expire(): void {
    this.sql.run('DELETE FROM events WHERE id <= ?', this.lastId() - EVENTS_KEPT)
  }
}

/** After a restore, readers know of events that have not happened. New ids lie beyond all of theirs, so that they are told. */
export function restartEvents(sql: Sql, now: number): void {
  sql.run('DELETE FROM events')
  sql.run("DELETE FROM sqlite_sequence WHERE name = 'events'")
  sql.run("INSERT INTO sqlite_sequence VALUES ('events', CAST(? AS INTEGER))", 1_000 * now)
}

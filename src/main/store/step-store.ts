import type { StepRecord } from '@shared/records'
import type { Period } from '@shared/site-time'
import type { Sql } from './sql'

/** A site's steps: those that wait for their turn, and plan against fact for all others. */
export class StepStore {
  constructor(
    private readonly sql: Sql,
    private readonly site: number,
  ) {}

  open(): StepRecord[] {
    return this.sql.records('SELECT record FROM steps INDEXED BY open_steps WHERE site = ? AND is_open', this.site)
  }

  /** Those that set off in the period, or were to. The earliest first. */
  during({ from, to }: Period): StepRecord[] {
    // `export` reads an older database as it is.
    if (!this.sql.row("SELECT 1 FROM sqlite_schema WHERE name = 'steps'")) return []
    const query = 'SELECT record FROM steps WHERE site = ? AND at >= ? AND at < ? ORDER BY at, number'
    return this.sql.records(query, this.site, from, to)
  }

  put(step: StepRecord): void {
    this.sql.run(
      `INSERT INTO steps (id, site, at, is_open, record) VALUES (?, ?, ?, ?, ?)
       ON CONFLICT (id) DO UPDATE SET at = excluded.at, is_open = excluded.is_open, record = excluded.record`,
      step.id,
      this.site,
      Math.round(step.actualStart ?? step.plannedStart),
      Number(step.outcome === undefined),
      JSON.stringify(step),
    )
  }

  remove(id: string): void {
    this.sql.run('DELETE FROM steps WHERE id = ?', id)
  }
}

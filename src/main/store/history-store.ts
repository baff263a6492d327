import type { Snapshot } from '@shared/api/reports'
import type { Sample } from '@shared/records'
import type { Period } from '@shared/site-time'
import type { ConfigStore } from './config-store'
import { pack, unpack, type Sql } from './sql'

/** Bounds the pause that a backlog of old snapshots can cause. */
const EXPIRED_AT_ONCE = 500

/** A site's snapshots and minute samples. */
export class HistoryStore {
  constructor(
    private readonly sql: Sql,
    private readonly site: number,
    private readonly configs: ConfigStore,
  ) {}

  /** The layout and settings are stored by their version only. */
  addSnapshot({ scenario, ...plan }: Snapshot, configVersion: number): number {
    const { site, settings, ...state } = scenario
    return this.sql.run(
      'INSERT INTO snapshots (site, at, config_version, gzip) VALUES (?, ?, ?, ?)',
      this.site,
      Date.parse(scenario.now),
      configVersion,
      pack(JSON.stringify({ ...plan, scenario: state })),
    )
  }

  snapshot(id: number): Snapshot | undefined {
    const row = this.sql.row<{ version: number; gzip: Buffer }>(
      'SELECT config_version AS version, gzip FROM snapshots WHERE site = ? AND id = ?',
      this.site,
      id,
    )
    if (!row) return undefined
    const snapshot = unpack<Snapshot>(row.gzip)
    const { site, settings } = this.configs.version(row.version)!
    return { ...snapshot, scenario: { ...snapshot.scenario, site, settings } }
  }

  expireSnapshots(before: number): void {
    this.sql.run(
      'DELETE FROM snapshots WHERE id IN (SELECT id FROM snapshots WHERE site = ? AND at < ? LIMIT ?)',
      this.site,
      before,
      EXPIRED_AT_ONCE,
    )
  }

  addSample(sample: Sample): void {
    this.sql.run('REPLACE INTO samples VALUES (?, ?, ?)', this.site, sample.at, JSON.stringify(sample))
  }

  samples({ from, to }: Period): Sample[] {
    const query = 'SELECT record FROM samples WHERE site = ? AND at >= ? AND at < ? ORDER BY at'
    return this.sql.records(query, this.site, from, to)
  }
}

import type { Database } from 'better-sqlite3'
import type { SiteSummary } from '@shared/api/sites'
import type { SiteMemory } from '@shared/records'
import { SiteStore } from './site-store'
import { Sql } from './sql'

/** A database: its sites, and the preferences that hold for all of them. */
export class Store {
  readonly sql: Sql

  constructor(db: Database) {
    this.sql = new Sql(db)
  }

  preference<Value>(key: string): Value | undefined {
    return this.sql.records<Value>('SELECT value AS record FROM preferences WHERE key = ?', key)[0]
  }

  setPreference(key: string, value: unknown): void {
    this.sql.transaction(() => this.sql.run('REPLACE INTO preferences VALUES (?, ?)', key, JSON.stringify(value)))
  }

  sites(): SiteSummary[] {
    const current = this.preference<number>('currentSite')
    const rows = this.sql.rows<{ id: number; name: string; simulated: number; robots: number }>(
      `SELECT id, simulated,
         (SELECT name FROM configs WHERE site = sites.id ORDER BY version DESC LIMIT 1) AS name,
         (SELECT count(*) FROM robots WHERE site = sites.id) AS robots
       FROM sites ORDER BY id`,
    )
    const archived = this.archivedSites()
    return rows.map((row) => ({
      ...row,
      simulated: row.simulated === 1,
      current: row.id === current,
      archived: archived.includes(row.id) && row.id !== current,
    }))
  }

  /** A site is never deleted, since its log is never shortened. An archived one is only left out of sight. */
  setArchived(site: number, archived: boolean): void {
    const others = this.archivedSites().filter((id) => id !== site)
    this.setPreference('archivedSites', archived ? [...others, site] : others)
  }

  site(id: number): SiteStore | undefined {
    const row = this.sql.row<{ simulated: number }>('SELECT simulated FROM sites WHERE id = ?', id)
    return row && new SiteStore(this.sql, id, row.simulated === 1)
  }

  siteFrom(source: string): SiteStore | undefined {
    const row = this.sql.row<{ id: number }>('SELECT id FROM sites WHERE source = ?', source)
    return row && this.site(row.id)
  }

  currentSite(): SiteStore | undefined {
    const id = this.preference<number>('currentSite')
    return id === undefined ? undefined : this.site(id)
  }

  makeCurrent(site: SiteStore): void {
    this.setPreference('currentSite', site.id)
  }

  addSite(memory: SiteMemory, simulated: boolean, source?: string): SiteStore {
    const insert = 'INSERT INTO sites (simulated, source, record) VALUES (?, ?, ?)'
    return new SiteStore(this.sql, this.sql.run(insert, Number(simulated), source, JSON.stringify(memory)), simulated)
  }

  close(): void {
    this.sql.db.close()
  }

  private archivedSites(): number[] {
    return this.preference<number[]>('archivedSites') ?? []
  }
}

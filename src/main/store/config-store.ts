import { hash } from 'node:crypto'
import type { ConfigVersion } from '@shared/api/sites'
import type { Message } from '@shared/messages'
import { operationsSchema } from '@shared/operations'
import type { Config } from '@shared/scenario'
import { settingsSchema } from '@shared/settings'
import type { Site } from '@shared/site'
import { pack, unpack, type Sql } from './sql'

export interface VersionedConfig {
  version: number
  config: Config
}

interface ConfigRow {
  layout: string
  routes: string | null
  floor_plan: string | null
  settings: string
  operations: string
}

/** Every configuration that a site has had. */
export class ConfigStore {
  constructor(
    private readonly sql: Sql,
    private readonly site: number,
  ) {}

  latest(): VersionedConfig {
    const version = this.latestVersion()
    return { version, config: this.version(version)! }
  }

  version(version: number): Config | undefined {
    const row = this.sql.row<ConfigRow>('SELECT * FROM configs WHERE site = ? AND version = ?', this.site, version)
    if (!row) return undefined
    return {
      site: { ...this.blob<Site>(row.layout), ...(row.routes && { routes: this.blob(row.routes) }) },
      // Parsing fills in the defaults of settings that are newer than the row.
      settings: settingsSchema.parse(JSON.parse(row.settings)),
      operations: operationsSchema.parse(JSON.parse(row.operations)),
      ...(row.floor_plan && { floorPlan: this.blob(row.floor_plan) }),
    }
  }

  /** The newest first. */
  versions(): ConfigVersion[] {
    return this.sql
      .rows<Omit<ConfigVersion, 'changes'> & { changes: string }>(
        'SELECT version, saved_at AS savedAt, operator, changes FROM configs WHERE site = ? ORDER BY version DESC',
        this.site,
      )
      .map((row) => ({ ...row, changes: JSON.parse(row.changes) as Message[] }))
  }

  add(config: Config, { savedAt, operator, changes }: Omit<ConfigVersion, 'version'>): number {
    const version = this.latestVersion() + 1
    const { routes, ...layout } = config.site
    this.sql.run(
      'INSERT INTO configs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      this.site,
      version,
      savedAt,
      operator,
      JSON.stringify(changes),
      layout.name,
      this.putBlob(layout),
      routes && this.putBlob(routes),
      config.floorPlan && this.putBlob(config.floorPlan),
      JSON.stringify(config.settings),
      JSON.stringify(config.operations),
    )
    return version
  }

  private latestVersion(): number {
    const query = 'SELECT coalesce(max(version), 0) AS version FROM configs WHERE site = ?'
    return this.sql.row<{ version: number }>(query, this.site)!.version
  }

  private blob<Value>(digest: string): Value {
    return unpack(this.sql.row<{ gzip: Buffer }>('SELECT gzip FROM blobs WHERE digest = ?', digest)!.gzip)
  }

  private putBlob(value: object): string {
    const json = JSON.stringify(value)
    const digest = hash('sha256', json)
    if (!this.sql.row('SELECT 1 FROM blobs WHERE digest = ?', digest)) {
      this.sql.run('INSERT INTO blobs VALUES (?, ?)', digest, pack(json))
    }
    return digest
  }
}

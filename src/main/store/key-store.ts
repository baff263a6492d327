import { hash, randomBytes } from 'node:crypto'
import type { ApiKey } from '@shared/api/link'
import type { Sql } from './sql'

/** A key is 192 random bits, so a plain digest is as hard to reverse as a slow one. */
const digestOf = (key: string): string => hash('sha256', key)

/** The keys of the task API. Only their digests are stored. */
export class KeyStore {
  constructor(private readonly sql: Sql) {}

  list(site: number): ApiKey[] {
    return this.sql.rows(
      'SELECT id, name, created_at AS createdAt, created_by AS createdBy FROM api_keys WHERE site = ? ORDER BY id',
      site,
    )
  }

  /** Returns the new key. */
  add(site: number, { name, createdAt, createdBy }: Omit<ApiKey, 'id'>): string {
    const key = `ym_${randomBytes(24).toString('hex')}`
    const insert = 'INSERT INTO api_keys (site, name, sha256, created_at, created_by) VALUES (?, ?, ?, ?, ?)'
    this.sql.run(insert, site, name, digestOf(key), createdAt, createdBy)
    return key
  }

  find(key: string): { id: number; site: number; name: string } | undefined {
    return this.sql.row('SELECT id, site, name FROM api_keys WHERE sha256 = ?', digestOf(key))
  }

  remove(id: number): void {
    this.sql.run('DELETE FROM api_keys WHERE id = ?', id)
  }
}

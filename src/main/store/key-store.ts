import { hash, randomBytes } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import type { ApiKey } from '@shared/api/link'
import type { AccessStore } from './access-store'
import type { Sql } from './sql'

/** A key is 192 random bits, so a plain digest is as hard to reverse as a slow one. */
const digestOf = (key: string): string => hash('sha256', key)

const COLUMNS = 'id, name, created_at AS createdAt, created_by AS createdBy, read_only AS readOnly'

const withFlag = <Key extends ApiKey>(row: Key): Key => ({ ...row, readOnly: Boolean(row.readOnly) })

/** The keys of the task API. Only their digests are stored. */
export class KeyStore {
  constructor(private readonly sql: Sql) {}

  list(site: number): ApiKey[] {
    return this.sql.rows<ApiKey>(`SELECT ${COLUMNS} FROM api_keys WHERE site = ? ORDER BY id`, site).map(withFlag)
  }

  /** Returns the new key. */
  add(site: number, { name, createdAt, createdBy, readOnly }: Omit<ApiKey, 'id'>): string {
    const key = `ym_${randomBytes(24).toString('hex')}`
    const insert =
      'INSERT INTO api_keys (site, name, sha256, created_at, created_by, read_only) VALUES (?, ?, ?, ?, ?, ?)'
    this.sql.run(insert, site, name, digestOf(key), createdAt, createdBy, readOnly ? 1 : 0)
    return key
  }

  find(key: string): (ApiKey & { site: number }) | undefined {
    const query = `SELECT ${COLUMNS}, site FROM api_keys WHERE sha256 = ?`
    return this.sql.rows<ApiKey & { site: number }>(query, digestOf(key)).map(withFlag)[0]
  }

  /** It is noted outside the database too, so that no restore brings it back. */
  revoke(id: number, access: AccessStore): void {
    const key = this.sql.row<{ sha256: string }>('DELETE FROM api_keys WHERE id = ? RETURNING sha256', id)
    if (key) access.revokeKey(key.sha256)
  }

  /** For a restored backup. The first release noted no revocations, but a key that was issued and is gone was revoked. */
  dropRevoked(access: AccessStore, { lastId, valid }: IssuedKeys = { lastId: 0, valid: [] }): void {
    for (const { id, sha256 } of this.sql.rows<{ id: number; sha256: string }>('SELECT id, sha256 FROM api_keys')) {
      if (access.isRevoked(sha256) || (id <= lastId && !valid.includes(sha256))) this.revoke(id, access)
    }
  }
}

export interface IssuedKeys {
  lastId: number
  valid: unknown[]
}

export function issuedKeysOf(db: Database): IssuedKeys {
  const lastId = Number(db.prepare("SELECT seq FROM sqlite_sequence WHERE name = 'api_keys'").pluck().get() ?? 0)
  return { lastId, valid: lastId ? db.prepare('SELECT sha256 FROM api_keys').pluck().all() : [] }
}

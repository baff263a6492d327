import { chmodSync, closeSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import type { Account } from '@shared/api/access'
import type { Preferences } from '@shared/api/console'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { storageFailure } from './failures'
import { ACCESS_MIGRATIONS, formatOf, migrate } from './migrate'
import { Sql } from './sql'

export interface StoredAccount extends Account {
  passwordHash: string
  preferences: Preferences
}

export interface Session {
  sha256: string
  account: string
  /** The account's hash at the sign-in. Any new password has another, which ends the session. */
  passwordHash: string
  usedAt: number
}

export interface Unlogged {
  operator: string
  detail: Message
}

export const accessPath = (folder: string): string => join(folder, 'access.db')

const OWNER_ONLY = 0o600

const keyOf = (name: string): string => name.trim().normalize('NFKC').toLowerCase()

function open(folder: string): Database {
  const path = accessPath(folder)
  let db: Database | undefined
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    closeSync(openSync(path, 'a', OWNER_ONLY))
    chmodSync(path, OWNER_ONLY)
    db = new Sqlite(path)
    const [found, known] = [formatOf(db), ACCESS_MIGRATIONS.length]
    if (found > known) throw new UserError(message('store.newer', { path, found, known }), 'unavailable')
    db.pragma('secure_delete = ON')
    migrate(db, () => undefined, ACCESS_MIGRATIONS)
    return db
  } catch (error) {
    db?.close()
    throw error instanceof UserError ? error : accessFailure(error, path)
  }
}

function accessFailure(error: unknown, path: string): unknown {
  const isDamaged = /^SQLITE_(CORRUPT|NOTADB)/.test(String((error as { code?: unknown }).code))
  return isDamaged ? new UserError(message('access.damaged', { path }), 'unavailable') : storageFailure(error, path)
}

/**
 * Accounts, sign-ins and secrets, in a file of their own that only its owner can read. No backup holds it and no restore
 * replaces it. It takes no lock on the folder, so the `user` commands work beside a running console.
 */
export class AccessStore {
  readonly sql: Sql

  constructor(folder: string) {
    this.sql = new Sql(open(folder))
  }

  accounts(): StoredAccount[] {
    return this.sql.records('SELECT record FROM accounts ORDER BY key')
  }

  hasAccounts(): boolean {
    return this.sql.row('SELECT 1 FROM accounts') !== undefined
  }

  /** Whatever the case of its letters. */
  account(name: string): StoredAccount | undefined {
    return this.sql.records<StoredAccount>('SELECT record FROM accounts WHERE key = ?', keyOf(name))[0]
  }

  putAccount(account: StoredAccount): void {
    this.write('REPLACE INTO accounts VALUES (?, ?)', keyOf(account.name), JSON.stringify(account))
  }

  removeAccount(name: string): void {
    this.write('DELETE FROM accounts WHERE key = ?', keyOf(name))
  }

  sessions(): Session[] {
    return this.sql.records('SELECT record FROM sessions')
  }

  putSession(session: Session): void {
    this.write('REPLACE INTO sessions VALUES (?, ?)', session.sha256, JSON.stringify(session))
  }

  removeSession(sha256: string): void {
    this.write('DELETE FROM sessions WHERE sha256 = ?', sha256)
  }

  secret<Value>(name: string): Value | undefined {
    return this.sql.records<Value>('SELECT record FROM secrets WHERE name = ?', name)[0]
  }

  putSecret(name: string, value: object | undefined): void {
    if (value) this.write('REPLACE INTO secrets VALUES (?, ?)', name, JSON.stringify(value))
    else this.write('DELETE FROM secrets WHERE name = ?', name)
  }

  revokeKey(sha256: string): void {
    this.write('REPLACE INTO revoked_keys VALUES (?)', sha256)
  }

  isRevoked(sha256: string): boolean {
    return this.sql.row('SELECT 1 FROM revoked_keys WHERE sha256 = ?', sha256) !== undefined
  }

  addUnlogged(entry: Unlogged): void {
    this.write('INSERT INTO unlogged (record) VALUES (?)', JSON.stringify(entry))
  }

  /** Forgets each entry once `log` has taken it. */
  drainUnlogged(log: (entry: Unlogged) => void): void {
    for (const { id, record } of this.sql.rows<{ id: number; record: string }>('SELECT * FROM unlogged ORDER BY id')) {
      log(JSON.parse(record) as Unlogged)
      this.write('DELETE FROM unlogged WHERE id = ?', id)
    }
  }

  close(): void {
    this.sql.db.close()
  }

  private write(statement: string, ...values: unknown[]): void {
    this.sql.transaction(() => this.sql.run(statement, ...values))
  }
}

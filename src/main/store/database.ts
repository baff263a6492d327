import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { storageFailure } from './failures'
import { APPLICATION_ID, formatOf, migrate, MIGRATIONS } from './migrate'

export const databasePath = (folder: string): string => join(folder, 'yardmaster.db')

function refuseUnlessOurs(db: Database): void {
  const isEmpty = db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new UserError(message('store.foreign', { path: db.name }), 'unavailable')
  }
  const [found, known] = [formatOf(db), MIGRATIONS.length]
  if (found > known) throw new UserError(message('store.newer', { path: db.name, found, known }), 'unavailable')
}

/** A kill during the switch to WAL leaves a rollback journal, which only a connection that may write can undo. */
function undoInterruptedWrite(path: string): void {
  if (!existsSync(`${path}-journal`)) return
  const db = new Sqlite(path, { fileMustExist: true })
  try {
    formatOf(db)
  } finally {
    db.close()
  }
}

/** Opens a database without the means to change it. */
export function openToRead(path: string): Database {
  let db: Database | undefined
  try {
    undoInterruptedWrite(path)
    db = new Sqlite(path, { readonly: true, fileMustExist: true })
    refuseUnlessOurs(db)
    return db
  } catch (error) {
    db?.close()
    throw storageFailure(error, path)
  }
}

/** These grow with the years, and checking gigabytes of them would keep a console from starting for minutes. */
const HISTORY_TABLES = ['log', 'orders', 'steps', 'tasks', 'snapshots', 'samples']
const WHOLLY_CHECKED_BYTES = 512 * 2 ** 20

/** Refuses a database that is damaged, newer or not ours, and leaves it untouched. */
export function inspect(path: string, { withHistory = true } = {}): void {
  const db = openToRead(path)
  try {
    const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all() as string[]
    const working = tables.filter((name) => !HISTORY_TABLES.includes(name))
    // A number is how many faults to report of the whole file; a name checks that table.
    const checks = withHistory ? ['1'] : working.map((name) => `"${name.replaceAll('"', '""')}"`)
    for (const check of checks) {
      // The lines before the last only say which database is meant.
      const cause = (db.pragma(`quick_check(${check})`, { simple: true }) as string).split('\n').at(-1)!
      if (cause !== 'ok') throw new UserError(message('store.damaged', { path, cause }), 'unavailable')
    }
  } catch (error) {
    throw storageFailure(error, path)
  } finally {
    db.close()
  }
}

/** Opens or creates a database, and brings it to the present format with a backup before each step. */
export function openToWrite(path: string, backUp: (db: Database, format: number) => void): Database {
  if (existsSync(path)) inspect(path, { withHistory: statSync(path).size <= WHOLLY_CHECKED_BYTES })
  let opened: Database | undefined
  try {
    const db = (opened = new Sqlite(path))
    db.pragma('journal_mode = WAL')
    // A decision that was shown as done must outlast a power cut, not only a crash.
    db.pragma('synchronous = FULL')
    db.pragma('foreign_keys = ON')
    migrate(db, (format) => backUp(db, format))
    return db
  } catch (error) {
    opened?.close()
    throw storageFailure(error, path)
  }
}

/** A database that spills into a temporary file, so that memory stays flat, and that is gone when it closes. */
export function openScratch(): Database {
  const db = openToWrite('', () => undefined)
  db.pragma('journal_mode = MEMORY')
  db.pragma('synchronous = OFF')
  return db
}

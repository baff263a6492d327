import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { storageFailure } from './failures'

/** Long enough for a console that was killed a moment ago to be gone. */
const PATIENCE_MS = 2_000

/**
 * Keeps other consoles out of a data folder, and returns the way to let them in again.
 * The lock is SQLite's file lock, which the system drops however the process ends.
 */
export function lockFolder(folder: string): () => void {
  let lock: Database | undefined
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    lock = new Sqlite(join(folder, 'console.lock'), { timeout: PATIENCE_MS })
    lock.exec('BEGIN EXCLUSIVE')
    return () => void lock?.close()
  } catch (error) {
    lock?.close()
    if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw storageFailure(error, folder)
    throw new UserError(message('store.in-use', { path: folder }), 'conflict')
  }
}

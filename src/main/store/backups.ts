import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync } from 'node:fs'
import { readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import type { Backup } from '@shared/api/sites'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { databasePath, inspect } from './database'
import { storageFailure } from './failures'
import { holdsSecrets } from './link-secrets'

const DAILY_BACKUPS_KEPT = 7
const UNFINISHED = '.partial'

const stamp = (at: number): string => new Date(at).toISOString().replace(/[:.]/g, '-')

function renameDurably(from: string, to: string): void {
  const file = openSync(from, 'r+')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
  renameSync(from, to)
}

/** The files that SQLite keeps beside a database. */
const SIDE_FILES = ['-wal', '-shm', '-journal']
/** Those that may hold committed data, or the means to undo half a commit. */
const JOURNALS = ['-wal', '-journal']

function removeSideFiles(path: string): void {
  for (const suffix of SIDE_FILES) rmSync(path + suffix, { force: true })
}

function copyWithJournals(from: string, to: string): void {
  removeSideFiles(to)
  for (const suffix of ['', ...JOURNALS]) if (existsSync(from + suffix)) copyFileSync(from + suffix, to + suffix)
}

/** Moves what the journals hold into the database itself, so that the one file can be copied anywhere. */
function makeSingleFile(path: string): void {
  const db = new Sqlite(path, { fileMustExist: true })
  try {
    db.pragma('journal_mode = DELETE')
  } finally {
    db.close()
  }
  removeSideFiles(path)
}

/** Copies a database that is not open. One too damaged for SQLite to read keeps its journals beside it. */
function keepCopy(from: string, to: string): void {
  const copy = to + UNFINISHED
  copyWithJournals(from, copy)
  try {
    makeSingleFile(copy)
  } catch (error) {
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test((error as { code?: string }).code ?? '')) throw error
    copyWithJournals(from, copy)
    for (const suffix of JOURNALS) if (existsSync(copy + suffix)) renameDurably(copy + suffix, to + suffix)
    return renameDurably(copy, to)
  }
  renameDurably(copy, to)
  removeSideFiles(to)
}

/** The copies of the database in a data folder. A copy gets its name only once it is whole. */
export class Backups {
  private readonly folder: string

  constructor(private readonly dataFolder: string) {
    this.folder = join(dataFolder, 'backups')
  }

  /** The newest first. */
  list(): Backup[] {
    return this.files()
      .filter((name) => name.endsWith('.db'))
      .map((name) => {
        const { mtimeMs, size } = statSync(join(this.folder, name))
        return { name, madeAt: Math.round(mtimeMs), bytes: size }
      })
      .sort((a, b) => b.madeAt - a.madeAt)
  }

  holdsSecrets(name: string): boolean {
    return holdsSecrets(join(this.folder, name))
  }

  /** Copies in small steps, so that dispatch goes on meanwhile. */
  async make(db: Database, name: string): Promise<void> {
    const path = join(this.folder, name)
    try {
      mkdirSync(this.folder, { recursive: true })
      await db.backup(path + UNFINISHED)
      makeSingleFile(path + UNFINISHED)
      renameDurably(path + UNFINISHED, path)
    } catch (error) {
      this.discardUnfinished()
      throw storageFailure(error, path)
    }
  }

  makeStamped(db: Database, label: string, now: number): Promise<void> {
    return this.make(db, `${label}-${stamp(now)}.db`)
  }

  async makeDaily(db: Database, day: string): Promise<void> {
    const name = `daily-${day}.db`
    if (existsSync(join(this.folder, name))) return
    await this.make(db, name)
    const daily = this.files().filter((file) => /^daily-.*\.db$/.test(file) && file !== name)
    for (const old of daily.sort().slice(0, 1 - DAILY_BACKUPS_KEPT)) rmSync(join(this.folder, old))
  }

  makeBeforeMigration(db: Database, format: number, now: number): void {
    const path = join(this.folder, `format-${format}-${stamp(now)}.db`)
    mkdirSync(this.folder, { recursive: true })
    db.prepare('VACUUM INTO ?').run(path + UNFINISHED)
    renameDurably(path + UNFINISHED, path)
  }

  /** Makes one file of each backup that lies beside a journal, as some that earlier releases made do. */
  foldInJournals(): void {
    for (const { name, madeAt } of this.list()) {
      const path = join(this.folder, name)
      if (!JOURNALS.some((suffix) => existsSync(path + suffix))) continue
      try {
        keepCopy(path, path)
        utimesSync(path, new Date(madeAt), new Date(madeAt))
      } catch {
        // A restore reads the journal too, so a full disk here loses nothing.
        this.discardUnfinished()
      }
    }
  }

  /** Removes what a crash or a full disk left half written. */
  discardUnfinished(): void {
    for (const file of this.files()) if (file.includes(UNFINISHED)) rmSync(join(this.folder, file), { force: true })
  }

  /**
   * Checks a backup, and returns the step that puts it in the database's place, to be taken once that is closed.
   * The database that it replaces is moved among the backups, even if it is damaged.
   * `amend` changes the copy first, so that no crash can leave a restored database without that change.
   */
  prepareRestore(name: string, now: number, amend: (copy: string) => void): () => void {
    if (!this.list().some((backup) => backup.name === name)) {
      throw new UserError(message('store.unknown-backup', { name }), 'not-found')
    }
    const database = databasePath(this.dataFolder)
    const copy = join(this.folder, `restoring${UNFINISHED}`)
    try {
      copyWithJournals(join(this.folder, name), copy)
      inspect(copy)
      amend(copy)
      makeSingleFile(copy)
    } catch (error) {
      this.discardUnfinished()
      throw error instanceof UserError
        ? new UserError(message('store.bad-backup', { name, cause: error.detail }))
        : storageFailure(error, copy)
    }
    return () => {
      // Copied, not moved, so that no moment is without a database.
      if (existsSync(database)) keepCopy(database, join(this.folder, `before-restore-${stamp(now)}.db`))
      removeSideFiles(database)
      renameDurably(copy, database)
      this.discardUnfinished()
    }
  }

  private files(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder) : []
  }
}

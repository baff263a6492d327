import type { Backup } from '@shared/api/sites'
import type { Caller } from '../access/caller'
import { Backups } from '../store/backups'
import { databasePath, openToWrite } from '../store/database'
import { storageFailure } from '../store/failures'
import { lockFolder } from '../store/folder-lock'
import { Store } from '../store/store'
import { prepareRestore } from './restore'

/** A data folder that this process alone may write: its database and its backups. */
export class DataFolder {
  store: Store
  private readonly backups: Backups
  private readonly unlock: () => void
  /** Backups take turns, and the database stays open until the last has ended. */
  private backingUp: Promise<unknown> = Promise.resolve()

  constructor(
    readonly path: string,
    private readonly now: () => number,
  ) {
    this.unlock = lockFolder(path)
    this.backups = new Backups(path)
    try {
      this.backups.discardUnfinished()
      this.backups.foldInJournals()
      this.store = this.openStore()
    } catch (error) {
      this.unlock()
      throw storageFailure(error, path)
    }
  }

  listBackups(): Backup[] {
    return this.backups.list()
  }

  backUp(): Promise<void> {
    return this.inTurn(() => this.backups.makeStamped(this.store.sql.db, 'manual', this.now()))
  }

  /** Does nothing if the day has its backup. */
  backUpDay(day: string): Promise<void> {
    return this.inTurn(() => this.backups.makeDaily(this.store.sql.db, day))
  }

  /** Calls `letGo` once the backup has proved sound. After that, the old `store` is closed whatever happens. */
  restore(caller: Caller, name: string, letGo: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      const swap = prepareRestore(this.backups, caller, name, this.now())
      await letGo()
      this.store.close()
      try {
        swap()
      } catch (error) {
        throw storageFailure(error, this.path)
      } finally {
        this.store = this.openStore()
      }
    })
  }

  async close(): Promise<void> {
    await this.backingUp
    this.store.close()
    this.unlock()
  }

  private openStore(): Store {
    const db = openToWrite(databasePath(this.path), (old, format) =>
      this.backups.makeBeforeMigration(old, format, this.now()),
    )
    return new Store(db)
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.backingUp.then(work)
    this.backingUp = done.catch(() => undefined)
    return done
  }
}

import type { Backup } from '@shared/api/sites'
import type { Caller } from '../access/caller'
import { AccessStore } from '../store/access-store'
import { Backups } from '../store/backups'
import { databasePath, openToWrite } from '../store/database'
import { storageFailure } from '../store/failures'
import { lockFolder } from '../store/folder-lock'
import { moveSecretsOut } from '../store/link-secrets'
import { Store } from '../store/store'
import { prepareRestore } from './restore'

/** A data folder that this process alone may write: its database, its backups and its secrets. */
export class DataFolder {
  store: Store
  readonly access: AccessStore
  /** Its database had an earlier format when it was opened. */
  isUpgraded = false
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
    let access: AccessStore | undefined
    try {
      this.access = access = new AccessStore(path)
      this.backups.discardUnfinished()
      this.backups.foldInJournals()
      this.store = this.openStore()
    } catch (error) {
      access?.close()
      this.unlock()
      throw storageFailure(error, path)
    }
  }

  listBackups(): Backup[] {
    return this.backups.list().map((backup) => ({ ...backup, holdsSecrets: this.backups.holdsSecrets(backup.name) }))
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
      const swap = prepareRestore(this.path, this.access, caller, name, this.now())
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
    this.access.close()
    this.unlock()
  }

  private openStore(): Store {
    const db = openToWrite(databasePath(this.path), (old, format) => {
      this.isUpgraded = true
      moveSecretsOut(old, this.access)
      this.backups.makeBeforeMigration(old, format, this.now())
    })
    return new Store(db)
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.backingUp.then(work)
    this.backingUp = done.catch(() => undefined)
    return done
  }
}

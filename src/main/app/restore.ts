import Sqlite, { type Database } from 'better-sqlite3'
import { message } from '@shared/messages'
import type { Caller } from '../access/caller'
import type { AccessStore } from '../store/access-store'
import { Backups } from '../store/backups'
import { databasePath, inspect, openToWrite } from '../store/database'
import { restartEvents } from '../store/event-store'
import { issuedKeysOf, KeyStore, type IssuedKeys } from '../store/key-store'
import { moveSecretsOut } from '../store/link-secrets'
import { Store } from '../store/store'

/** The database that is being replaced becomes a new backup, so its secrets must go first. It may be damaged or gone. */
function retire(path: string, access: AccessStore): IssuedKeys | undefined {
  let db: Database | undefined
  try {
    inspect(path, { withHistory: false })
    db = new Sqlite(path, { fileMustExist: true })
    const keys = issuedKeysOf(db)
    moveSecretsOut(db, access)
    return keys
  } catch {
    return undefined
  } finally {
    db?.close()
  }
}

/**
 * Checks a backup, and returns the step that puts it in the closed database's place.
 * The plant has moved on since the backup, so every site comes back on hold until a person has looked.
 */
export function prepareRestore(
  folder: string,
  access: AccessStore,
  caller: Caller,
  name: string,
  now: number,
): () => void {
  return new Backups(folder).prepareRestore(name, now, (copy) => {
    const keys = retire(databasePath(folder), access)
    // The backup itself is what a migration of its copy can fall back on.
    const store = new Store(openToWrite(copy, (old) => moveSecretsOut(old, access)))
    try {
      store.sql.transaction(() => {
        new KeyStore(store.sql).dropRevoked(access, keys)
        restartEvents(store.sql, now)
        for (const { id } of store.sites()) {
          const site = store.site(id)!
          const memory = site.memory()
          const row = { at: site.simulated ? Math.max(now, memory.clock) : now, operator: caller.name }
          site.putMemory({ ...memory, held: true })
          if (!memory.held) site.log.append({ ...row, event: 'dispatch', detail: message('log.held') })
          site.log.append({ ...row, event: 'setting', detail: message('log.restored', { name }) })
        }
      })
    } finally {
      store.close()
    }
  })
}

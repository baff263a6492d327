import { message } from '@shared/messages'
import type { Caller } from '../access/caller'
import type { Backups } from '../store/backups'
import { openToWrite } from '../store/database'
import { Store } from '../store/store'

/**
 * Checks a backup, and returns the step that puts it in the closed database's place.
 * The plant has moved on since the backup, so every site comes back on hold until a person has looked.
 */
export function prepareRestore(backups: Backups, caller: Caller, name: string, now: number): () => void {
  return backups.prepareRestore(name, now, (copy) => {
    // The backup itself is what a migration of its copy can fall back on.
    const store = new Store(openToWrite(copy, () => undefined))
    try {
      store.sql.transaction(() => {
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

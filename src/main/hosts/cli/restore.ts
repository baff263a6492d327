import { AccessStore } from '../../store/access-store'
import { Backups } from '../../store/backups'
import { lockFolder } from '../../store/folder-lock'
import { person } from '../../access/caller'
import { prepareRestore } from '../../app/restore'
import { dataFolderOf, systemUser } from '../machine'

/** Lists the backups or restores one. That works whatever state the present database is in. */
export async function restore(name: string | undefined, options: { data?: string }): Promise<void> {
  const path = dataFolderOf(options.data)
  const backups = new Backups(path)
  if (name === undefined) {
    const lines = backups.list().map(({ name, madeAt }) => `${new Date(madeAt).toISOString()}  ${name}`)
    return console.log(lines.join('\n') || `There are no backups in ${path}.`)
  }
  const unlock = lockFolder(path)
  let access: AccessStore | undefined
  try {
    access = new AccessStore(path)
    prepareRestore(path, access, person(systemUser()), name, Date.now())()
  } finally {
    access?.close()
    unlock()
  }
  console.log(`Restored ${name}. Dispatch is on hold until a supervisor resumes it.`)
}

import { Backups } from '../../store/backups'
import { lockFolder } from '../../store/folder-lock'
import { person } from '../../access/caller'
import { prepareRestore } from '../../app/restore'
import { dataFolderOf, systemUser } from '../machine'

/** Lists the backups or restores one. It never opens the present database, which may be the damaged one. */
export async function restore(name: string | undefined, options: { data?: string }): Promise<void> {
  const path = dataFolderOf(options.data)
  const backups = new Backups(path)
  if (name === undefined) {
    const lines = backups.list().map(({ name, madeAt }) => `${new Date(madeAt).toISOString()}  ${name}`)
    return console.log(lines.join('\n') || `There are no backups in ${path}.`)
  }
  const unlock = lockFolder(path)
  try {
    prepareRestore(backups, person(systemUser()), name, Date.now())()
  } finally {
    unlock()
  }
  console.log(`Restored ${name}. Dispatch is on hold until a supervisor resumes it.`)
}

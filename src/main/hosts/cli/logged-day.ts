import { existsSync } from 'node:fs'
import { UserError } from '@shared/errors'
import { day as daySchema } from '@shared/fields'
import { message } from '@shared/messages'
import { databasePath, openToRead } from '../../store/database'
import { storageFailure } from '../../store/failures'
import { formatOf } from '../../store/migrate'
import type { SiteStore } from '../../store/site-store'
import { Store } from '../../store/store'
import { dataFolderOf } from '../machine'

/** Opens the current site for reading a day of its log. It takes no lock, so it works beside a running console. */
export async function withLoggedDay<Result>(
  data: string | undefined,
  day: string,
  read: (site: SiteStore) => Result | Promise<Result>,
): Promise<Result> {
  if (!daySchema.safeParse(day).success) throw new UserError(message('host.not-a-day', { day }))
  const folder = dataFolderOf(data)
  const path = databasePath(folder)
  const noLog = new UserError(message('host.no-log', { path: folder }), 'not-found')
  if (!existsSync(path)) throw noLog
  const store = new Store(openToRead(path))
  try {
    const site = formatOf(store.sql.db) ? store.currentSite() : undefined
    if (!site) throw noLog
    return await read(site)
  } catch (error) {
    throw storageFailure(error, path)
  } finally {
    store.close()
  }
}

import { join } from 'node:path'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { Backups } from '../../store/backups'
import { databasePath } from '../../store/database'
import { restore } from '../cli/restore'
import { Dialogs } from './dialogs'
import { systemLanguage } from './language'

const MOST_OFFERED = 3

export const isDamage = (error: unknown): boolean =>
  error instanceof UserError && ['store.damaged', 'store.foreign'].includes(error.detail.code)

/** Offers the newest backups in place of a damaged database. Resolves to whether one was restored. */
export async function offerBackups(dataFolder: string): Promise<boolean> {
  const clock = new Intl.DateTimeFormat(systemLanguage() === 'de' ? 'de' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  })
  const place = { path: databasePath(dataFolder), backups: join(dataFolder, 'backups') }
  let backups = new Backups(dataFolder).list()
  let failures: Message[] = []
  for (;;) {
    const offered = backups.slice(0, MOST_OFFERED)
    const button = await new Dialogs(systemLanguage).ask({
      type: 'error',
      text: message('start.damaged'),
      details: [...failures, message(offered.length ? 'start.offer' : 'start.no-backup', place)],
      buttons: ['quit.go', ...offered.map(({ madeAt }) => message('start.restore', { time: clock.format(madeAt) }))],
    })
    if (button === 0) return false
    const chosen = offered[button - 1]
    try {
      await restore(chosen.name, { data: dataFolder })
      return true
    } catch (error) {
      failures = [detailOf(error)]
      backups = backups.filter((backup) => backup !== chosen)
    }
  }
}

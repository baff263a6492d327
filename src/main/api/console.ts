import type { consoleMethods } from '@shared/api/console'
import { version } from '../../../package.json'
import type { Handlers } from './handlers'

/** Short enough for a screen to notice soon that its answers have stopped. */
const WATCH_PATIENCE_MS = 5_000

export const consoleHandlers: Handlers<typeof consoleMethods> = {
  'console.watch': async ({ after }, { core }) => {
    await core.changes.after(after, WATCH_PATIENCE_MS)
    return core.state()
  },
  'console.changes': async ({ picture }, { core }) => {
    const known = core.pictures.take(picture)
    await core.changes.after(known?.revision, WATCH_PATIENCE_MS)
    return core.pictures.update(known, core.state())
  },
  'console.signOn': ({ operator }, { core }) => core.signOn(operator),
  'console.prefer': (change, { core }) => core.prefer(change),
  'console.about': (_, { core }) => ({ version, dataFolder: core.folder.path }),
  'alarm.acknowledge': ({ keys }, { commands }) => commands.alarmHandling.acknowledge(keys),
  'alarm.shelve': ({ key, minutes, reason }, { commands }) => commands.alarmHandling.shelve(key, minutes, reason),
}

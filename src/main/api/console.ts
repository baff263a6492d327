import type { consoleMethods } from '@shared/api/console'
import { version } from '../../../package.json'
import type { Handlers } from './handlers'

/** Short enough for a screen to notice soon that its answers have stopped. */
const WATCH_PATIENCE_MS = 5_000

export const consoleHandlers: Handlers<typeof consoleMethods> = {
  'console.watch': async ({ after }, yard) => {
    await yard.changes.after(after, WATCH_PATIENCE_MS)
    return yard.state()
  },
  'console.signOn': ({ operator }, yard) => yard.signOn(operator),
  'console.prefer': (change, yard) => yard.prefer(change),
  'console.about': (_, yard) => ({ version, dataFolder: yard.folder.path }),
  'alarm.acknowledge': ({ keys }, { shift }) => shift.alarms.acknowledge(keys),
  'alarm.shelve': ({ key, minutes, reason }, { shift }) => shift.alarms.shelve(key, minutes, reason),
}

import type { consoleMethods } from '@shared/api/console'
import { version } from '../../../package.json'
import type { Handlers } from './handlers'

/** Short enough for a screen to notice soon that its answers have stopped. */
const WATCH_PATIENCE_MS = 5_000

export const consoleHandlers: Handlers<typeof consoleMethods> = {
  // The desk is looked up after the wait, during which its sign-in may have ended.
  'console.watch': async ({ after }, { core, desk }) => {
    await core.changes.after(after, WATCH_PATIENCE_MS)
    return { ...core.state(), ...core.desks.stateOf(desk) }
  },
  'console.changes': async ({ picture }, { core, desk }) => {
    const update = await core.pictures.after(picture, WATCH_PATIENCE_MS)
    return { ...update, desk: core.desks.stateOf(desk) }
  },
  'console.signOn': ({ operator }, { core }) => core.desks.signOn(operator),
  'console.prefer': (change, { core, caller }) => core.desks.prefer(caller, change),
  'console.about': (_, { core }) => ({ version, dataFolder: core.folder.path }),
  'alarm.acknowledge': ({ keys }, { commands }) => commands.alarmHandling.acknowledge(keys),
  'alarm.shelve': ({ key, minutes, reason }, { commands }) => commands.alarmHandling.shelve(key, minutes, reason),
}

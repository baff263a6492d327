import { person } from '@main/access/caller'

export const NIGHT = person('night')

/** The shift together with its commands, as the night supervisor gives them. */
export function supervised(shift) {
  const commands = shift.commandsOf(NIGHT)
  return Object.assign(shift, { ...commands, parts: shift.parts, importAll: (parts) => commands.importAll(parts) })
}

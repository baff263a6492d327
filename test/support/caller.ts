import { person } from '@main/access/caller'

export const NIGHT = person('night')

/** The shift together with its commands, as the night supervisor gives them. */
export function supervised(shift) {
  const commands = shift.commandsOf(NIGHT)
  const { parts, ...groups } = commands
  const [importAll, approveSchedule] = [commands.importAll, commands.approveSchedule].map((one) => one.bind(commands))
  return Object.assign(shift, groups, { importAll, approveSchedule })
}

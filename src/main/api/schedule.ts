import type { scheduleMethods } from '@shared/api/schedule'
import type { Handlers } from './handlers'

export const scheduleHandlers: Handlers<typeof scheduleMethods> = {
  'schedule.get': (_, { shift }) => shift.schedule.view(),
  'schedule.expected': (_, { shift }) => [...shift.schedule.expected().values()],
  'schedule.reading': (_, { site }) => site.noteReading(),
  'schedule.update': (_, { shift }) => shift.schedule.planAgain(),
  'schedule.approve': ({ revision }, { commands }) => commands.approveSchedule(revision),
  'schedule.setApproval': ({ approval }, { commands }) => commands.configuration.setScheduleApproval(approval),
  'schedule.price': ({ override }, { commands }) => commands.scheduleOverrides.price(override),
  'schedule.override': ({ override }, { commands }) => commands.scheduleOverrides.apply(override),
  'schedule.undo': (_, { commands }) => commands.scheduleOverrides.undo(),
}

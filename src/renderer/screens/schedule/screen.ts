import { ChartGantt } from '@lucide/vue'
import { useConsole } from '../../stores/console'
import { currentScreen, showScreen, type ScreenDefinition } from '../../stores/navigation'
import { useApproval } from './approval'
import { undoOverride } from './overrides/overrides'
import { useSchedule } from './schedule'
import ScheduleScreen from './ScheduleScreen.vue'
import { t } from './texts'

/** Nothing is approved unseen: from elsewhere, the command first brings up the schedule. */
function approveShown(): void {
  if (!useConsole().state.schedule) return
  if (currentScreen.value === 'schedule') void useApproval().approve()
  showScreen('schedule')
}

export default {
  title: () => t('title'),
  icon: ChartGantt,
  component: ScheduleScreen,
  reminder: () => useConsole().state.schedule?.question && t('reminder'),
  pointAt: ({ task, robots }) => useSchedule().show({ task, robot: robots?.[0] }),
  manualPage: () => 'schedule.html',
  commands: {
    'approve-all': approveShown,
    undo: () => currentScreen.value === 'schedule' && useSchedule().view?.undoable && undoOverride(),
  },
} satisfies ScreenDefinition

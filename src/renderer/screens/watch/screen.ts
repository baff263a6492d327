import { ChartLine } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import { t } from './texts'
import WatchScreen from './WatchScreen.vue'

export default {
  title: () => t('title'),
  icon: ChartLine,
  component: WatchScreen,
  manualPage: () => 'supervisor-guide.html#alarms-and-trends',
} satisfies ScreenDefinition

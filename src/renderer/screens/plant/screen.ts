import { Factory } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import { addTask } from './commands'
import PlantScreen from './PlantScreen.vue'
import { t } from './texts'

export default {
  title: () => t('title'),
  icon: Factory,
  component: PlantScreen,
  manualPage: () => 'supervisor-guide.html#when-the-plant-changes',
  commands: { 'add-task': () => addTask() },
} satisfies ScreenDefinition

import { Factory } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import { addTask } from './commands'
import PlantScreen from './PlantScreen.vue'
import { t } from './texts'

export default {
  title: () => t('title'),
  icon: Factory,
  component: PlantScreen,
  commands: { 'add-task': () => addTask() },
} satisfies ScreenDefinition

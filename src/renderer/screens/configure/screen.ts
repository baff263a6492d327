import { Settings } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import ConfigureScreen from './ConfigureScreen.vue'
import { t } from './texts'

export default { title: () => t('title'), icon: Settings, component: ConfigureScreen } satisfies ScreenDefinition

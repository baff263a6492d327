import { Radio } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import LinkScreen from './LinkScreen.vue'
import { t } from './texts'

export default {
  title: () => t('title'),
  icon: Radio,
  component: LinkScreen,
  manualPage: () => 'live-fleet.html',
} satisfies ScreenDefinition

import { GitCompareArrows } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import { t } from './texts'
import WhatIfScreen from './WhatIfScreen.vue'

export default {
  title: () => t('title'),
  icon: GitCompareArrows,
  component: WhatIfScreen,
  manualPage: () => 'simulation.html#in-the-console',
} satisfies ScreenDefinition

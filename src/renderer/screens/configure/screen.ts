import { Settings } from '@lucide/vue'
import type { ScreenDefinition } from '../../stores/navigation'
import ConfigureScreen from './ConfigureScreen.vue'
import { useDraft } from './draft'
import { useImportQueue } from './import/queue'
import { showTab } from './tabs'
import { t } from './texts'

export default {
  title: () => t('title'),
  icon: Settings,
  component: ConfigureScreen,
  takeFiles(files) {
    showTab('import')
    return useImportQueue().add(files)
  },
  reminder() {
    const count = useDraft().changes.length
    return count ? t('unsaved', { count }) : undefined
  },
} satisfies ScreenDefinition

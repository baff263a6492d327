import { ScrollText } from '@lucide/vue'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import type { ScreenDefinition } from '../../stores/navigation'
import { may } from '../../stores/role'
import AutoExportDialog from './AutoExportDialog.vue'
import ExportDialog from './ExportDialog.vue'
import LogScreen from './LogScreen.vue'
import { t } from './texts'

export default {
  title: () => t('title'),
  icon: ScrollText,
  component: LogScreen,
  manualPage: () => 'supervisor-guide.html#hand-over',
  // The one alarm that leads here is that of the automatic export.
  pointAt: () => may('engineer') && openDialog(AutoExportDialog, {}),
  commands: { 'export-log': () => openDialog(ExportDialog, { query: { day: useConsole().today } }) },
} satisfies ScreenDefinition

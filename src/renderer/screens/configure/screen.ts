import { Settings } from '@lucide/vue'
import { currentScreen, type ScreenDefinition } from '../../stores/navigation'
import ConfigureScreen from './ConfigureScreen.vue'
import { useDraft } from './draft'
import { useImportQueue } from './import/queue'
import { useEditor } from './layout/editor'
import { currentTab, editsDraft, showTab, type TabName } from './tabs'
import { t } from './texts'

const MANUAL_PAGES: Partial<Record<TabName, string>> = {
  rules: 'site-rules.html',
  import: 'formats.html',
  accounts: 'accounts.html',
}

/** Returns whether there was a step to take. */
function stepDraft(way: 'undo' | 'redo'): boolean {
  const draft = useDraft()
  const isPossible =
    currentScreen.value === 'configure' && editsDraft.value && (way === 'undo' ? draft.canUndo : draft.canRedo)
  if (isPossible) draft[way]()
  return isPossible
}

export default {
  title: () => t('title'),
  icon: Settings,
  component: ConfigureScreen,
  manualPage: () =>
    currentTab.value === 'layout' && useEditor().side === 'traffic'
      ? 'traffic.html'
      : (MANUAL_PAGES[currentTab.value] ?? 'configuring.html'),
  commands: { undo: () => stepDraft('undo'), redo: () => stepDraft('redo') },
  takeFiles(files) {
    showTab('import')
    return useImportQueue().add(files)
  },
  pointAt({ showsLayoutCheck }) {
    if (!showsLayoutCheck) return
    showTab('layout')
    useEditor().side = 'traffic'
  },
  reminder() {
    const count = useDraft().changes.length
    return count ? t('unsaved', { count }) : undefined
  },
} satisfies ScreenDefinition

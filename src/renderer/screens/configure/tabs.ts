import { computed, shallowRef } from 'vue'
import { showScreen } from '../../stores/navigation'

/** These edit the draft. The others act at once. */
export const DRAFT_TABS = ['charging', 'operations', 'recurring', 'simulation', 'layout', 'rules'] as const
export const TAB_NAMES = [...DRAFT_TABS, 'import', 'sites', 'versions', 'backups'] as const
export type TabName = (typeof TAB_NAMES)[number]

export const currentTab = shallowRef<TabName>('charging')
export const editsDraft = computed(() => DRAFT_TABS.some((name) => name === currentTab.value))

export function showTab(name: TabName): void {
  currentTab.value = name
  showScreen('configure')
}

import { computed, shallowRef } from 'vue'
import type { Role } from '@shared/roles'
import { showScreen } from '../../stores/navigation'

/** These edit the draft. The others act at once. */
export const DRAFT_TABS = ['charging', 'operations', 'recurring', 'simulation', 'layout', 'rules'] as const
export const TAB_NAMES = [...DRAFT_TABS, 'import', 'sites', 'versions', 'backups', 'accounts'] as const
export type TabName = (typeof TAB_NAMES)[number]

/** Lesser roles see these tabs, and cannot use their fields. */
export const EDITED_BY: Partial<Record<TabName, Role>> = {
  charging: 'supervisor',
  operations: 'supervisor',
  recurring: 'supervisor',
  simulation: 'engineer',
  rules: 'engineer',
}
export const SHOWN_TO: Partial<Record<TabName, Role>> = { import: 'supervisor', accounts: 'engineer' }

export const currentTab = shallowRef<TabName>('charging')
export const editsDraft = computed(() => DRAFT_TABS.some((name) => name === currentTab.value))

export function showTab(name: TabName): void {
  currentTab.value = name
  showScreen('configure')
}

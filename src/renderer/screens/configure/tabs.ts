import { shallowRef } from 'vue'

export const TAB_NAMES = ['import', 'versions'] as const
export type TabName = (typeof TAB_NAMES)[number]

export const currentTab = shallowRef<TabName>('versions')

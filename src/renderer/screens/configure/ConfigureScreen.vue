<script setup lang="ts">
import { computed, type Component } from 'vue'
import TabBar from '../../components/TabBar.vue'
import { currentTab, TAB_NAMES, type TabName } from './tabs'
import { t } from './texts'

// The tab NAME shows the one `NAME/…Panel.vue`, which fills the rest of the screen as a flex item.
const found = Object.entries(import.meta.glob<Component>('./*/*Panel.vue', { eager: true, import: 'default' }))
const panelOf = (name: TabName): Component | undefined => found.find(([path]) => path.startsWith(`./${name}/`))?.[1]

const tabs = computed(() => TAB_NAMES.filter(panelOf).map((name) => ({ name, label: t(`tab.${name}`) })))
</script>

<template>
  <div class="panel">
    <TabBar v-model="currentTab" :label="t('title')" :tabs="tabs" />
    <component :is="panelOf(currentTab)" />
  </div>
</template>

<script setup lang="ts">
import { computed, onScopeDispose, useTemplateRef, watchEffect, type Component } from 'vue'
import { message } from '@shared/messages'
import { entriesAreSound, isTextField } from '../../components/forms'
import TabBar from '../../components/TabBar.vue'
import { tell } from '../../i18n'
import { openDialog, openDialogs } from '../../stores/dialogs'
import { may } from '../../stores/role'
import { conflictsIn } from './charging/thresholds'
import { useDraft } from './draft'
import DraftBar from './DraftBar.vue'
import SaveDialog from './SaveDialog.vue'
import { currentTab, EDITED_BY, editsDraft, SHOWN_TO, TAB_NAMES, type TabName } from './tabs'
import { t } from './texts'

// The tab NAME shows the one `NAME/…Panel.vue`, which fills the rest of the screen as a flex item.
const found = Object.entries(import.meta.glob<Component>('./*/*Panel.vue', { eager: true, import: 'default' }))
const panelOf = (name: TabName): Component | undefined => found.find(([path]) => path.startsWith(`./${name}/`))?.[1]

const draft = useDraft()
const root = useTemplateRef('root')

const tabs = computed(() =>
  TAB_NAMES.filter((name) => may(SHOWN_TO[name] ?? 'viewer')).map((name) => ({ name, label: t(`tab.${name}`) })),
)
const editedBy = computed(() => EDITED_BY[currentTab.value] ?? 'viewer')
watchEffect(() => tabs.value.some(({ name }) => name === currentTab.value) || (currentTab.value = 'charging'))

function review(): void {
  if (editsDraft.value && !entriesAreSound(root.value)) return
  if (conflictsIn(draft.settings).length) currentTab.value = 'charging'
  else openDialog(SaveDialog, {})
}

function press(event: KeyboardEvent): void {
  if (!editsDraft.value || !(event.ctrlKey || event.metaKey) || openDialogs.value.length || !may('supervisor')) return
  const key = event.key.toLowerCase()
  const target = event.target as HTMLElement
  if (key === 's') {
    // Some fields hand over their entry only when they are left.
    target.blur()
    target.focus()
    review()
  } else if (isTextField(target)) return
  else if (key === 'y' || (key === 'z' && event.shiftKey)) draft.redo()
  else if (key === 'z') draft.undo()
  else return
  event.preventDefault()
}

// On the window, since the focus is lost whenever the control that has it is removed or disabled.
addEventListener('keydown', press)
onScopeDispose(() => removeEventListener('keydown', press))
</script>

<template>
  <div ref="root" class="panel">
    <TabBar v-model="currentTab" :label="t('title')" :tabs="tabs" />
    <p v-if="!may(editedBy)" class="callout">{{ t('onlyFor', { role: tell(message(`role.${editedBy}`)) }) }}</p>
    <fieldset class="contents" role="none" :disabled="!may(editedBy)">
      <component :is="panelOf(currentTab)" :key="editsDraft ? `${currentTab} ${draft.generation}` : currentTab" />
    </fieldset>
    <DraftBar v-if="editsDraft || draft.changes.length" @review="review" />
  </div>
</template>

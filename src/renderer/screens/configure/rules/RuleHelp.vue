<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { useQuery } from '../../../client/query'
import TabBar from '../../../components/TabBar.vue'
import { language } from '../../../i18n'
import { listSome, word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { useDraft } from '../draft'
import { t } from './texts'
import { VOCABULARY } from './vocabulary'

const MOST_NAMES = 60

defineEmits<{ add: [text: string] }>()
const core = useConsole()
const draft = useDraft()
const { data: examples } = useQuery('rules.examples', () => ({}))

const tab = shallowRef<'examples' | 'vocabulary' | 'names'>('examples')
const tabs = computed(() => (['examples', 'vocabulary', 'names'] as const).map((name) => ({ name, label: t(name) })))

const names = computed((): [string, string[]][] => [
  [t('zones'), [...new Set(draft.site.stations.flatMap(({ zone }) => zone ?? []))]],
  [word('robotTypes'), draft.robotTypes],
  [word('robots'), core.state.robots.map(({ id }) => id)],
  [word('stations'), draft.site.stations.map(({ id }) => id)],
])
const quoted = (list: string[]): string =>
  listSome(
    list.map((name) => JSON.stringify(name)),
    MOST_NAMES,
  )
</script>

<template>
  <div class="help">
    <TabBar v-model="tab" :label="t('help')" :tabs="tabs" />
    <div class="stack padded scrolls" tabindex="0">
      <template v-if="tab === 'examples'">
        <p class="muted">{{ t('examplesText') }}</p>
        <div v-for="{ name, text } in examples" :key="name" class="stack tight">
          <div class="row">
            <h2 class="grow" lang="en">{{ name }}</h2>
            <button class="small" :aria-label="t('addExample', { name })" @click="$emit('add', text)">
              {{ t('add') }}
            </button>
          </div>
          <pre lang="en">{{ text.trim() }}</pre>
        </div>
      </template>
      <template v-else-if="tab === 'vocabulary'">
        <p class="muted">{{ t('vocabularyText') }}</p>
        <div v-for="(entries, group) in VOCABULARY" :key="group">
          <h2>{{ t(group) }}</h2>
          <table class="plain small">
            <tbody>
              <tr v-for="(meaning, form) in entries" :key="form">
                <th scope="row">
                  <code>{{ form }}</code>
                </th>
                <td>{{ meaning[language()] }}</td>
              </tr>
            </tbody>
          </table>
        </div>
      </template>
      <div v-for="[title, list] in names" v-else :key="title">
        <h2>{{ title }}</h2>
        <code>{{ quoted(list) || '–' }}</code>
      </div>
    </div>
  </div>
</template>

<style scoped>
.help {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--line);
}
.scrolls {
  outline-offset: -2px;
}
pre,
code {
  font: 12px/1.45 var(--monospace);
  overflow-wrap: anywhere;
}
pre {
  margin: 0;
  padding: 8px;
  background: var(--sunken);
  white-space: pre-wrap;
}
table.plain th {
  width: 42%;
  padding-left: 0;
}
</style>

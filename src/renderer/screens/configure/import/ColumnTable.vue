<script setup lang="ts">
import { LIST_FIELDS, type ImportOptions, type ListField, type ListView } from '@shared/api/imports'
import { formatNumber } from '../../../i18n/format'
import { t } from './texts'

// The start of a list as the file has it, with a choice of field above each column.
const props = defineProps<{ list: ListView }>()
const chosen = defineModel<ImportOptions['columns']>()

function choose(column: number, event: Event): void {
  const field = (event.target as HTMLSelectElement).value as ListField | ''
  const before = props.list.columns[column].field
  const others = Object.entries(chosen.value ?? {}).filter(([, place]) => place !== column)
  chosen.value = { ...Object.fromEntries(others), ...(before && { [before]: null }), ...(field && { [field]: column }) }
}
</script>

<template>
  <div class="stack tight">
    <div class="scrolls" tabindex="0" role="region" :aria-label="t('columns')">
      <table class="plain">
        <thead>
          <tr>
            <th>{{ t('line') }}</th>
            <th v-for="({ letters, heading, field }, column) in list.columns" :key="column">
              <div class="truncate">{{ heading ? `${letters} · ${heading}` : letters }}</div>
              <select
                v-if="list.kind"
                :value="field ?? ''"
                :class="{ muted: !field }"
                :aria-label="t('column', { letters })"
                @change="choose(column, $event)"
              >
                <option value="">{{ t('notRead') }}</option>
                <option v-for="each in LIST_FIELDS[list.kind]" :key="each" :value="each">
                  {{ t(`field.${each}`) }}
                </option>
              </select>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ line, cells } in list.rows" :key="line">
            <td class="muted">{{ line }}</td>
            <td
              v-for="(text, column) in cells"
              :key="column"
              class="truncate"
              :class="{ muted: !list.columns[column].field }"
            >
              {{ text }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="list.rowCount > list.rows.length" class="muted small">
      {{ t('rows', { shown: list.rows.length, number: formatNumber(list.rowCount) }) }}
    </p>
  </div>
</template>

<style scoped>
table.plain {
  width: auto;
}
table.plain :is(th, td) {
  max-width: 220px;
  white-space: nowrap;
  vertical-align: top;
}
select {
  width: 100%;
  min-width: 104px;
  margin: 3px 0;
  font-size: 13px;
}
</style>

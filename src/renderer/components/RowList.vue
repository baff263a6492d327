<script setup lang="ts" generic="Row extends object">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, nextTick, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { fieldsOf } from './forms'
import PageStepper from './PageStepper.vue'
import { t } from './texts'

const PAGE = 50

// A list that is edited in place, a row of fields for each entry. The slot's `row` takes `v-model`.
const props = defineProps<{
  addLabel: string
  create: () => Row
  /** The rows' `grid-template-columns`. Without it, each entry is a card. */
  columns?: string
  /** Shown while the list is empty. */
  none?: string
  most?: number
}>()
const model = defineModel<Row[]>({ required: true })
defineSlots<{ default(props: { row: Row; index: number }): unknown }>()

const root = useTemplateRef('root')
const offset = shallowRef(0)
const lastPage = (count: number): number => Math.max(0, Math.ceil(count / PAGE) - 1) * PAGE
watchEffect(() => (offset.value = Math.min(offset.value, lastPage(model.value.length))))

const shown = computed(() =>
  model.value.slice(offset.value, offset.value + PAGE).map((entry, place) => {
    const index = offset.value + place
    const replace = (next: Row): unknown => (model.value = model.value.with(index, next))
    return { index, row: fieldsOf(() => model.value[index] ?? entry, replace) }
  }),
)

async function add(): Promise<void> {
  model.value = [...model.value, props.create()]
  await nextTick()
  offset.value = lastPage(model.value.length)
  await nextTick()
  root.value?.querySelector<HTMLElement>('.entries > :last-child :is(input, select)')?.focus()
}

function remove(index: number): void {
  model.value = model.value.toSpliced(index, 1)
  root.value?.querySelector<HTMLElement>('.add')?.focus({ preventScroll: true })
}
</script>

<template>
  <div ref="root" class="stack tight">
    <p v-if="none && !model.length" class="muted">{{ none }}</p>
    <div v-if="model.length" class="entries stack tight">
      <!-- Keyed by the list's length too, so that a half-typed entry never passes to the row that moves up. -->
      <div
        v-for="{ index, row } in shown"
        :key="`${index} ${model.length}`"
        :class="columns ? 'line' : 'card stack tight'"
        :style="columns ? { gridTemplateColumns: `${columns} 30px` } : {}"
        role="group"
        :aria-label="t('row', { row: index + 1 })"
      >
        <slot :row="row" :index="index" />
        <button
          type="button"
          class="remove quiet icon"
          :title="t('removeRow', { row: index + 1 })"
          @click="remove(index)"
        >
          <Trash2 />
        </button>
      </div>
    </div>
    <div class="row">
      <button type="button" class="add" :disabled="model.length >= (most ?? Infinity)" @click="add">
        <Plus />{{ addLabel }}
      </button>
      <PageStepper v-if="model.length > PAGE" v-model="offset" class="push" :total="model.length" :size="PAGE" />
    </div>
  </div>
</template>

<style scoped>
.line {
  display: grid;
  align-items: start;
  gap: 8px;
}
/* The first row's labels head the columns. */
.line + .line :deep(.field > label) {
  position: absolute;
  clip-path: inset(50%);
}
.line :deep(.field) {
  position: relative;
}
.line :deep(.field > label) {
  overflow: hidden;
  max-width: 100%;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.line:first-child > .remove {
  margin-top: 21px;
}
.card {
  position: relative;
  padding: 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.card > .remove {
  position: absolute;
  top: 3px;
  right: 3px;
  height: 24px;
}
</style>

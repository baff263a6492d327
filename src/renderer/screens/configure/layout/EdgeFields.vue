<script setup lang="ts">
import { ArrowRightLeft } from '@lucide/vue'
import { computed } from 'vue'
import { BOUNDS } from '@shared/bounds'
import type { RouteEdge } from '@shared/site'
import CheckField from '../../../components/CheckField.vue'
import { fieldsOf } from '../../../components/forms'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import { formatNumber } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import DrivingFields from './DrivingFields.vue'
import EdgeButtons from './EdgeButtons.vue'
import { useEditor } from './editor'
import { describeEdge, joinSameNodes, reversedEdge, setAisleClosed } from './edits'
import SelectionHead from './SelectionHead.vue'
import { t } from './texts'

const props = defineProps<{ edge: RouteEdge }>()
const draft = useDraft()
const editor = useEditor()

const fields = fieldsOf(() => props.edge, editor.putEdge)
const others = computed(() =>
  editor.routes.edges.flatMap((each, index) => (each !== props.edge && joinSameNodes(each, props.edge) ? index : [])),
)
const aisleClosed = computed(
  () => props.edge.closed && others.value.every((index) => editor.routes.edges[index].closed),
)
const straight = computed(() => {
  const [from, to] = [editor.nodesById.get(props.edge.from), editor.nodesById.get(props.edge.to)]
  return from && to && Math.hypot(to.x - from.x, to.y - from.y)
})
</script>

<template>
  <SelectionHead :title="`${t('tool.edge')} ${describeEdge(edge)}`" />
  <div class="row">
    <CheckField
      :model-value="edge.oneWay"
      :label="t('oneWay')"
      @update:model-value="fields.oneWay = $event || undefined"
    />
    <button v-if="edge.oneWay" class="small push" @click="editor.putEdge(reversedEdge(edge))">
      <ArrowRightLeft />{{ t('reverse') }}
    </button>
  </div>
  <CheckField
    :model-value="edge.closed"
    :label="word('closed')"
    @update:model-value="fields.closed = $event || undefined"
  />
  <div v-if="others.length" class="callout stack tight">
    <EdgeButtons :label="t('sameAisle')" :indexes="others" />
    <button @click="draft.site = setAisleClosed(draft.site, edge, !aisleClosed)">
      {{ t(aisleClosed ? 'reopenAisle' : 'closeAisle') }}
    </button>
  </div>
  <NumberField
    v-model="fields.length"
    :label="t('length')"
    :hint="t('lengthHint')"
    :placeholder="formatNumber(straight, 2)"
    unit="m"
    :min="0"
    :max="BOUNDS.metres"
  />
  <NamesField v-model="fields.robotTypes" :label="word('robotTypes')" :names="draft.robotTypes" :none="word('all')" />
  <div class="row wrap">
    <strong>{{ t('ends') }}</strong>
    <button
      v-for="(id, end) in [edge.from, edge.to]"
      :key="end"
      class="small"
      @click="editor.select({ kind: 'node', id })"
    >
      {{ id }}
    </button>
  </div>
  <DrivingFields v-model="fields.driving" :ends="edge" />
</template>

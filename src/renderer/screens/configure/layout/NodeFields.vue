<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { RouteNode } from '@shared/site'
import { fieldsOf } from '../../../components/forms'
import TextField from '../../../components/TextField.vue'
import DrivingFields from './DrivingFields.vue'
import EdgeButtons from './EdgeButtons.vue'
import { useEditor } from './editor'
import PlaceFields from './PlaceFields.vue'
import SelectionHead from './SelectionHead.vue'
import SettledField from './SettledField.vue'
import { t } from './texts'

const props = defineProps<{ node: RouteNode }>()
const editor = useEditor()

const fields = fieldsOf(() => props.node, editor.putNode)
const edges = computed(() =>
  editor.routes.edges.flatMap(({ from, to }, index) => (from === props.node.id || to === props.node.id ? index : [])),
)

/** Counts the edges added here, so that the field is empty again after each. */
const connected = shallowRef(0)

function connect(to: string | undefined): void {
  if (to === undefined) return
  editor.connect(props.node.id, to)
  connected.value++
}
</script>

<template>
  <SelectionHead :title="`${t('tool.node')} ${node.id}`" />
  <SettledField v-model="fields.id" :label="t('id')" :is-taken="(id) => editor.nodesById.has(id)" required />
  <PlaceFields :model-value="node" @update:model-value="editor.putNode" />
  <EdgeButtons v-if="edges.length" :label="t('edges')" :indexes="edges" />
  <p v-else class="callout">{{ t('noEdges') }}</p>
  <SettledField
    :key="connected"
    :model-value="undefined"
    :label="t('connectTo')"
    :hint="t('connectHint')"
    :suggestions="editor.nodeSuggestions"
    strict
    @update:model-value="connect"
  />
  <TextField v-model="fields.mapId" :label="t('mapId')" />
  <DrivingFields v-model="fields.driving" />
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { BOUNDS } from '@shared/bounds'
import type { ZoneLimit } from '@shared/site'
import { suggest } from '../../../components/forms'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import RowList from '../../../components/RowList.vue'
import TextField from '../../../components/TextField.vue'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { freeName, isRepeated } from '../names'
import { t as common } from '../texts'
import { useEditor } from './editor'
import { t } from './texts'

const draft = useDraft()
const editor = useEditor()

const limits = computed({
  get: () => draft.site.limits ?? [],
  set: (next) => (draft.site = { ...draft.site, limits: next.length ? next : undefined }),
})
const ids = computed(() => limits.value.map(({ id }) => id))
const newLimit = (): ZoneLimit => ({ id: freeName('L', ids.value), zone: editor.zones[0], max: 2 })
</script>

<template>
  <p class="muted">{{ t('limitsText') }}</p>
  <p v-if="!editor.zones.length" class="callout">{{ t('noZones') }}</p>
  <RowList
    v-slot="{ row }"
    v-model="limits"
    :add-label="t('addLimit')"
    :create="newLimit"
    :most="editor.zones.length && BOUNDS.limits"
  >
    <div class="columns">
      <TextField v-model="row.zone" :label="word('zone')" :suggestions="suggest(editor.zones)" strict required />
      <NumberField
        v-model="row.max"
        :label="t('atMost')"
        :unit="t('robots')"
        :min="0"
        :max="1_000_000"
        integer
        required
      />
    </div>
    <div class="columns">
      <TextField
        v-model="row.id"
        :label="word('name')"
        :error="isRepeated(row.id, ids) ? common('usedTwice') : undefined"
        required
      />
      <NamesField v-model="row.robotTypes" :label="word('robotTypes')" :names="draft.robotTypes" :none="word('all')" />
    </div>
  </RowList>
</template>

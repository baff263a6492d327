<script setup lang="ts">
import { LoaderCircle, Play } from '@lucide/vue'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import type { Output } from '@shared/api'
import { call } from '../../../client/call'
import PlanDifference from '../../../components/PlanDifference.vue'
import { sayFailure, tell } from '../../../i18n'
import { useDraft } from '../draft'
import CodeEditor from './CodeEditor.vue'
import RuleHelp from './RuleHelp.vue'
import { t } from './texts'

const draft = useDraft()
const editor = useTemplateRef('editor')
const trying = shallowRef(false)
const outcome = shallowRef<Partial<Output<'rules.try'>> & { rules: string; failure?: unknown }>()

const rules = computed({
  get: () => draft.site.rules ?? '',
  set: (text) => (draft.site = { ...draft.site, rules: text || undefined }),
})
const outdated = computed(() => outcome.value?.rules !== rules.value)
const faultyLines = computed(() => (outdated.value ? [] : [...new Set(outcome.value?.faults?.map(({ line }) => line))]))

async function tryRules(): Promise<void> {
  if (trying.value) return
  trying.value = true
  const tried = rules.value
  const config = { ...draft.config, site: { ...draft.site, rules: undefined }, floorPlan: undefined }
  const answer = await call('rules.try', { rules: tried, config }).catch((failure: unknown) => ({ failure }))
  outcome.value = { rules: tried, ...answer }
  trying.value = false
}

async function add(example: string): Promise<void> {
  const before = rules.value.trim() ? `${rules.value.trimEnd()}\n\n` : ''
  rules.value = before + example
  await nextTick()
  editor.value?.goTo(before.split('\n').length + example.split('\n').length - 1)
}
</script>

<template>
  <div class="rules grow">
    <div class="work">
      <CodeEditor
        ref="editor"
        v-model="rules"
        :label="t('rules')"
        :placeholder="t('placeholder')"
        :faulty-lines="faultyLines"
      />
      <div class="toolbar">
        <button @click="tryRules"><LoaderCircle v-if="trying" class="spin" /><Play v-else />{{ t('try') }}</button>
        <span class="muted" role="status">{{
          t(trying ? 'trying' : outcome && outdated ? 'outdated' : 'savesNothing')
        }}</span>
      </div>
      <div v-if="outcome" class="outcome stack tight padded scrolls" role="log" tabindex="0">
        <p v-if="outcome.failure" class="callout high">{{ sayFailure(outcome.failure) }}</p>
        <div v-for="({ line, column, message }, index) in outcome.faults" :key="index" class="callout high row">
          <button class="small" @click="editor?.goTo(line, column)">{{ t('line', { line }) }}</button>
          {{ tell(message) }}
        </div>
        <template v-if="outcome.difference">
          <p>{{ t('sound') }}</p>
          <PlanDifference :difference="outcome.difference" />
        </template>
      </div>
    </div>
    <RuleHelp @add="add" />
  </div>
</template>

<style scoped>
.rules {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 450px;
}
.work {
  display: flex;
  flex-direction: column;
}
.toolbar {
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
.outcome {
  flex: none;
  max-height: 50%;
  padding-top: 0;
  outline-offset: -2px;
}
</style>

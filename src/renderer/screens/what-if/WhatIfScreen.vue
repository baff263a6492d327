<script setup lang="ts">
import { Lightbulb, Play } from '@lucide/vue'
import { computed, onScopeDispose, shallowRef, useTemplateRef, watch } from 'vue'
import { startingPointOf } from '@shared/starting-point'
import { call } from '../../client/call'
import { useQuery } from '../../client/query'
import { entriesAreSound } from '../../components/forms'
import TabBar from '../../components/TabBar.vue'
import { sayFailure } from '../../i18n'
import { useConsole } from '../../stores/console'
import { conflictsIn } from '../configure/charging/thresholds'
import { useDraft } from '../configure/draft'
import DraftFields from './DraftFields.vue'
import StartingPoint from './StartingPoint.vue'
import StudyView from './StudyView.vue'
import { t } from './texts'
import TrialFields from './TrialFields.vue'
import { changesIn, draftOf, useWhatIf } from './what-if'

const POLL_MS = 400

const core = useConsole()
const whatIf = useWhatIf()
const configure = useDraft()
const form = useTemplateRef('form')
const tab = shallowRef<'draft' | 'trial'>('draft')
const refusal = shallowRef<string>()
/** Counts up when the draft is dropped, and with it whatever is half typed. */
const generation = shallowRef(0)

const { data: study, reload } = useQuery('whatIf.study', () => ({}))
watch(() => core.config, reload)
// Progress is no change of the console's state, so it is asked for.
const poll = setInterval(() => study.value?.state === 'running' && reload(), POLL_MS)
onScopeDispose(() => clearInterval(poll))

const changeCount = computed(() => changesIn(whatIf.draft, core.config).length + Number(whatIf.draft.extraRobots !== 0))
const tabs = computed(() => [
  { name: 'draft' as const, label: t('draft'), count: changeCount.value || undefined },
  { name: 'trial' as const, label: t('trial') },
])

/** Of the changes that wait under Configure: whether this draft lacks some that it could hold, and how many it leaves out. */
const unsaved = computed(() => {
  const edited = draftOf(configure.config)
  const ofSettings = changesIn(edited, core.config).length
  const lacks = ofSettings > 0 && changesIn({ ...whatIf.draft, closedChargers: [] }, configure.config).length > 0
  return { lacks, count: configure.changes.length - (lacks ? 0 : ofSettings) }
})

function takeOver(): void {
  whatIf.draft = { ...whatIf.draft, settings: configure.settings, engine: configure.operations.engine }
  generation.value++
}

const start = computed(() => {
  const { robots, tasks } = core.state
  const fleet = robots.map((robot) => (robot.outOfService ? { ...robot, mode: 'offline' as const } : robot))
  return startingPointOf({ site: core.config.site, robots: fleet, tasks })
})

function reset(): void {
  whatIf.draft = draftOf(core.config)
  generation.value++
}

async function send(command: () => Promise<unknown>): Promise<void> {
  refusal.value = undefined
  await command().catch((error: unknown) => (refusal.value = sayFailure(error)))
  await reload()
}

function compare(): void {
  if (!entriesAreSound(form.value)) return
  refusal.value = changeCount.value ? conflictsIn(whatIf.draft.settings).at(0)?.text : t('unchanged')
  if (!refusal.value) void send(() => call('whatIf.compare', { study: whatIf.request, draft: whatIf.draft }))
}

function suggest(): void {
  if (entriesAreSound(form.value)) void send(() => call('whatIf.suggest', { study: whatIf.request }))
}
</script>

<template>
  <div class="what-if">
    <div class="panel" data-needs="supervisor">
      <TabBar v-model="tab" :label="t('title')" :tabs="tabs" />
      <div ref="form" :key="`${tab} ${generation}`" class="grow stack padded scrolls">
        <DraftFields v-if="tab === 'draft'" v-model="whatIf.draft" />
        <TrialFields v-else v-model="whatIf.request" />
      </div>
      <div v-if="unsaved.count > 0" class="callout medium row" role="status">
        <span class="grow">{{ t('unsaved', { count: unsaved.count }) }}</span>
        <button v-if="unsaved.lacks" class="small" @click="takeOver">{{ t('takeOver') }}</button>
      </div>
      <p v-if="refusal" class="callout high" role="alert">{{ refusal }}</p>
      <div class="foot row keep-clear">
        <button class="quiet" :disabled="!changeCount" @click="reset">{{ t('reset') }}</button>
        <button class="push" :title="t('suggestHint')" @click="suggest"><Lightbulb />{{ t('suggest') }}</button>
        <button class="primary" @click="compare"><Play />{{ t('compare') }}</button>
      </div>
    </div>
    <div class="panel">
      <StudyView :study="study" @cancel="send(() => call('whatIf.cancel', {}))" />
      <div v-if="!study?.comparison" class="stack tight padded">
        <StartingPoint :start="study?.state === 'running' ? study.start : start" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.what-if {
  display: grid;
  grid-template: minmax(0, 1fr) / 480px minmax(520px, 1fr);
  gap: 8px;
}
.foot {
  flex: none;
  padding: 7px 12px;
  border-top: 1px solid var(--line);
}
</style>

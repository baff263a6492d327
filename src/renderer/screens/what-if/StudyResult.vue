<script setup lang="ts">
import { Check, FlaskConical } from '@lucide/vue'
import { computed } from 'vue'
import type { Comparison, Study } from '@shared/api/what-if'
import { call } from '../../client/call'
import ThemedChart from '../../components/ThemedChart.vue'
import { tell } from '../../i18n'
import { formatNumber } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { carryOver } from '../configure/carry-over'
import { spreadChart } from './charts'
import FindingTable from './FindingTable.vue'
import { findingsOf, type Finding, type MeasureName } from './measures'
import StartingPoint from './StartingPoint.vue'
import { t } from './texts'
import { changesIn } from './what-if'

const CHARTED: MeasureName[] = [
  'delivered',
  'waitMean',
  'waitP95',
  'emptyPerDelivery',
  'energy',
  'lowestBattery',
  'stranded',
  'chargerUse',
]

const props = defineProps<{ study: Study; comparison: Comparison }>()
const core = useConsole()
const notices = useNotices()

const findings = computed(() => findingsOf(props.comparison))
const changes = computed(() => changesIn(props.comparison.draft, core.config))
const outdated = computed(() => props.study.configVersion !== core.configVersion)
const differences = computed(() => {
  const { extraRobots } = props.comparison.draft
  const robots = extraRobots ? [t(extraRobots > 0 ? 'withMore' : 'withFewer', { count: Math.abs(extraRobots) })] : []
  return [...(outdated.value ? [] : changes.value.map(tell)), ...robots]
})

const suggestion = computed(() => {
  const { search } = props.comparison
  if (!search || outdated.value) return undefined
  const params = { candidates: search.candidates, gain: formatNumber(Math.abs(search.gainPercent), 1) }
  if (!changes.value.length) return { tone: '', text: t('nothingBetter', params) }
  return search.gainPercent > 0
    ? { tone: 'accent', text: t('gain', params) }
    : { tone: 'medium', text: t('noGain', params) }
})

const describe = ({ name, saved, drafted, digits }: Finding): string =>
  `${t(`measure.${name}`)}: ${t('saved')} ${formatNumber(saved.mean, digits)}, ${t('draft')} ${formatNumber(drafted.mean, digits)}`

function adopt(): void {
  const [before, site] = [core.config, core.state.site.id]
  let adopted = before
  // Whatever was saved after the adoption, such as a closed station, stays.
  async function takeBack(): Promise<void> {
    const { version, config } = await call('config.get', {})
    await call('config.save', { config: carryOver(adopted, before, config).merged, basedOn: version, site })
  }
  void notices.run(
    t('adopted'),
    async () => (adopted = await call('whatIf.adopt', {})),
    () => notices.run(t('adoptionUndone'), takeBack),
  )
}
</script>

<template>
  <div class="toolbar">
    <h2>{{ t(study.kind === 'suggest' ? 'suggestion' : 'comparison') }}</h2>
    <span class="badge simulated"><FlaskConical />{{ t('simulated') }}</span>
    <span class="muted">{{
      t('basis', {
        hours: formatNumber(study.request.hours, 2),
        count: comparison.saved.length,
        version: study.configVersion,
      })
    }}</span>
    <button
      class="primary push"
      :disabled="outdated || !changes.length"
      data-needs="supervisor"
      @click="$event.detail > 1 || adopt()"
    >
      <Check />{{ t('adopt') }}
    </button>
  </div>
  <div class="result grow stack padded scrolls" tabindex="0">
    <p v-if="outdated" class="callout" :class="changes.length ? 'medium' : 'accent'" role="status">
      {{ t(changes.length ? 'outdated' : 'inForce', { version: study.configVersion }) }}
    </p>
    <p v-if="suggestion" class="callout" :class="suggestion.tone">{{ suggestion.text }}</p>
    <p v-if="differences.length">
      <strong>{{ t('draft') }}:</strong> {{ differences.join(' · ') }}
    </p>
    <StartingPoint :start="study.start" />
    <FindingTable :findings="findings" />
    <p class="muted small">{{ t('howToRead') }}</p>
    <div class="charts">
      <section
        v-for="finding in findings.filter(({ name }) => CHARTED.includes(name))"
        :key="finding.name"
        class="stack tight"
      >
        <h3 class="truncate">{{ t(`measure.${finding.name}`) }}</h3>
        <ThemedChart :label="describe(finding)" :config="(palette) => spreadChart(palette, finding)" />
      </section>
    </div>
  </div>
</template>

<style scoped>
.result {
  gap: 8px;
  outline-offset: -2px;
}
.charts {
  display: grid;
  grid-auto-rows: 160px;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 12px;
}
</style>

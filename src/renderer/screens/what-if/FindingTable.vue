<script setup lang="ts">
import { formatNumber } from '../../i18n/format'
import type { Finding } from './measures'
import { t } from './texts'

const SIDES = ['saved', 'drafted'] as const
const TONES: Partial<Record<Finding['verdict'], string>> = { better: 'badge accent', worse: 'badge medium' }

defineProps<{ findings: Finding[] }>()

const withUnit = (value: number, { digits, unit }: Finding): string =>
  `${formatNumber(value, digits)}${unit ? `\u00a0${unit}` : ''}`

function signed(value: number): string {
  const rounded = Math.round(10 * value) / 10
  return `${['−', '±', '+'][Math.sign(rounded) + 1]}${formatNumber(Math.abs(rounded), 1)}`
}

function change({ saved, drafted, unit = '' }: Finding): string {
  const by = drafted.mean - saved.mean
  if (!by) return ''
  // A percentage of a percentage would be misread, and one of nothing has no meaning.
  if (unit === '%') return t('points', { points: signed(by) })
  return saved.mean ? `${signed((100 * by) / saved.mean)}\u00a0%` : `${signed(by)}\u00a0${unit}`
}
</script>

<template>
  <table class="plain">
    <thead>
      <tr>
        <th>{{ t('measure') }}</th>
        <template v-for="side in SIDES" :key="side">
          <th class="end">{{ t(side === 'saved' ? 'saved' : 'draft') }}</th>
          <th>{{ t('spread') }}</th>
        </template>
        <th class="end">{{ t('change') }}</th>
        <th>{{ t('verdict') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="finding in findings" :key="finding.name">
        <th scope="row">{{ t(`measure.${finding.name}`) }}</th>
        <template v-for="side in SIDES" :key="side">
          <td class="end">
            <strong>{{ withUnit(finding[side].mean, finding) }}</strong>
          </td>
          <td class="muted small">
            {{ formatNumber(finding[side].least, finding.digits) }}–{{
              formatNumber(finding[side].most, finding.digits)
            }}
          </td>
        </template>
        <td class="end">{{ change(finding) }}</td>
        <td>
          <span :class="TONES[finding.verdict] ?? 'muted small'">{{ t(`verdict.${finding.verdict}`) }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table.plain :is(th, td) {
  padding-block: 3px;
  overflow-wrap: normal;
}
tbody th {
  font-weight: 400;
}
td {
  white-space: nowrap;
}
</style>

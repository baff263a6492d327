<script setup lang="ts">
import { computed } from 'vue'
import type { PlanDifference } from '@shared/api/review'
import type { Move } from '@shared/plan'
import { tell } from '../i18n'
import { formatMetres, formatNumber, UNKNOWN } from '../i18n/format'
import { describeMove, listSome, word } from '../i18n/words'
import PlanStatus from './PlanStatus.vue'
import { t } from './texts'

const MOST_LISTED = 50

const props = defineProps<{ difference: PlanDifference }>()

const extra = computed(() => {
  const { extraMetres } = props.difference
  return `${['', '±', '+'][Math.sign(extraMetres) + 1]}${formatMetres(extraMetres)}`
})

function describe(move: Move | undefined): string {
  if (!move) return UNKNOWN
  return move.distance ? `${describeMove(move)} · ${formatMetres(move.distance)}` : describeMove(move)
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <dl v-if="difference.status !== 'infeasible'" class="figures">
        <div>
          <dt>{{ t('extraMetres') }}</dt>
          <dd>{{ extra }}</dd>
        </div>
        <div>
          <dt>{{ t('nowWaiting') }}</dt>
          <dd>{{ formatNumber(difference.nowWaiting.length) }}</dd>
        </div>
        <div>
          <dt>{{ t('changed') }}</dt>
          <dd>{{ formatNumber(difference.changed.length) }}</dd>
        </div>
      </dl>
      <PlanStatus class="push" :status="difference.status" />
    </div>
    <p v-for="(violation, index) in difference.violations" :key="index" class="callout high">
      {{ tell(violation.explanation) }}
    </p>
    <p v-for="(warning, index) in difference.warnings" :key="index" class="callout low">{{ tell(warning) }}</p>
    <p v-if="difference.nowWaiting.length">
      <strong>{{ t('nowWaiting') }}:</strong> {{ listSome(difference.nowWaiting) }}
    </p>
    <p v-if="difference.nowServed.length">
      <strong>{{ t('nowServed') }}:</strong> {{ listSome(difference.nowServed) }}
    </p>
    <table v-if="difference.changed.length" class="plain">
      <thead>
        <tr>
          <th>{{ word('robot') }}</th>
          <th>{{ t('before') }}</th>
          <th>{{ t('after') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="change in difference.changed.slice(0, MOST_LISTED)" :key="change.robot">
          <th scope="row">{{ change.robot }}</th>
          <td class="muted">{{ describe(change.before) }}</td>
          <td>{{ describe(change.after) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else-if="difference.status !== 'infeasible'" class="muted">{{ t('unchanged') }}</p>
    <p v-if="difference.changed.length > MOST_LISTED" class="muted">
      {{ word('more', { count: difference.changed.length - MOST_LISTED }) }}
    </p>
  </div>
</template>

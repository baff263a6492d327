<script setup lang="ts">
import { STATION_KINDS } from '@shared/site'
import { word } from '../i18n/words'
import { BOLT, STATION_SHAPES } from './shapes'
import { t } from './texts'

const LOOKS = ['free', 'busy', 'loaded', 'unavailable'] as const
const points = (corners: [number, number][]): string => corners.map(([x, y]) => `${x * 7},${y * 7}`).join(' ')
</script>

<template>
  <ul class="legend small" :aria-label="t('legend')">
    <li v-for="kind in STATION_KINDS" :key="kind" class="row">
      <svg viewBox="-10 -10 20 20" aria-hidden="true">
        <polygon :points="points(STATION_SHAPES[kind])" :class="{ solid: kind === 'transfer' }" />
        <polygon v-if="kind === 'charger'" :points="points(BOLT)" class="solid" />
      </svg>
      {{ word(`kind.${kind}`) }}
    </li>
    <li v-for="look in LOOKS" :key="look" class="row">
      <svg viewBox="-10 -10 20 20" class="robot" aria-hidden="true">
        <circle r="8" stroke-width="0.5" />
        <path d="M0-7.5A7.5 7.5 0 1 1-7.5 0" stroke-width="2.5" />
        <circle v-if="look === 'busy'" r="4" class="solid" />
        <path v-if="look === 'loaded'" d="M-3.5-3.5h7v7h-7z" class="solid" />
        <path v-if="look === 'unavailable'" d="M-8 8 8-8" stroke-width="2" />
      </svg>
      {{ t(look) }}
    </li>
    <li class="row">
      <svg viewBox="-10 -10 20 20" class="proposed" aria-hidden="true">
        <path d="M-10 0h20" stroke-dasharray="5 3" />
      </svg>
      {{ t('proposed') }}
    </li>
    <li class="row">
      <svg viewBox="-10 -10 20 20" aria-hidden="true"><path d="M-10 0h20" /></svg>
      {{ t('approved') }}
    </li>
    <li class="row">
      <svg viewBox="-10 -10 20 20" class="robot" aria-hidden="true">
        <path d="M-6 0h12" stroke-width="8" stroke-linecap="round" opacity="0.28" />
      </svg>
      {{ t('given') }}
    </li>
    <li class="row">
      <svg viewBox="-10 -10 20 20" class="waits" aria-hidden="true">
        <path d="M-9 0h17" stroke-width="2" stroke-linecap="round" stroke-dasharray="0.5 4.5" />
        <path d="M4-4 9 0 4 4" />
      </svg>
      {{ t('waitsFor') }}
    </li>
    <li class="row">
      <svg viewBox="-10 -10 20 20" class="closed" aria-hidden="true"><path d="M-5-5 5 5M-5 5 5-5" /></svg>
      {{ word('closed') }}
    </li>
  </ul>
</template>

<style scoped>
.legend {
  padding: 8px 12px;
  background: var(--raised);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
svg {
  width: 20px;
  height: 20px;
  color: var(--map-station);
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}
.solid {
  fill: currentColor;
  stroke: none;
}
.robot {
  color: var(--map-robot);
}
.waits {
  color: var(--text);
}
.proposed {
  color: var(--accent);
}
.closed {
  color: var(--medium);
}
</style>

<script setup lang="ts">
import { Ban, Check, LoaderCircle, TriangleAlert, X } from '@lucide/vue'
import { useNotices, type Notice } from '../stores/notices'
import { t } from './texts'

const ICONS = { pending: LoaderCircle, done: Check, cancelled: Ban, refused: TriangleAlert, warning: TriangleAlert }
const notices = useNotices()

function undo(notice: Notice): void {
  notices.dismiss(notice.id)
  notice.undo?.()
}
</script>

<template>
  <div class="notices stack tight" role="log" :aria-label="t('notices')">
    <div v-for="notice in notices.shown" :key="notice.id" class="notice row" :class="notice.state">
      <component :is="ICONS[notice.state]" :class="{ spin: notice.state === 'pending' }" />
      <div class="grow">
        <strong>{{ t(notice.state) }}:</strong> {{ notice.text }}
        <p v-for="(detail, index) in notice.details" :key="index" class="small">{{ detail }}</p>
      </div>
      <button v-if="notice.undo" class="small" @click="undo(notice)">{{ t('undo') }}</button>
      <button v-if="notice.offer" class="small" @click="notice.offer.take()">{{ notice.offer.label }}</button>
      <button class="quiet small icon" :title="t('dismiss')" @click="notices.dismiss(notice.id)"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: absolute;
  bottom: 16px;
  /* Above a screen's `keep-clear` foot, where the browser can. */
  bottom: calc(anchor(--keep-clear top, 8px) + 8px);
  left: 96px;
  z-index: 5;
  width: 420px;
  pointer-events: none;
}
@supports (anchor-name: --notice-room) {
  :global(body:has(.notice-room) .notices.stack) {
    right: calc(anchor(--notice-room right) + 36px);
    bottom: calc(anchor(--notice-room bottom) + 2px);
    left: auto;
    gap: 2px;
    width: 400px;
    min-height: calc(anchor-size(--notice-room height) - 6px);
  }
}
.notice {
  padding: 4px 4px 4px 10px;
  background: var(--raised);
  border: 1px solid var(--control-line);
  border-radius: var(--radius);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
/* Clicks pass through to what a notice happens to cover. */
button {
  pointer-events: auto;
}
.refused,
.warning {
  background: var(--medium-soft);
  border-color: var(--medium);
}
</style>

<script setup lang="ts">
import type { ScheduleOverride } from '@shared/api/schedule'
import AppDialog from '../../../components/AppDialog.vue'
import { tell } from '../../../i18n'
import NoteList from '../NoteList.vue'
import { noteOfChange } from '../notes'
import { t } from '../texts'
import { applyOverride, formatExtraMetres, formatExtraSeconds } from './overrides'
import { usePrice } from './price'

// The slot's fields make up the override. It cannot be confirmed before its price is shown.
const props = defineProps<{ title: string; submitLabel: string; override?: ScheduleOverride; doneText: string }>()
const { price, error, reload } = usePrice(() => props.override)

async function confirm(): Promise<void> {
  try {
    if (props.override) await applyOverride(props.override, props.doneText)
  } catch (failure) {
    // The plant has moved on since it was priced.
    void reload()
    throw failure
  }
}

/** By itself a form is sent by Enter in an input, but not in a select. */
function sendFrom({ target }: KeyboardEvent): void {
  if (target instanceof HTMLSelectElement) target.form?.requestSubmit()
}
</script>

<template>
  <AppDialog :title="title" :submit-label="submitLabel" :action="confirm" :disabled="price?.faults.length !== 0">
    <div class="stack" @keydown.enter="sendFrom"><slot /></div>
    <div class="price stack tight scrolls" role="status" tabindex="0">
      <p v-if="!override" class="muted">{{ t('chooseElsewhere') }}</p>
      <p v-else-if="error" class="callout high">{{ error }}</p>
      <p v-else-if="!price" class="muted">{{ t('pricing') }}</p>
      <div v-else-if="price.faults.length" class="callout high">
        <strong>{{ t('impossible') }}</strong>
        <p v-for="(fault, index) in price.faults" :key="index">{{ tell(fault) }}</p>
      </div>
      <template v-else>
        <dl class="figures">
          <div>
            <dt>{{ t('emptyTravel') }}</dt>
            <dd>{{ formatExtraMetres(price.extraMetres) }}</dd>
          </div>
          <div>
            <dt>{{ t('lateness') }}</dt>
            <dd :class="{ medium: price.extraLateSeconds >= 1 }">{{ formatExtraSeconds(price.extraLateSeconds) }}</dd>
          </div>
        </dl>
        <NoteList :notes="price.changes.map(noteOfChange)" :first="4" />
      </template>
    </div>
  </AppDialog>
</template>

<style scoped>
/* Its height is fixed, so that the buttons stay where they are when the price arrives. */
.price {
  height: 190px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>

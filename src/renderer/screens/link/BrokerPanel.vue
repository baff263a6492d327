<script setup lang="ts">
import { Eye, Radio } from '@lucide/vue'
import type { LinkView } from '@shared/api/link'
import { tell } from '../../i18n'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import BrokerDialog from './BrokerDialog.vue'
import { removeLink, startSending, stopSending, trafficNote } from './commands'
import { t } from './texts'

const props = defineProps<{ link: LinkView }>()
const core = useConsole()
const edit = (): void => openDialog(BrokerDialog, { link: props.link })
</script>

<template>
  <section class="broker padded stack tight" :aria-label="t('broker')">
    <template v-if="link.settings && core.state.link">
      <div class="row">
        <h2>{{ t('broker') }}</h2>
        <span class="truncate">{{ link.settings.address }}</span>
        <span class="badge" :class="{ high: link.traffic?.fault }">
          {{ t(core.state.link.connected ? 'connected' : link.traffic?.fault ? 'disconnected' : 'connecting') }}
        </span>
        <span v-if="link.forThisRun" class="muted push">{{ t('forThisRun') }}</span>
        <template v-else>
          <button class="push" data-needs="engineer" @click="edit">{{ t('editBroker') }}</button>
          <button data-needs="engineer" @click="removeLink">{{ t('removeLink') }}</button>
        </template>
      </div>
      <p v-if="link.traffic?.fault" class="callout high">{{ t('retrying', { cause: tell(link.traffic.fault) }) }}</p>
      <p v-else-if="link.traffic?.warning" class="callout medium">
        {{ t('testPartly', { cause: tell(link.traffic.warning) }) }}
      </p>
      <div class="row">
        <p class="grow">
          <strong>{{ t(core.state.link.sendsOrders ? 'sending' : 'watching') }}</strong> {{ trafficNote() }}
        </p>
        <button v-if="core.state.link.sendsOrders" data-needs="engineer" @click="stopSending">
          <Eye />{{ t('watchOnly') }}
        </button>
        <button v-else class="primary" data-needs="engineer" @click="startSending"><Radio />{{ t('send') }}…</button>
      </div>
    </template>
    <div v-else class="row">
      <h2>{{ t('broker') }}</h2>
      <p class="grow muted">{{ t(core.state.fleet === 'simulated' ? 'simulated' : 'noBroker') }}</p>
      <button v-if="core.state.fleet !== 'simulated'" class="primary" data-needs="engineer" @click="edit">
        {{ t('setBroker') }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.broker {
  flex: none;
  border-bottom: 1px solid var(--line);
}

button {
  flex: none;
}
</style>

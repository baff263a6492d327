<script setup lang="ts">
import { computed } from 'vue'
import { tell } from '../../../i18n'
import { describeMove } from '../../../i18n/words'
import { t } from '../texts'
import { useDrag } from './drag'
import { formatExtraMetres, formatExtraSeconds } from './overrides'
import { usePrice } from './price'

// Follows the pointer during a drag, with the price of letting go there.
const drag = useDrag()
const { price, error } = usePrice(
  () => drag.dragged && drag.drop && { kind: 'move', step: drag.dragged.id, ...drag.drop },
)

const fault = computed(() => (price.value?.faults.length ? tell(price.value.faults[0]) : error.value))
</script>

<template>
  <div v-if="drag.dragged && drag.pointer" class="cover">
    <div class="ghost" role="status" :style="{ left: `${drag.pointer.x}px`, top: `${drag.pointer.y}px` }">
      <strong>{{ describeMove(drag.dragged) }}{{ drag.drop ? ` → ${drag.drop.robot}` : '' }}</strong>
      <p v-if="!drag.drop" class="muted">{{ t('dragHint') }}</p>
      <p v-else-if="fault" class="high">{{ t('impossible') }}: {{ fault }}</p>
      <p v-else-if="price">
        {{ t('emptyTravel') }} {{ formatExtraMetres(price.extraMetres) }} · {{ t('lateness') }}
        {{ formatExtraSeconds(price.extraLateSeconds) }}
      </p>
      <p v-else class="muted">{{ t('pricing') }}</p>
    </div>
  </div>
</template>

<style scoped>
/* It lets the wheel through, so that the lanes can be scrolled during a drag. */
.cover {
  position: fixed;
  inset: 0;
  z-index: 6;
  pointer-events: none;
}
.ghost {
  position: absolute;
  width: max-content;
  max-width: 320px;
  margin: 18px 0 0 14px;
  padding: 5px 10px;
  background: var(--raised);
  border: 1px solid var(--accent);
  border-radius: var(--radius);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
</style>

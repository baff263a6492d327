<script setup lang="ts">
import { computed } from 'vue'
import { typesThatCanDrive } from '@shared/site'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'

// `placeholder` is the type that the robot keeps if none is entered.
const props = defineProps<{ isNew: boolean; placeholder?: string }>()
const type = defineModel<string | undefined>()
const core = useConsole()

const suggestions = core.robotTypes.map((value) => ({ value }))
const needed = typesThatCanDrive(core.config.site.routes)
if (props.isNew && needed?.length === 1) type.value ??= needed[0]

const hint = computed(() => {
  const canDrive = needed?.includes(type.value ?? props.placeholder ?? '') ?? true
  return canDrive ? undefined : t('typeCannotDrive', { types: needed!.join(', ') })
})
</script>

<template>
  <TextField v-model="type" :label="word('type')" :hint="hint" :placeholder="placeholder" :suggestions="suggestions" />
</template>

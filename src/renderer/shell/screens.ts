import { SCREENS } from '@shared/api'
import type { ScreenDefinition } from '../stores/navigation'

const found = import.meta.glob<ScreenDefinition>('../screens/*/screen.ts', { eager: true, import: 'default' })

export const screens = SCREENS.flatMap((name) => {
  const definition = found[`../screens/${name}/screen.ts`]
  return definition ? { name, ...definition } : []
})

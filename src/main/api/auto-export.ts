import type { autoExportMethods } from '@shared/api/auto-export'
import type { Handlers } from './handlers'

export const autoExportHandlers: Handlers<typeof autoExportMethods> = {
  'autoExport.get': (_, { site }) => site.autoExport.view(),
  'autoExport.set': ({ settings }, { site, commands }) => site.autoExport.set(commands, settings),
}

import { z } from 'zod'
import { LANGUAGES } from '../messages'
import { nothing, returns } from './method'
import { EXPORT_FORMATS } from './reports'

export const AUTO_EXPORT_ALARM = 'auto-export'

/** These belong to this computer and are no part of a site's configuration, so that no site file can choose a folder. */
const settingsSchema = z.strictObject({
  folder: z.string().trim().min(1).max(1_000),
  formats: z.array(z.enum(EXPORT_FORMATS)).min(1).max(EXPORT_FORMATS.length),
  language: z.enum(LANGUAGES),
  /** A site that has no shifts is exported by day. */
  every: z.enum(['day', 'shift']),
})
export type AutoExportSettings = z.output<typeof settingsSchema>

export interface AutoExportView {
  /** Absent while it is off. */
  settings?: AutoExportSettings
  lastFile?: string
  nextAt?: number
}

export const autoExportMethods = {
  'autoExport.get': returns<AutoExportView>()(nothing),
  /** Without settings it is switched off. A folder that cannot be written is refused. */
  'autoExport.set': returns()(z.strictObject({ settings: settingsSchema.optional() })),
}

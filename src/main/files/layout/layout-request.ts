import type { ImportOptions } from '@shared/api/imports'
import type { Site } from '@shared/site'
import type { Warnings } from '../warnings'

export interface LayoutRequest {
  /** What the file itself may not say. */
  fallback: Pick<Site, 'name' | 'timeZone'>
  options: Pick<ImportOptions, 'unit' | 'edges'>
  warnings: Warnings
}

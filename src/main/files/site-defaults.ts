import { parse } from 'node:path'
import { BOUNDS } from '@shared/bounds'
import type { Site } from '@shared/site'
import type { ImportRequest } from './import-request'

/** What a file that names no site is called, and where that lies. */
export function siteDefaults({
  name,
  options,
  site,
}: Pick<ImportRequest, 'name' | 'options' | 'site'>): Pick<Site, 'name' | 'timeZone'> {
  return {
    name:
      parse(name)
        .name.replace(/\.lif$/i, '')
        .slice(0, BOUNDS.idLength) || 'Site',
    timeZone: options.timeZone ?? site?.timeZone ?? 'UTC',
  }
}

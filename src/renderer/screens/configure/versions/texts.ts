import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  version: { en: 'Version', de: 'Version' },
  saved: { en: 'Saved', de: 'Gespeichert' },
  changes: { en: 'What changed', de: 'Änderungen' },
  inForce: { en: 'In force', de: 'Gültig' },
  restore: { en: 'Restore…', de: 'Wiederherstellen …' },
  restoreTitle: { en: 'Restore version {version}', de: 'Version {version} wiederherstellen' },
  willChange: { en: 'What this changes', de: 'Das ändert sich' },
  sameAsNow: { en: 'This version is the same as the one in force.', de: 'Diese Version gleicht der gültigen.' },
  restoreText: {
    en: 'Layout, settings and site rules become what they were on {time}. This is saved as a new version, so the present one stays in the list. Robots, tasks and the log stay as they are.',
    de: 'Layout, Einstellungen und Standortregeln werden auf den Stand vom {time} gesetzt. Das wird als neue Version gespeichert; die jetzige bleibt in der Liste. Roboter, Aufträge und Protokoll bleiben, wie sie sind.',
  },
})

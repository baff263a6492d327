import { defineTexts } from '../../i18n'

export const t = defineTexts({
  title: { en: 'Configure', de: 'Einrichten' },
  'tab.charging': { en: 'Charging and planning', de: 'Laden und Planung' },
  'tab.operations': { en: 'Operations', de: 'Betrieb' },
  'tab.simulation': { en: 'Speeds and demand', de: 'Tempo und Bedarf' },
  'tab.layout': { en: 'Layout', de: 'Layout' },
  'tab.rules': { en: 'Site rules', de: 'Standortregeln' },
  'tab.import': { en: 'Import', de: 'Import' },
  'tab.sites': { en: 'Sites', de: 'Standorte' },
  'tab.versions': { en: 'Versions', de: 'Versionen' },
  'tab.backups': { en: 'Backups', de: 'Sicherungen' },
  unsaved: {
    en: '1 unsaved change | {count} unsaved changes',
    de: '1 ungespeicherte Änderung | {count} ungespeicherte Änderungen',
  },
  inForce: { en: 'Version {version} is in force.', de: 'Version {version} ist gültig.' },
  undo: { en: 'Undo', de: 'Rückgängig' },
  redo: { en: 'Redo', de: 'Wiederholen' },
  discard: { en: 'Discard', de: 'Verwerfen' },
  review: { en: 'Preview and save…', de: 'Prüfen und speichern …' },
  saveTitle: { en: 'Save the configuration', de: 'Konfiguration speichern' },
  changes: { en: 'What you changed', de: 'Ihre Änderungen' },
  effect: { en: 'How the present proposal would change', de: 'So würde sich der jetzige Vorschlag ändern' },
  solving: { en: 'Planning with the changes…', de: 'Es wird mit den Änderungen geplant …' },
  nothingChanged: { en: 'Nothing has been changed.', de: 'Es wurde nichts geändert.' },
  unknownZone: { en: 'Choose a zone, such as Europe/Berlin.', de: 'Bitte eine Zone wählen, etwa Europe/Berlin.' },
  usedTwice: { en: 'This is used twice.', de: 'Das kommt doppelt vor.' },
  saved: { en: 'Saved as version {version}', de: 'Als Version {version} gespeichert' },
  carriedOver: {
    en: 'Version {version} was saved meanwhile. Your changes were carried over to it.',
    de: 'Inzwischen wurde Version {version} gespeichert. Ihre Änderungen wurden darauf übertragen.',
  },
  clashed: {
    en: 'Version {version} was saved meanwhile, and changes something that you changed too. Saving puts yours in its place.',
    de: 'Inzwischen wurde Version {version} gespeichert; sie ändert etwas, das auch Sie geändert haben. Beim Speichern gilt Ihr Wert.',
  },
})

import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  text: {
    en: 'Only the open site is dispatched. Each has its own layout, settings, robots, tasks and log.',
    de: 'Nur der geöffnete Standort wird disponiert. Jeder hat sein Layout, seine Einstellungen, Roboter, Aufträge und sein Protokoll.',
  },
  site: { en: 'Site', de: 'Standort' },
  simulated: { en: 'Simulated', de: 'Simuliert' },
  current: { en: 'Open now', de: 'Geöffnet' },
  open: { en: 'Open…', de: 'Öffnen …' },
  archive: { en: 'Archive', de: 'Archivieren' },
  bringBack: { en: 'Bring back', de: 'Zurückholen' },
  showArchived: { en: 'Show archived ({number})', de: 'Archivierte zeigen ({number})' },
  switch: { en: 'Switch site', de: 'Standort wechseln' },
  openSite: { en: 'Open {name}', de: '{name} öffnen' },
  leaving: {
    en: 'Dispatch for {name} stops until you open it again. Its jobs and tasks are kept.',
    de: 'Die Disposition für {name} ruht, bis Sie den Standort wieder öffnen. Fahrten und Aufträge bleiben erhalten.',
  },
  duplicate: { en: 'Duplicate…', de: 'Duplizieren …' },
  duplicateSite: { en: 'Duplicate {name}', de: '{name} duplizieren' },
  duplicateText: {
    en: 'The copy gets the saved configuration, the robots and the open tasks, but no log.',
    de: 'Die Kopie erhält die gespeicherte Konfiguration, die Roboter und die offenen Aufträge, aber kein Protokoll.',
  },
  copyOf: { en: '{name} (copy)', de: '{name} (Kopie)' },
  simulate: { en: 'Simulate the copy’s robots and demand', de: 'Roboter und Bedarf der Kopie simulieren' },
  export: { en: 'Export', de: 'Exportieren' },
  exportSite: { en: 'Export {name}', de: '{name} exportieren' },
  import: { en: 'Import a site', de: 'Standort importieren' },
  new: { en: 'New site…', de: 'Neuer Standort …' },
  newTitle: { en: 'New site', de: 'Neuer Standort' },
  create: { en: 'Create and open', de: 'Anlegen und öffnen' },
  simulateNew: { en: 'Simulate its robots and tasks', de: 'Roboter und Aufträge simulieren' },
  robotsToAdd: { en: 'Robots to add', de: 'Roboter hinzufügen' },
  robotsOfNewSite: {
    en: 'Each gets a parking place. Tasks arrive once you have drawn two transfer stations.',
    de: 'Jeder erhält einen Parkplatz. Aufträge kommen, sobald zwei Übergabestationen gezeichnet sind.',
  },
})

import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  text: {
    en: 'A backup holds all sites and their logs. One is made each day, and the last seven of those are kept.',
    de: 'Eine Sicherung enthält alle Standorte samt Protokoll. Täglich entsteht eine; davon bleiben die letzten sieben.',
  },
  folder: {
    en: 'They lie in “backups” in {folder}. Copy them to another disk now and then.',
    de: 'Sie liegen unter „backups“ in {folder}. Bitte ab und zu auf einen anderen Datenträger kopieren.',
  },
  create: { en: 'Back up now', de: 'Jetzt sichern' },
  holdsSecrets: { en: 'Holds the broker’s password or key', de: 'Enthält Passwort oder Schlüssel des Brokers' },
  made: { en: 'Made', de: 'Erstellt' },
  file: { en: 'File', de: 'Datei' },
  size: { en: 'Size', de: 'Größe' },
  none: { en: 'No backups yet', de: 'Noch keine Sicherungen' },
  noneText: {
    en: 'Make one now, or wait for the daily one.',
    de: 'Jetzt eine erstellen oder auf die tägliche warten.',
  },
  restore: { en: 'Restore…', de: 'Wiederherstellen …' },
  restoreTitle: { en: 'Restore the backup of {time}', de: 'Sicherung vom {time} wiederherstellen' },
  restoreText: {
    en: 'All sites, with their robots, tasks and logs, go back to {time}. The present state is backed up first. Dispatch is then held, until you have compared the console with the plant and resume it.',
    de: 'Alle Standorte werden samt Robotern, Aufträgen und Protokoll auf den {time} zurückgesetzt. Der jetzige Stand wird vorher gesichert. Danach ist die Disposition angehalten, bis Sie Leitstand und Anlage verglichen haben und sie fortsetzen.',
  },
  confirm: { en: 'Restore', de: 'Wiederherstellen' },
})

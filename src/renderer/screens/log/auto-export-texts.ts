import { defineTexts } from '../../i18n'

export const t = defineTexts({
  title: { en: 'Automatic export', de: 'Automatischer Export' },
  switch: {
    en: 'Write this site’s events and schedule log into a folder',
    de: 'Ereignisse und Fahrplanprotokoll dieses Standorts in einen Ordner schreiben',
  },
  folder: { en: 'Folder', de: 'Ordner' },
  folderHint: {
    en: 'On the computer that Yardmaster runs on. No file in it is ever overwritten.',
    de: 'Auf dem Rechner, auf dem Yardmaster läuft. Keine Datei darin wird je überschrieben.',
  },
  choose: { en: 'Choose…', de: 'Wählen…' },
  formats: { en: 'Formats', de: 'Formate' },
  noFormat: { en: 'Choose at least one.', de: 'Mindestens eines wählen.' },
  every: { en: 'When', de: 'Wann' },
  day: { en: 'At the end of each day', de: 'Am Ende jedes Tages' },
  shift: { en: 'At the end of each shift', de: 'Am Ende jeder Schicht' },
  noShifts: {
    en: 'To export by shift, enter the shifts under Configure › Operations.',
    de: 'Für den Export je Schicht die Schichten unter Einrichten › Betrieb eintragen.',
  },
  language: { en: 'Language of the files', de: 'Sprache der Dateien' },
  next: { en: 'Next export: {time}', de: 'Nächster Export: {time}' },
  last: { en: 'Last file: {path}', de: 'Letzte Datei: {path}' },
  isOff: { en: 'The automatic export is off', de: 'Der automatische Export ist aus' },
})

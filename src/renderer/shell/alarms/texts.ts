import { defineTexts } from '../../i18n'

export const t = defineTexts({
  alarms: { en: 'Alarms', de: 'Alarme' },
  alarm: { en: 'Alarm', de: 'Alarm' },
  high: { en: 'High', de: 'Hoch' },
  medium: { en: 'Medium', de: 'Mittel' },
  low: { en: 'Low', de: 'Niedrig' },
  none: { en: 'No alarms', de: 'Keine Alarme' },
  unknown: { en: 'Alarms are unknown while there is no connection', de: 'Ohne Verbindung sind Alarme unbekannt' },
  noneText: {
    en: 'Whatever needs you appears here and in the bar at the foot of every screen.',
    de: 'Was Ihr Eingreifen erfordert, erscheint hier und in der Leiste am Fuß jeder Ansicht.',
  },
  shelvedCount: { en: '{count} shelved', de: '{count} zurückgestellt' },
  show: { en: 'Show', de: 'Zeigen' },
  acknowledge: { en: 'Acknowledge', de: 'Quittieren' },
  acknowledgeAll: { en: 'Acknowledge all', de: 'Alle quittieren' },
  mute: { en: 'Mute the alarm sound', de: 'Alarmton stummschalten' },
  muted: { en: 'Muted', de: 'Stumm' },
  soundBlocked: { en: 'Click anywhere to allow sound', de: 'Für den Alarmton einmal klicken' },
  new: { en: 'New', de: 'Neu' },
  cleared: { en: 'Cleared at {time}', de: 'Behoben um {time}' },
  acknowledgedBy: { en: 'Acknowledged by {operator}', de: 'Quittiert von {operator}' },
  shelvedBy: {
    en: 'Shelved until {time} by {operator}: {reason}',
    de: 'Zurückgestellt bis {time} von {operator}: {reason}',
  },
  shelve: { en: 'Shelve', de: 'Zurückstellen' },
  shelveTitle: { en: 'Shelve alarm', de: 'Alarm zurückstellen' },
  unshelve: { en: 'Unshelve', de: 'Zurückholen' },
  shelveFor: { en: 'For how long', de: 'Wie lange' },
  shelveHint: {
    en: 'It stays silent and out of the bar until then, but is still listed and counted.',
    de: 'Bis dahin bleibt er stumm und erscheint nicht in der Leiste, wird aber weiter aufgeführt und gezählt.',
  },
})

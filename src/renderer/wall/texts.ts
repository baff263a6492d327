import { defineTexts } from '../i18n'

export const t = defineTexts({
  title: { en: 'Wall display', de: 'Wandanzeige' },
  leave: { en: 'Back to the console', de: 'Zurück zur Konsole' },
  stale: { en: 'Out of date', de: 'Veraltet' },
  staleText: { en: 'No news for {age}. Trying again…', de: 'Seit {age} keine Daten. Neuer Versuch läuft …' },
  held: { en: 'Dispatch is held', de: 'Disposition angehalten' },
  disconnected: { en: 'Fleet disconnected', de: 'Flotte getrennt' },
  asks: { en: 'The schedule needs an answer', de: 'Der Fahrplan braucht eine Antwort' },
  simulated: { en: 'Simulated', de: 'Simuliert' },
  alarms: { en: 'Alarms', de: 'Alarme' },
  noAlarms: { en: 'No alarms', de: 'Keine Alarme' },
  late: { en: 'Late', de: 'Verspätet' },
  noneLate: { en: 'No task is late', de: 'Kein Auftrag ist verspätet' },
  next: { en: 'Next half hour', de: 'Nächste halbe Stunde' },
  nothingNext: { en: 'No deliveries expected', de: 'Keine Lieferungen erwartet' },
})

import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  profilesText: {
    en: 'For schedules, look-ahead and simulations. A type without a row drives at 1 m/s, takes 20 s to pick or drop, and charges 1 % a minute.',
    de: 'Für Fahrpläne, Vorausschau und Simulationen. Ein Typ ohne Zeile fährt 1 m/s, braucht 20 s je Aufnahme oder Abgabe und lädt 1 % pro Minute.',
  },
  addProfile: { en: 'Add robot type', de: 'Robotertyp hinzufügen' },
  otherTypes: { en: 'All others', de: 'Alle anderen' },
  speed: { en: 'Speed', de: 'Tempo' },
  handling: { en: 'Pick or drop', de: 'Aufnahme oder Abgabe' },
  simulatedDrain: { en: 'Simulated drain', de: 'Simulierter Verbrauch' },
  asSite: { en: 'As the site’s', de: 'Wie am Standort' },
  chargeRate: { en: 'Charge rate', de: 'Laderate' },
  demand: { en: 'Simulated demand', de: 'Simulierter Bedarf' },
  demandText: {
    en: 'The tasks that a simulated site and a what-if invent. A real site gets none from here.',
    de: 'Die Aufträge, die ein simulierter Standort und ein Was-wäre-wenn erfinden. Ein echter Standort erhält von hier keine.',
  },
  randomHint: {
    en: 'Between any two transfer stations. Left empty: none if there are flows or recurring tasks, else 6 for each robot.',
    de: 'Zwischen beliebigen Übergabestationen. Leer: keine, wenn es Materialflüsse oder wiederkehrende Aufträge gibt, sonst 6 je Roboter.',
  },
  perHour: { en: 'an hour', de: 'pro Stunde' },
  notice: { en: 'Known ahead', de: 'Vorlauf' },
  dueWithin: { en: 'Due within', de: 'Fällig binnen' },
  addFlow: { en: 'Add flow', de: 'Materialfluss hinzufügen' },
})

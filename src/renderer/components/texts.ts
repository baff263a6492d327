import { defineTexts } from '../i18n'

export const t = defineTexts('components', {
  required: { en: 'Please fill this in.', de: 'Bitte ausfüllen.' },
  notANumber: { en: 'Enter a number, such as 12.5.', de: 'Bitte eine Zahl eingeben, etwa 12,5.' },
  notWhole: { en: 'Enter a whole number.', de: 'Bitte eine ganze Zahl eingeben.' },
  atLeast: { en: 'At least {limit}.', de: 'Mindestens {limit}.' },
  atMost: { en: 'At most {limit}.', de: 'Höchstens {limit}.' },
  notOffered: { en: 'Choose one from the list.', de: 'Bitte aus der Liste wählen.' },
  noSuchTime: {
    en: 'The clocks skip this time. Choose another.',
    de: 'Diese Zeit entfällt durch die Zeitumstellung. Bitte eine andere wählen.',
  },
  partOfTime: { en: 'Enter both date and time.', de: 'Bitte Datum und Uhrzeit eingeben.' },
  siteTime: { en: 'Site time ({zone})', de: 'Ortszeit ({zone})' },
  selectAll: { en: 'Select all', de: 'Alle auswählen' },
  selectRow: { en: 'Select {name}', de: '{name} auswählen' },
  critical: { en: 'critical', de: 'kritisch' },
  low: { en: 'low', de: 'niedrig' },
  charging: { en: 'charging', de: 'lädt' },
  extraMetres: { en: 'Empty travel', de: 'Leerfahrt' },
  nowWaiting: { en: 'Tasks that now wait', de: 'Aufträge, die nun warten' },
  nowServed: { en: 'Tasks now served', de: 'Nun bediente Aufträge' },
  changed: { en: 'Moves that change', de: 'Geänderte Fahrten' },
  unchanged: { en: 'The proposal stays as it is.', de: 'Der Vorschlag bleibt, wie er ist.' },
  before: { en: 'Before', de: 'Vorher' },
  after: { en: 'After', de: 'Nachher' },
})

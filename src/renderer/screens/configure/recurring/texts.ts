import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  text: {
    en: 'They follow the site’s clock ({zone}), and are known an hour before they are ready. Equal times mean all day. A change applies to those that are not ready yet.',
    de: 'Sie folgen der Uhr des Standorts ({zone}) und sind eine Stunde vorher bekannt. Gleiche Zeiten bedeuten ganztägig. Eine Änderung gilt für alle, die noch nicht bereit sind.',
  },
  none: { en: 'This site has no recurring tasks.', de: 'Dieser Standort hat keine wiederkehrenden Aufträge.' },
  add: { en: 'Add recurring task', de: 'Wiederkehrenden Auftrag hinzufügen' },
  name: { en: 'Name', de: 'Name' },
  pickup: { en: 'Pick-up', de: 'Abholung' },
  drop: { en: 'Drop', de: 'Ablieferung' },
  every: { en: 'Every', de: 'Alle' },
  dueWithin: { en: 'Due within', de: 'Fällig binnen' },
  days: { en: 'Days', de: 'Tage' },
  mon: { en: 'Mon', de: 'Mo' },
  tue: { en: 'Tue', de: 'Di' },
  wed: { en: 'Wed', de: 'Mi' },
  thu: { en: 'Thu', de: 'Do' },
  fri: { en: 'Fri', de: 'Fr' },
  sat: { en: 'Sat', de: 'Sa' },
  sun: { en: 'Sun', de: 'So' },
  next: { en: 'Next: {times}', de: 'Als Nächstes: {times}' },
})

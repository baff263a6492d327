import { defineTexts } from '../../i18n'

export const t = defineTexts('configure', {
  title: { en: 'Configure', de: 'Einrichten' },
  'tab.versions': { en: 'Versions', de: 'Versionen' },
  'tab.import': { en: 'Import', de: 'Import' },
})

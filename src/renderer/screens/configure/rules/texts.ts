import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  rules: { en: 'Site rules', de: 'Standortregeln' },
  placeholder: {
    en: 'This site has no rules of its own. Write one here, or add an example.',
    de: 'Dieser Standort hat keine eigenen Regeln. Hier eine schreiben oder ein Beispiel einfügen.',
  },
  try: { en: 'Try on the present snapshot', de: 'Am jetzigen Stand ausprobieren' },
  savesNothing: { en: 'This saves nothing.', de: 'Dabei wird nichts gespeichert.' },
  trying: { en: 'Checking and planning…', de: 'Wird geprüft und geplant …' },
  sound: {
    en: 'No errors. This is how the proposal would change:',
    de: 'Keine Fehler. So würde sich der Vorschlag ändern:',
  },
  outdated: { en: 'The rules have changed since this try.', de: 'Die Regeln wurden seit diesem Versuch geändert.' },
  line: { en: 'Line {line}', de: 'Zeile {line}' },
  help: { en: 'Help', de: 'Hilfe' },
  examples: { en: 'Examples', de: 'Beispiele' },
  examplesText: {
    en: 'They use the demo plant’s names. Put in your own.',
    de: 'Sie verwenden die Namen der Demo-Anlage. Bitte eigene einsetzen.',
  },
  add: { en: 'Add', de: 'Einfügen' },
  addExample: { en: 'Add “{name}”', de: '„{name}“ einfügen' },
  vocabulary: { en: 'Vocabulary', de: 'Vokabular' },
  vocabularyText: {
    en: 'Names stand in double quotes, variables begin with a capital, and % starts a comment.',
    de: 'Namen stehen in doppelten Anführungszeichen, Variablen beginnen groß, % leitet einen Kommentar ein.',
  },
  statements: { en: 'Statements', de: 'Anweisungen' },
  plant: { en: 'The plant as it is', de: 'Die Anlage, wie sie ist' },
  plan: { en: 'The plan', de: 'Der Plan' },
  priorities: { en: 'Priorities of preferences', de: 'Prioritäten von Vorlieben' },
  names: { en: 'This site’s names', de: 'Namen dieses Standorts' },
  zones: { en: 'Zones', de: 'Zonen' },
})

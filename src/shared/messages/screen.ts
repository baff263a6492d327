export const screenMessages = {
  'screen.no-answer': {
    en: 'Yardmaster did not answer. Once it is back, check whether this was carried out',
    de: 'Yardmaster hat nicht geantwortet. Sobald es wieder läuft, bitte prüfen, ob dies ausgeführt wurde',
  },
  'screen.token-refused': {
    en: 'This address is no longer valid. Open the one that Yardmaster printed when it last started',
    de: 'Diese Adresse gilt nicht mehr. Bitte die Adresse öffnen, die Yardmaster beim letzten Start ausgegeben hat',
  },
  'screen.schedule-unseen': {
    en: 'The schedule changed just as you pressed. Look it over, and approve again',
    de: 'Der Fahrplan hat sich im selben Moment geändert. Bitte ansehen und erneut freigeben',
  },
} as const

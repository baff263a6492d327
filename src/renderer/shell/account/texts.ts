import { defineTexts } from '../../i18n'

export const t = defineTexts({
  signIn: { en: 'Sign in', de: 'Anmelden' },
  signOut: { en: 'Sign out', de: 'Abmelden' },
  password: { en: 'Password', de: 'Passwort' },
  goesOn: {
    en: 'Dispatch goes on while nobody is signed in.',
    de: 'Die Disposition läuft weiter, während niemand angemeldet ist.',
  },
  lost: {
    en: 'A lost password is set anew by an engineer, or with “yardmaster user password” on the computer that dispatches.',
    de: 'Ein vergessenes Passwort setzt ein Ingenieur neu, oder „yardmaster user password“ auf dem disponierenden Rechner.',
  },
  changeOfShift: { en: 'Change of shift', de: 'Schichtwechsel' },
  present: {
    en: '{name} is signed in as {role}. Whoever signs in here takes over, and dispatch goes on meanwhile.',
    de: '{name} ist als {role} angemeldet. Wer sich hier anmeldet, übernimmt; die Disposition läuft dabei weiter.',
  },
  changePassword: { en: 'Change password', de: 'Passwort ändern' },
  presentPassword: { en: 'Present password', de: 'Bisheriges Passwort' },
  newPassword: { en: 'New password', de: 'Neues Passwort' },
  again: { en: 'The same again', de: 'Wiederholung' },
  endsOthers: { en: 'Your sign-ins at other screens end.', de: 'Ihre Anmeldungen an anderen Bildschirmen enden.' },
  signInToAct: { en: 'Sign in to act on them.', de: 'Zum Bearbeiten bitte anmelden.' },
})

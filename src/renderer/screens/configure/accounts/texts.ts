import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  accounts: { en: 'Accounts', de: 'Konten' },
  withAccounts: {
    en: 'Every screen signs in, and the log names the account.',
    de: 'Jeder Bildschirm meldet sich an, und das Protokoll nennt das Konto.',
  },
  withoutAccounts: {
    en: 'There are no accounts, so anybody at this console may do anything. With the first one, every screen must sign in.',
    de: 'Es gibt keine Konten; an dieser Konsole darf jeder alles. Mit dem ersten Konto muss sich jeder Bildschirm anmelden.',
  },
  add: { en: 'Add account', de: 'Konto anlegen' },
  edit: { en: 'Account {name}', de: 'Konto {name}' },
  role: { en: 'Role', de: 'Rolle' },
  you: { en: 'You', de: 'Sie' },
  'may.viewer': { en: 'Sees the screens and exports logs.', de: 'Sieht die Ansichten und exportiert Protokolle.' },
  'may.supervisor': {
    en: 'Also approves, overrides, pauses, edits tasks, closes stations, and sets charging and time limits.',
    de: 'Gibt außerdem frei, übersteuert, pausiert, bearbeitet Aufträge, sperrt Stationen und stellt Laden und Zeitlimits ein.',
  },
  'may.engineer': {
    en: 'Also changes layouts, rules, links, keys and accounts, and restores backups.',
    de: 'Ändert außerdem Layouts, Regeln, Anbindungen, Schlüssel und Konten und stellt Sicherungen wieder her.',
  },
  noEngineer: {
    en: 'You will be signed in with this account. Only an engineer can add more in the console; otherwise it takes the command “yardmaster user add”.',
    de: 'Sie werden mit diesem Konto angemeldet. Weitere kann in der Konsole nur ein Ingenieur anlegen; sonst braucht es den Befehl „yardmaster user add“.',
  },
  keepsPassword: {
    en: 'Leave it empty to keep the present one. A new one ends the account’s sign-ins.',
    de: 'Leer lassen, um das bisherige zu behalten. Ein neues beendet die Anmeldungen des Kontos.',
  },
  removeOne: { en: 'Remove the account {name}', de: 'Konto {name} entfernen' },
  removeText: {
    en: 'Its sign-ins end at once. The log keeps its name.',
    de: 'Seine Anmeldungen enden sofort. Das Protokoll behält seinen Namen.',
  },
  network: { en: 'Other computers', de: 'Andere Rechner' },
  servedAt: { en: 'The console is served at {origin}', de: 'Die Konsole ist erreichbar unter {origin}' },
  wallAt: { en: 'A wall display opens {origin}/#wall', de: 'Eine Wandanzeige öffnet {origin}/#wall' },
  notServed: {
    en: 'Only this window shows the console. With an account and a TLS certificate, browsers on other computers can too.',
    de: 'Nur dieses Fenster zeigt die Konsole. Mit einem Konto und einem TLS-Zertifikat können das auch Browser auf anderen Rechnern.',
  },
  byFlags: {
    en: 'The flags of “yardmaster serve” decide this.',
    de: 'Das bestimmen die Optionen von „yardmaster serve“.',
  },
  serve: { en: 'Serve the console', de: 'Konsole bereitstellen' },
  stop: { en: 'Stop serving', de: 'Nicht mehr bereitstellen' },
  stopText: {
    en: 'Browsers and wall displays on other computers lose the console. Dispatch goes on.',
    de: 'Browser und Wandanzeigen auf anderen Rechnern verlieren die Konsole. Die Disposition läuft weiter.',
  },
  address: { en: 'Listen on', de: 'Lauschen auf' },
  addressHint: {
    en: '0.0.0.0 means every network of this computer',
    de: '0.0.0.0 steht für jedes Netz dieses Rechners',
  },
  port: { en: 'Port', de: 'Port' },
  publicName: { en: 'Public name', de: 'Öffentlicher Name' },
  publicNameHint: {
    en: 'The name in the certificate. By default this computer’s own',
    de: 'Der Name im Zertifikat. Vorgabe ist der dieses Rechners',
  },
  certificate: { en: 'Certificate', de: 'Zertifikat' },
  certificateHint: {
    en: 'As PEM text, followed by any that issued it',
    de: 'Als PEM-Text, gefolgt von den ausstellenden Zertifikaten',
  },
  key: { en: 'Private key', de: 'Privater Schlüssel' },
  keyHint: { en: 'As PEM text, without a passphrase', de: 'Als PEM-Text, ohne Passphrase' },
  keyKept: { en: 'Leave it empty to keep the saved one', de: 'Leer lassen, um den gespeicherten zu behalten' },
})

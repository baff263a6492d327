export const accessMessages = {
  'role.viewer': { en: 'viewer', de: 'Betrachter' },
  'role.supervisor': { en: 'supervisor', de: 'Schichtleiter' },
  'role.engineer': { en: 'engineer', de: 'Ingenieur' },
  'access.damaged': {
    en: '{path} is damaged. Put back a copy of it, or move it away and enter the accounts and the broker’s password anew.',
    de: '{path} ist beschädigt. Eine Kopie davon zurücklegen, oder die Datei entfernen und die Konten und das Broker-Passwort neu eingeben.',
  },
  'access.sign-in': { en: 'Sign in first.', de: 'Bitte zuerst anmelden.' },
  'access.needs-role': { en: 'That takes the role {role}.', de: 'Dafür ist die Rolle {role} nötig.' },
  'access.wrong-password': { en: 'The name or the password is wrong.', de: 'Der Name oder das Passwort ist falsch.' },
  'access.wrong-present-password': { en: 'The present password is wrong.', de: 'Das bisherige Passwort ist falsch.' },
  'access.too-many-tries': {
    en: 'Too many wrong passwords. Try again in {seconds} s.',
    de: 'Zu viele falsche Passwörter. In {seconds} s erneut versuchen.',
  },
  'access.has-accounts': {
    en: 'This console has accounts. Sign in with yours.',
    de: 'Diese Konsole hat Konten. Bitte mit dem eigenen anmelden.',
  },
  'access.no-accounts': { en: 'This console has no accounts.', de: 'Diese Konsole hat keine Konten.' },
  'access.bad-name': {
    en: 'A name needs 1 to {most} characters, and no line break or other hidden one.',
    de: 'Ein Name braucht 1 bis {most} Zeichen, ohne Zeilenumbruch oder andere unsichtbare Zeichen.',
  },
  'access.reserved-name': {
    en: 'The log uses the name “{name}” for Yardmaster itself or for other systems.',
    de: 'Das Protokoll verwendet den Namen „{name}“ für Yardmaster selbst oder für andere Systeme.',
  },
  'access.name-taken': { en: 'There is an account “{name}” already.', de: 'Es gibt bereits ein Konto „{name}“.' },
  'access.unknown-account': { en: 'There is no account “{name}”.', de: 'Es gibt kein Konto „{name}“.' },
  'access.password-length': {
    en: 'A password needs {least} to {most} characters.',
    de: 'Ein Passwort braucht {least} bis {most} Zeichen.',
  },
  'access.passwords-differ': { en: 'The two passwords differ.', de: 'Die beiden Passwörter stimmen nicht überein.' },
  'access.own-account': {
    en: 'You cannot remove your own account or change its role. Another engineer can.',
    de: 'Das eigene Konto lässt sich nicht entfernen und seine Rolle nicht ändern. Ein anderer Ingenieur kann das.',
  },
  'access.was-first': {
    en: '{name} decided this a moment before you. Look at it again.',
    de: '{name} hat das kurz zuvor entschieden. Bitte erneut ansehen.',
  },
  'approval.approved-by': { en: '{name} approved it first.', de: '{name} hat zuerst freigegeben.' },
  'approval.rejected-by': { en: '{name} rejected this move.', de: '{name} hat diese Fahrt abgelehnt.' },
  'config.conflict-with': {
    en: '{name} changed the configuration while you edited it. Load the new version, and make your change again.',
    de: '{name} hat die Konfiguration inzwischen geändert. Die neue Version laden und die Änderung wiederholen.',
  },

  'log.signed-in': { en: 'Signed in as {role}, from {address}', de: 'Als {role} angemeldet, von {address}' },
  'log.signed-out': { en: 'Signed out', de: 'Abgemeldet' },
  'log.wrong-password': {
    en: 'Wrong password for {name}, from {address}',
    de: 'Falsches Passwort für {name}, von {address}',
  },
  'log.unknown-name': {
    en: 'Sign-in under a name without an account, from {address}',
    de: 'Anmeldung unter einem Namen ohne Konto, von {address}',
  },
  'log.account-added': { en: 'Account {name} added as {role}', de: 'Konto {name} als {role} angelegt' },
  'log.account-removed': { en: 'Account {name} removed', de: 'Konto {name} entfernt' },
  'log.password-changed': { en: 'Password of {name} changed', de: 'Passwort von {name} geändert' },
  'log.role-changed': { en: '{name} now has the role {role}', de: '{name} hat jetzt die Rolle {role}' },
  'log.network-on': { en: 'The console is served at {origin}', de: 'Die Konsole ist unter {origin} erreichbar' },
  'log.network-off': {
    en: 'The console is no longer served to the network',
    de: 'Die Konsole ist nicht mehr im Netzwerk erreichbar',
  },
  'log.read-only-key-added': { en: 'Read-only key “{name}” added', de: 'Nur-Lese-Schlüssel „{name}“ angelegt' },
  'access.window': { en: 'the desktop window', de: 'dem Desktop-Fenster' },

  'network.refused': {
    en: 'Other computers could reach {address}, so Yardmaster does not listen there: {causes}.',
    de: 'Andere Rechner könnten {address} erreichen, daher lauscht Yardmaster dort nicht: {causes}.',
  },
  'network.needs-tls': {
    en: 'without TLS, passwords would travel in the clear (give --tls-cert and --tls-key)',
    de: 'ohne TLS wären Passwörter mitlesbar (--tls-cert und --tls-key angeben)',
  },
  'network.needs-account': {
    en: 'there is no account, so nobody could sign in (add one with "yardmaster user add")',
    de: 'es gibt kein Konto, mit dem sich jemand anmelden könnte ("yardmaster user add" legt eines an)',
  },
  'network.account-first': {
    en: 'Add an account first. Nobody could sign in without one.',
    de: 'Zuerst ein Konto anlegen. Ohne Konto könnte sich niemand anmelden.',
  },
  'network.bad-address': {
    en: '“{address}” is neither an IP address nor a host name. The port is given apart from it.',
    de: '„{address}“ ist weder eine IP-Adresse noch ein Rechnername. Der Port wird getrennt angegeben.',
  },
  'network.bad-name': {
    en: '“{name}” is no host name such as yard.example.com.',
    de: '„{name}“ ist kein Rechnername wie yard.example.com.',
  },
  'network.half-a-pair': {
    en: 'TLS needs both the certificate and its private key.',
    de: 'TLS braucht sowohl das Zertifikat als auch seinen privaten Schlüssel.',
  },
  'network.bad-certificate': {
    en: 'The TLS certificate cannot be read. It must be PEM text that begins with BEGIN CERTIFICATE.',
    de: 'Das TLS-Zertifikat ist nicht lesbar. Es muss PEM-Text sein, der mit BEGIN CERTIFICATE beginnt.',
  },
  'network.bad-key': {
    en: 'The TLS key cannot be read. It must be PEM text without a passphrase.',
    de: 'Der TLS-Schlüssel ist nicht lesbar. Er muss PEM-Text ohne Passphrase sein.',
  },
  'network.other-key': {
    en: 'The TLS key does not belong to the certificate.',
    de: 'Der TLS-Schlüssel gehört nicht zum Zertifikat.',
  },
  'network.by-command-line': {
    en: 'Under serve, the command line decides where the console listens.',
    de: 'Bei serve bestimmt die Kommandozeile, wo die Konsole lauscht.',
  },
  'alarm.network': {
    en: 'Other computers cannot reach the console: {cause}',
    de: 'Andere Rechner erreichen die Konsole nicht: {cause}',
  },
  'alarm.secrets-in-backups': {
    en: 'The broker’s password and key have left the database. These older backups still hold them, so delete them or change the password: {names}',
    de: 'Passwort und Schlüssel des Brokers stehen nicht mehr in der Datenbank. Diese älteren Sicherungen enthalten sie noch; bitte löschen oder das Passwort ändern: {names}',
  },
} as const

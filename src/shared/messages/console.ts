export const consoleMessages = {
  'store.full': {
    en: 'Nothing was saved: the disk that holds {path} is full. Free some space, then try again.',
    de: 'Nichts wurde gespeichert: Der Datenträger mit {path} ist voll. Platz schaffen und erneut versuchen.',
  },
  'store.unwritable': {
    en: 'Nothing was saved: {path} cannot be written ({cause}). Check that the folder is not read-only and that its disk has room.',
    de: 'Nichts wurde gespeichert: {path} ist nicht beschreibbar ({cause}). Schreibrechte und freien Platz prüfen.',
  },
  'store.damaged': {
    en: 'The database {path} is damaged ({cause}), and was left as it is. "yardmaster restore" lists its backups.',
    de: 'Die Datenbank {path} ist beschädigt ({cause}) und blieb unverändert. „yardmaster restore“ listet ihre Sicherungen.',
  },
  'store.foreign': {
    en: '{path} is not a Yardmaster database, or is damaged. It was left as it is.',
    de: '{path} ist keine Yardmaster-Datenbank oder beschädigt. Die Datei blieb unverändert.',
  },
  'store.newer': {
    en: 'The database {path} was written by a newer Yardmaster (format {found}; this one reads up to {known}), and was left as it is. Update Yardmaster.',
    de: 'Die Datenbank {path} stammt von einem neueren Yardmaster (Format {found}; dieses liest bis {known}) und blieb unverändert. Bitte Yardmaster aktualisieren.',
  },
  'store.in-use': {
    en: 'Another console is already running on {path}. Use that one, or choose another folder with --data.',
    de: 'Auf {path} läuft bereits ein Leitstand. Diesen verwenden oder mit --data einen anderen Ordner wählen.',
  },
  'store.unknown-backup': { en: 'There is no backup named {name}.', de: 'Es gibt keine Sicherung namens {name}.' },
  'store.bad-backup': {
    en: 'The backup {name} cannot be restored, and nothing was changed. {cause}',
    de: 'Die Sicherung {name} lässt sich nicht wiederherstellen; nichts wurde geändert. {cause}',
  },

  'api.unknown-method': { en: 'There is no call named {name}.', de: 'Es gibt keinen Aufruf namens {name}.' },
  'api.closed': { en: 'The console has been closed.', de: 'Der Leitstand wurde geschlossen.' },
  'api.defect': { en: 'Yardmaster met an internal error: {cause}', de: 'Interner Fehler in Yardmaster: {cause}' },
  'site.unknown': { en: 'There is no site number {id}.', de: 'Es gibt keinen Standort Nummer {id}.' },
  'site.not-simulated': { en: 'This site is not simulated.', de: 'Dieser Standort wird nicht simuliert.' },

  'host.wrong-token': {
    en: 'The token is missing or out of date. Open the address that Yardmaster printed when it started.',
    de: 'Das Token fehlt oder ist veraltet. Die Adresse öffnen, die Yardmaster beim Start ausgegeben hat.',
  },
  'host.wrong-sender': { en: 'Only the console may make calls.', de: 'Nur der Leitstand darf Aufrufe senden.' },
  'host.already-open': { en: 'The console is already open.', de: 'Der Leitstand ist bereits geöffnet.' },
  'host.port-taken': {
    en: 'Port {port} is in use. Choose another; port 0 picks a free one.',
    de: 'Port {port} ist belegt. Einen anderen wählen; Port 0 sucht einen freien.',
  },
  'host.cannot-listen': {
    en: 'Cannot listen on port {port}: {cause}',
    de: 'Port {port} lässt sich nicht öffnen: {cause}',
  },
  'host.cannot-write': { en: 'Cannot write {path}: {cause}', de: '{path} lässt sich nicht schreiben: {cause}' },
  'host.not-a-day': {
    en: '--day: "{day}" is not a day of the calendar. Write it as YYYY-MM-DD.',
    de: '--day: „{day}“ ist kein Kalendertag. Bitte als JJJJ-MM-TT angeben.',
  },
  'host.needs-out': {
    en: 'A terminal cannot show {format}. Name a file with --out.',
    de: 'Ein Terminal kann {format} nicht anzeigen. Mit --out eine Datei angeben.',
  },
  'host.no-log': {
    en: 'There is no log in {path}: no console has run there. Name the data folder with --data.',
    de: 'In {path} liegt kein Protokoll: Dort lief noch kein Leitstand. Den Datenordner mit --data angeben.',
  },

  'menu.file': { en: 'File', de: 'Datei' },
  'menu.edit': { en: 'Edit', de: 'Bearbeiten' },
  'menu.dispatch': { en: 'Dispatch', de: 'Disposition' },
  'menu.view': { en: 'View', de: 'Ansicht' },
  'menu.sign-on': { en: 'Sign on…', de: 'Anmelden…' },
  'menu.export-log': { en: "Export today's log", de: 'Heutiges Protokoll exportieren' },
  'menu.approve-all': { en: 'Approve the schedule or all moves', de: 'Fahrplan oder alle Fahrten freigeben' },
  'menu.toggle-hold': { en: 'Hold or resume dispatch', de: 'Disposition anhalten oder fortsetzen' },
  'menu.add-task': { en: 'Add a task…', de: 'Auftrag anlegen…' },
  'menu.show:schedule': { en: 'Schedule', de: 'Fahrplan' },
  'menu.show:dispatch': { en: 'Dispatch', de: 'Disposition' },
  'menu.show:plant': { en: 'Plant', de: 'Anlage' },
  'menu.show:watch': { en: 'Watch', de: 'Verlauf' },
  'menu.show:log': { en: 'Log', de: 'Protokoll' },
  'menu.show:configure': { en: 'Configure', de: 'Einrichten' },
  'menu.show:what-if': { en: 'What if', de: 'Was wäre, wenn' },
  'menu.show:link': { en: 'Link', de: 'Anbindung' },
  'quit.question': { en: 'Quitting stops dispatch.', de: 'Das Beenden stoppt die Disposition.' },
  'quit.detail': {
    en: 'Robots finish the orders that they have, and get no new ones until Yardmaster runs again.',
    de: 'Die Roboter beenden ihre laufenden Fahrten und erhalten keine neuen, bis Yardmaster wieder läuft.',
  },
  'quit.stay': { en: 'Keep dispatching', de: 'Weiter disponieren' },
  'quit.go': { en: 'Quit', de: 'Beenden' },
} as const

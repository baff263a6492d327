export const desktopMessages = {
  'menu.hold': { en: 'Hold dispatch', de: 'Disposition anhalten' },
  'menu.resume': { en: 'Resume dispatch', de: 'Disposition fortsetzen' },
  'menu.start-at-login': { en: 'Start at log-in', de: 'Bei der Anmeldung starten' },
  'menu.close': { en: 'Close window', de: 'Fenster schließen' },
  'menu.quit': { en: 'Quit', de: 'Beenden' },
  'menu.undo': { en: 'Undo', de: 'Rückgängig' },
  'menu.redo': { en: 'Redo', de: 'Wiederholen' },
  'menu.cut': { en: 'Cut', de: 'Ausschneiden' },
  'menu.copy': { en: 'Copy', de: 'Kopieren' },
  'menu.paste': { en: 'Paste', de: 'Einfügen' },
  'menu.selectAll': { en: 'Select all', de: 'Alles auswählen' },
  'menu.zoom-in': { en: 'Zoom in', de: 'Vergrößern' },
  'menu.zoom-out': { en: 'Zoom out', de: 'Verkleinern' },
  'menu.zoom-reset': { en: 'Actual size', de: 'Originalgröße' },
  'menu.togglefullscreen': { en: 'Full screen', de: 'Vollbild' },
  'menu.help': { en: 'Help', de: 'Hilfe' },
  'menu.manual': { en: 'Manual for this screen', de: 'Handbuch zu dieser Ansicht (englisch)' },
  'menu.diagnostics': { en: 'Save diagnostics…', de: 'Diagnosedaten speichern…' },
  'menu.about': { en: 'About Yardmaster', de: 'Über Yardmaster' },
  'menu.open': { en: 'Open Yardmaster', de: 'Yardmaster öffnen' },

  'desktop.ok': { en: 'OK', de: 'OK' },
  'desktop.not-done': { en: 'This was not done.', de: 'Das wurde nicht ausgeführt.' },

  'quit.unsaved': {
    en: 'Unsaved changes to the configuration of {sites} will be lost.',
    de: 'Nicht gespeicherte Änderungen an der Konfiguration von {sites} gehen verloren.',
  },
  'tray.stays': { en: 'Yardmaster keeps dispatching.', de: 'Yardmaster disponiert weiter.' },
  'tray.stays-detail': {
    en: 'Its icon in the tray opens the window again, and so does starting Yardmaster again. To stop dispatch, choose Quit in the menu of that icon.',
    de: 'Sein Symbol im Infobereich öffnet das Fenster wieder, ebenso ein erneuter Start von Yardmaster. „Beenden“ im Menü dieses Symbols stoppt die Disposition.',
  },
  'tray.dispatching': { en: 'Yardmaster is dispatching {site}', de: 'Yardmaster disponiert {site}' },
  'tray.held': { en: 'Yardmaster: dispatch of {site} is held', de: 'Yardmaster: Disposition von {site} angehalten' },

  'save.title': { en: 'Save {name}', de: '{name} speichern' },
  'save.type': { en: '{type} files', de: '{type}-Dateien' },
  'save.choose-folder': { en: 'Choose a folder', de: 'Ordner wählen' },
  'save.done': { en: 'Saved {path}', de: '{path} gespeichert' },
  'save.cancelled': { en: '{name} was not saved', de: '{name} wurde nicht gespeichert' },
  'save.show': { en: 'Show in folder', de: 'Im Ordner zeigen' },
  'save.full': { en: 'the disk is full', de: 'der Datenträger ist voll' },
  'save.read-only': { en: 'you may not write there', de: 'dort fehlt das Schreibrecht' },
  'save.gone': { en: 'the folder does not exist', de: 'der Ordner existiert nicht' },
  'save.busy': { en: 'another program has the file open', de: 'ein anderes Programm hat die Datei geöffnet' },

  'window.crashed': {
    en: 'The screens crashed and were loaded again. Dispatch went on, but unsaved entries are lost.',
    de: 'Die Ansichten sind abgestürzt und wurden neu geladen. Die Disposition lief weiter, aber nicht gespeicherte Eingaben sind verloren.',
  },
  'window.froze': {
    en: 'The screens froze and were loaded again. Dispatch went on, but unsaved entries are lost.',
    de: 'Die Ansichten reagierten nicht mehr und wurden neu geladen. Die Disposition lief weiter, aber nicht gespeicherte Eingaben sind verloren.',
  },

  'notify.alarm': { en: 'Yardmaster: high alarm', de: 'Yardmaster: Alarm hoher Priorität' },
  'notify.schedule': {
    en: 'Yardmaster: the schedule needs an answer',
    de: 'Yardmaster: Der Fahrplan braucht eine Antwort',
  },
  'notify.changes': {
    en: 'One change waits for approval. | {count} changes wait for approval.',
    de: 'Eine Änderung wartet auf Freigabe. | {count} Änderungen warten auf Freigabe.',
  },
  'notify.more': { en: 'And {count} more.', de: 'Und {count} weitere.' },

  'alarm.slept': {
    en: 'This computer slept or stood still for about {minutes} min, and nothing was dispatched. Each vehicle gets orders again once it has reported. Keep the computer from sleeping.',
    de: 'Dieser Rechner war etwa {minutes} min im Ruhezustand oder stand still; es wurde nichts disponiert. Jedes Fahrzeug erhält wieder Aufträge, sobald es sich gemeldet hat. Den Ruhezustand abschalten.',
  },
  'alarm.slept-held': {
    en: 'This computer slept or stood still for about {minutes} min, so dispatch was put on hold. Check where the robots are and what they have done, then resume.',
    de: 'Dieser Rechner war etwa {minutes} min im Ruhezustand oder stand still, daher wurde die Disposition angehalten. Standort und Fortschritt der Roboter prüfen, dann fortsetzen.',
  },
  'link.slept': { en: 'this computer has slept', de: 'dieser Rechner war im Ruhezustand' },

  'alarm.auto-export': {
    en: 'The automatic export of the log fails. {cause}. Mend the folder or choose another; what was missed is then caught up.',
    de: 'Der automatische Export des Protokolls schlägt fehl. {cause}. Den Ordner instand setzen oder einen anderen wählen; Versäumtes wird dann nachgeholt.',
  },
  'auto-export.no-answer': { en: 'Its folder does not answer', de: 'Sein Ordner antwortet nicht' },
  'auto-export.relative': {
    en: '"{folder}" is not the full path of a folder.',
    de: '„{folder}“ ist nicht der vollständige Pfad eines Ordners.',
  },
  'log.auto-export-on': {
    en: 'Automatic export as {formats} into {folder}',
    de: 'Automatischer Export als {formats} nach {folder}',
  },
  'log.auto-export-off': { en: 'Automatic export switched off', de: 'Automatischer Export ausgeschaltet' },

  'start.failed': { en: 'Yardmaster cannot start.', de: 'Yardmaster kann nicht starten.' },
  'start.damaged': { en: 'The database is damaged.', de: 'Die Datenbank ist beschädigt.' },
  'start.offer': {
    en: 'You can restore a backup. What happened after it is then missing from the log, and dispatch starts on hold. The damaged file {path} is kept among the backups.',
    de: 'Sie können eine Sicherung wiederherstellen. Was danach geschah, fehlt dann im Protokoll, und die Disposition startet angehalten. Die beschädigte Datei {path} wird bei den Sicherungen aufbewahrt.',
  },
  'start.no-backup': {
    en: '{path} was left as it is, and there is no sound backup beside it. Copy a backup into {backups} and start again, or move the file away to begin afresh.',
    de: '{path} blieb unverändert, und daneben liegt keine intakte Sicherung. Eine Sicherung nach {backups} kopieren und neu starten, oder die Datei verschieben, um neu zu beginnen.',
  },
  'start.restore': { en: 'Restore {time}', de: 'Stand {time} wiederherstellen' },

  'about.detail': {
    en: 'Under the MIT licence.\n\n{versions}\n\nData folder: {folder}',
    de: 'Unter der MIT-Lizenz.\n\n{versions}\n\nDatenordner: {folder}',
  },
  'about.licences': { en: 'Licences', de: 'Lizenzen' },
  'about.diagnostics': {
    en: 'It holds versions, counts and the diagnostic log, and no passwords or keys. It is plain text, so you can read it before you send it.',
    de: 'Die Datei enthält Versionen, Anzahlen und das Diagnoseprotokoll, aber keine Passwörter oder Schlüssel. Sie ist reiner Text und lässt sich vor dem Versenden lesen.',
  },
} as const

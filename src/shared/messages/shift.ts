export const shiftMessages = {
  'robot.out-of-service': { en: 'out of service', de: 'außer Betrieb' },
  'robot.silent': { en: 'offline: it is not reporting', de: 'offline: meldet sich nicht' },
  'robot.offline': { en: 'offline', de: 'offline' },
  'robot.manual': { en: 'in manual mode', de: 'im Handbetrieb' },
  'robot.blocked': { en: 'stopped by a fault', de: 'durch eine Störung gestoppt' },
  'robot.paused': { en: 'paused', de: 'pausiert' },
  'robot.stopping': { en: 'stopping', de: 'hält an' },
  'robot.loaded': { en: 'carries a load without a task', de: 'trägt eine Last ohne Auftrag' },
  'robot.exists': { en: 'There is a robot "{id}" already.', de: 'Einen Roboter „{id}“ gibt es bereits.' },
  'robot.has-order': {
    en: '{id} is under way. Take its job back or mark it done first.',
    de: '{id} ist unterwegs. Zuerst die Fahrt zurücknehmen oder als erledigt melden.',
  },

  'task.conflict': {
    en: 'There is a task "{task}" already, with other content.',
    de: 'Einen Auftrag „{task}“ gibt es bereits, mit anderem Inhalt.',
  },
  'task.id-used': {
    en: 'The id "{task}" belongs to a task that has ended. Choose another, or leave it empty.',
    de: 'Die Kennung „{task}“ gehört zu einem beendeten Auftrag. Eine andere wählen oder leer lassen.',
  },
  'task.too-many': {
    en: 'That would pass the limit of {limit} unfinished tasks.',
    de: 'Das überschritte die Grenze von {limit} unerledigten Aufträgen.',
  },
  'task.robot-stopping': {
    en: '{robot} is being stopped. Change the drop once it has stopped',
    de: '{robot} wird gerade angehalten. Das Ziel lässt sich danach ändern',
  },
  'task.returning': {
    en: '{task} was cancelled, and its load is on its way back to the pick-up',
    de: '{task} wurde storniert, und die Last ist auf dem Rückweg zur Quelle',
  },
  'task.drop-too-far': {
    en: '{robot} would reach {to} with {left} %, below the reserve of {limit} %. Choose a nearer drop',
    de: '{robot} käme mit {left} % bei {to} an, unter der Reserve von {limit} %. Bitte ein näheres Ziel wählen',
  },
  'task.pick-begun': {
    en: '{robot} has begun to pick up {task}, so its pick-up cannot be put off',
    de: '{robot} hat mit der Aufnahme von {task} begonnen, daher lässt sich die Abholung nicht verschieben',
  },
  'task.loaded': {
    en: '{robot} carries the load of {task}. A supervisor must say what becomes of it.',
    de: '{robot} trägt die Last von {task}. Die Schichtleitung muss entscheiden, was damit geschieht.',
  },

  'job.over': { en: 'That job of {robot} is over already.', de: 'Diese Fahrt von {robot} ist bereits beendet.' },
  'job.reported-by-fleet': {
    en: '{robot} reports its own pick-ups.',
    de: '{robot} meldet seine Lastaufnahme selbst.',
  },
  'job.halted': {
    en: 'Stopped, and may have its load on board: {cause}',
    de: 'Steht und hat womöglich Last an Bord: {cause}',
  },
  'job.picked-before-stop': {
    en: 'it had picked up before the stop reached it',
    de: 'die Last war aufgenommen, bevor der Halt ankam',
  },
  'job.station-closed': { en: '{station} is closed', de: '{station} ist gesperrt' },
  'job.edge-closed': { en: 'The way from {from} to {to} is closed', de: 'Der Weg von {from} nach {to} ist gesperrt' },
  'job.battery-short': {
    en: 'its battery is at {battery} %, and the job needs {needed} %',
    de: 'der Akku hat {battery} %, die Fahrt braucht {needed} %',
  },
  'job.target-taken': { en: '{other} stands on {station}', de: '{other} steht auf {station}' },
  'job.no-way': { en: 'No open way leads to {station}', de: 'Kein offener Weg führt zu {station}' },

  'approval.no-proposal': { en: 'There is no proposal yet.', de: 'Es gibt noch keinen Vorschlag.' },
  'approval.held': {
    en: 'Dispatch is on hold. Resume it first.',
    de: 'Die Disposition ist angehalten. Bitte zuerst fortsetzen.',
  },
  'approval.superseded': {
    en: 'The plant has changed, and this move is no longer proposed.',
    de: 'Die Lage hat sich geändert; diese Fahrt wird nicht mehr vorgeschlagen.',
  },
  'approval.still-busy': {
    en: '{robot} has not finished its task yet.',
    de: '{robot} hat seinen Auftrag noch nicht beendet.',
  },
  'approval.task-ended': {
    en: '{task} was cancelled or has been delivered.',
    de: '{task} wurde storniert oder ist bereits geliefert.',
  },
  'approval.rejected': { en: 'This move was rejected.', de: 'Diese Fahrt wurde abgelehnt.' },
  'approval.overridden': {
    en: 'An override now claims this robot or its target.',
    de: 'Eine Vorgabe beansprucht inzwischen diesen Roboter oder sein Ziel.',
  },
  'approval.now-low': {
    en: '{robot} has fallen to {battery} %, below the busy level of {limit} %, so it is planned anew.',
    de: '{robot} ist auf {battery} % gefallen, unter die Ladeschwelle von {limit} %, und wird neu geplant.',
  },
  'approval.depends': {
    en: '{station} is free only once {robot} leaves it. Approve both moves together.',
    de: '{station} wird erst frei, wenn {robot} den Platz räumt. Beide Fahrten zusammen freigeben.',
  },
  'approval.site-rule': {
    en: 'These moves by themselves would break a site rule: {faults}',
    de: 'Diese Fahrten allein verletzten eine Standortregel: {faults}',
  },
  'approval.unchecked': {
    en: 'The site rules could not be checked: {cause} Approve it only if you know that it keeps them.',
    de: 'Die Standortregeln ließen sich nicht prüfen: {cause} Geben Sie nur frei, wenn Sie wissen, dass sie eingehalten werden.',
  },
  'approval.check-too-slow': {
    en: 'clingo did not finish within the time limit.',
    de: 'clingo wurde innerhalb des Zeitlimits nicht fertig.',
  },
  'approval.broken-already': {
    en: 'A rule is broken already, which hides whether this move breaks it too: {faults}',
    de: 'Eine Regel ist schon verletzt; das verdeckt, ob auch diese Fahrt sie verletzt: {faults}',
  },
  'site.closed': {
    en: 'The site was closed or restarted meanwhile. Nothing was changed; try again.',
    de: 'Der Standort wurde inzwischen geschlossen oder neu gestartet. Nichts wurde geändert; versuchen Sie es erneut.',
  },
  'site.not-open': {
    en: 'Another site has been opened meanwhile. Nothing was changed.',
    de: 'Inzwischen wurde ein anderer Standort geöffnet. Nichts wurde geändert.',
  },
  'override.refused': { en: 'Refused: {faults}', de: 'Abgelehnt: {faults}' },
  'override.needs-reason': {
    en: 'This needs your confirmation and a reason: {faults}',
    de: 'Das braucht eine Bestätigung mit Begründung: {faults}',
  },

  'config.conflict': {
    en: 'The configuration was changed elsewhere while you edited it. Load the new version, and make your change again.',
    de: 'Die Konfiguration wurde inzwischen an anderer Stelle geändert. Die neue Version laden und die Änderung wiederholen.',
  },
  'config.other-site': {
    en: 'Another site was opened while you edited this one. Nothing was saved.',
    de: 'Inzwischen wurde ein anderer Standort geöffnet. Nichts wurde gespeichert.',
  },
  'config.unknown-version': { en: 'There is no version {version}.', de: 'Es gibt keine Version {version}.' },
  'config.in-use': {
    en: 'A station that is in use cannot be removed or change its kind: {faults}',
    de: 'Eine Station in Gebrauch lässt sich weder entfernen noch umwidmen: {faults}',
  },
  'config.rule-fault': { en: 'Site rules, line {line}: {cause}', de: 'Standortregeln, Zeile {line}: {cause}' },
  'depends.task': { en: 'task {task} uses {station}', de: 'Auftrag {task} nutzt {station}' },
  'depends.order': { en: '{robot} is on its way to {station}', de: '{robot} ist auf dem Weg zu {station}' },
  'depends.standing': { en: '{robot} stands on {station}', de: '{robot} steht auf {station}' },
  'depends.pin': { en: 'an override ties {robot} to {station}', de: 'eine Vorgabe bindet {robot} an {station}' },
  'depends.flow': { en: 'a flow runs from {from} to {to}', de: 'ein Materialfluss führt von {from} nach {to}' },
  'depends.recurring': {
    en: 'the recurring task {name} needs {station}',
    de: 'der wiederkehrende Auftrag {name} braucht {station}',
  },
  'depends.rules': { en: 'the site rules name {station}', de: 'die Standortregeln nennen {station}' },

  'change.created': { en: 'Site created', de: 'Standort angelegt' },
  'change.restored': { en: 'Version {version} restored', de: 'Version {version} wiederhergestellt' },
  'change.value': { en: '{name}: {from} → {to}', de: '{name}: {from} → {to}' },
  'change.amount': { en: '{value} {unit}', de: '{value} {unit}' },
  'change.list': { en: '{name} changed', de: '{name} geändert' },
  'change.added': { en: '{things} added: {names}', de: '{things} hinzugefügt: {names}' },
  'change.removed': { en: '{things} removed: {names}', de: '{things} entfernt: {names}' },
  'change.closed': { en: '{things} closed: {names}', de: '{things} gesperrt: {names}' },
  'change.reopened': { en: '{things} reopened: {names}', de: '{things} freigegeben: {names}' },
  'change.edited': { en: '{things} changed: {names}', de: '{things} geändert: {names}' },
  'change.stations': { en: 'Stations', de: 'Stationen' },
  'change.nodes': { en: 'Route nodes', de: 'Wegknoten' },
  'change.edges': { en: 'Edges', de: 'Wege' },
  'change.limits': { en: 'Zone limits', de: 'Zonengrenzen' },
  'change.rules': { en: 'Site rules changed', de: 'Standortregeln geändert' },
  'change.floor-plan': { en: 'Floor plan changed', de: 'Hallenplan geändert' },

  'report.unknown-shift': {
    en: 'There is no shift "{shift}". This site has: {known}.',
    de: 'Es gibt keine Schicht „{shift}“. Dieser Standort hat: {known}.',
  },
  'report.snapshot-expired': {
    en: 'This snapshot has expired: snapshots are kept for {days} days.',
    de: 'Diese Momentaufnahme ist abgelaufen: Sie werden {days} Tage aufbewahrt.',
  },
} as const

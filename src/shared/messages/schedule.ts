// What a running shift says about its schedule. The scheduler's own rules are in schedule-rules.ts.
export const scheduleMessages = {
  'schedule.step-task': { en: '{target}', de: '{target}' },
  'schedule.step-charge': { en: 'a charge at {target}', de: 'Laden an {target}' },
  'schedule.step-park': { en: 'parking at {target}', de: 'Parken auf {target}' },
  'schedule.added': { en: '{robot} gets {step}', de: '{robot} bekommt {step}' },
  'schedule.removed': { en: '{robot} no longer has {step}', de: 'Bei {robot} entfällt {step}' },
  'schedule.moved': { en: '{step} goes from {before} to {robot}', de: '{step} geht von {before} an {robot}' },
  'schedule.reordered': { en: '{robot} has {step} ahead of {other}', de: 'Bei {robot} kommt {step} vor {other}' },
  'schedule.displaced': {
    en: '{task} goes from {before} to {robot} ({why})',
    de: '{task} geht von {before} an {robot} ({why})',
  },
  'schedule.late': {
    en: '{task} will be {minutes} min late with {robot}',
    de: '{task} kommt mit {robot} {minutes} min zu spät',
  },
  'schedule.left-out': { en: '{task} is left out ({why})', de: '{task} ist nicht eingeplant ({why})' },
  'schedule.overtaken': { en: '{robot} cannot have {step} ({why})', de: 'Für {robot} geht {step} nicht mehr ({why})' },
  'schedule.other-drop': { en: 'It now goes to {to}', de: 'Das Ziel ist jetzt {to}' },
  'schedule.other-layout': {
    en: 'The layout or its rules have changed',
    de: 'Das Layout oder seine Regeln wurden geändert',
  },
  'schedule.changed': {
    en: 'The schedule has changed since it was shown, so nothing was approved. Look at it again.',
    de: 'Der Fahrplan hat sich seit der Anzeige geändert; nichts wurde freigegeben. Bitte erneut ansehen.',
  },
  'schedule.off': {
    en: 'This site plans by rounds, and has no schedule.',
    de: 'Dieser Standort plant in Runden und hat keinen Fahrplan.',
  },
  'schedule.switched-off': {
    en: 'The site no longer plans by schedule',
    de: 'Der Standort plant nicht mehr nach Fahrplan',
  },
  'schedule.not-made': { en: 'The first schedule is still being made.', de: 'Der erste Fahrplan wird noch erstellt.' },
  'schedule.planned-anew': { en: 'Planned anew', de: 'Neu geplant' },
  'schedule.failed': {
    en: 'No schedule can be made. Approved steps go on; approve other moves under Dispatch. ({cause})',
    de: 'Es lässt sich kein Fahrplan erstellen. Freigegebene Schritte laufen weiter; andere Fahrten unter Disposition freigeben. ({cause})',
  },
  'schedule.breaks-rules': {
    en: 'clingo refused the schedule: {faults}',
    de: 'clingo hat den Fahrplan abgelehnt: {faults}',
  },
  'schedule.unchecked': {
    en: 'clingo could not check the schedule: {warnings}',
    de: 'clingo konnte den Fahrplan nicht prüfen: {warnings}',
  },
  'schedule.left-to-rounds': {
    en: 'A rule has forbidden it twice, so a round gives it out once the rules allow: {why}',
    de: 'Eine Regel hat ihn zweimal verboten; eine Runde vergibt ihn, sobald die Regeln es erlauben: {why}',
  },
  'schedule.by-rounds': {
    en: 'Rounds give it out while there is no schedule',
    de: 'Ohne Fahrplan vergeben ihn die Runden',
  },
  'schedule.next-revision': { en: 'It will be in the next revision', de: 'Er kommt in die nächste Änderung' },
  'schedule.planned-for': { en: 'In the schedule for {robot}', de: 'Im Fahrplan für {robot}' },
  'schedule.proposed-for': {
    en: 'Proposed for {robot} in a schedule that awaits approval',
    de: 'Für {robot} vorgeschlagen; der Fahrplan wartet auf Freigabe',
  },
  'schedule.is-due': { en: 'Its next step in the schedule', de: 'Sein nächster Schritt im Fahrplan' },
  'schedule.holds': {
    en: 'The schedule has nothing else for it just now',
    de: 'Der Fahrplan hat gerade nichts anderes für ihn',
  },
  'schedule.not-ready': { en: '{task} is not ready to be picked up yet', de: '{task} ist noch nicht abholbereit' },
  'schedule.step-gone': {
    en: 'That step has gone out or changed meanwhile. Nothing was changed.',
    de: 'Dieser Schritt ist inzwischen unterwegs oder geändert. Nichts wurde geändert.',
  },
  'schedule.own-robot': {
    en: 'Only {robot} can have {step}. Add a charge for the other robot instead.',
    de: '{step} gehört zu {robot}. Für den anderen Roboter stattdessen Laden hinzufügen.',
  },
  'schedule.charged-already': {
    en: '{robot} has {battery} % already, so there is nothing to charge up to {level} %.',
    de: '{robot} hat schon {battery} %; bis {level} % gibt es nichts zu laden.',
  },
  'schedule.placed': {
    en: '{robot} gets {step} as step {position}',
    de: '{robot} bekommt {step} als Schritt {position}',
  },
  'schedule.charge-added': { en: '{robot} charges to {level} %', de: '{robot} lädt auf {level} %' },
  'schedule.kept-free': { en: '{robot} is kept free for {minutes} min', de: '{robot} wird {minutes} min freigehalten' },
  'schedule.no-longer-free': { en: '{robot} is no longer kept free', de: '{robot} wird nicht mehr freigehalten' },
  'schedule.undone': { en: 'Undone: {what}', de: 'Rückgängig gemacht: {what}' },
  'schedule.nothing-to-undo': {
    en: 'There is no override to undo.',
    de: 'Es gibt keinen Eingriff, der sich rückgängig machen ließe.',
  },
  'log.schedule-approved': {
    en: 'Schedule approved until {until}, with {count} new step | Schedule approved until {until}, with {count} new steps',
    de: 'Fahrplan bis {until} freigegeben, mit {count} neuem Schritt | Fahrplan bis {until} freigegeben, mit {count} neuen Schritten',
  },
  'log.step-released': { en: 'A step of the approved schedule', de: 'Ein Schritt des freigegebenen Fahrplans' },
  'alarm.unanswered': {
    en: 'Work is waiting for the schedule to be approved. Approve it, or override it.',
    de: 'Arbeit wartet auf die Freigabe des Fahrplans. Freigeben oder eingreifen.',
  },
} as const

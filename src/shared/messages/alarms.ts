// An alarm says what is wrong, and then what to do about it.
export const alarmMessages = {
  'alarm.gone': { en: 'That alarm is over.', de: 'Dieser Alarm besteht nicht mehr.' },
  'alarm.shelving-needs-reason': {
    en: 'Give a reason for shelving the alarm.',
    de: 'Bitte einen Grund für das Zurückstellen angeben.',
  },
  'alarm.solver': {
    en: 'The solver failed, so the proposal is the unchecked greedy plan. Look each move over before you approve it. ({cause})',
    de: 'Der Solver ist ausgefallen; der Vorschlag ist der ungeprüfte Ersatzplan. Jede Fahrt vor der Freigabe prüfen. ({cause})',
  },
  'alarm.undecided': {
    en: 'A robot is waiting for your decision. Approve or reject its move | {count} robots are waiting for your decision. Approve or reject their moves',
    de: 'Ein Roboter wartet auf Ihre Entscheidung. Seine Fahrt freigeben oder ablehnen | {count} Roboter warten auf Ihre Entscheidung. Ihre Fahrten freigeben oder ablehnen',
  },
  'alarm.unproven': {
    en: 'The plan keeps every rule, but was not proven best in time. If this lasts, raise the time limit.',
    de: 'Der Plan hält alle Regeln ein, ist aber nicht rechtzeitig als bester bewiesen. Hält das an, das Zeitlimit erhöhen.',
  },
  'alarm.no-plan': {
    en: 'The rules allow no plan. Change the site rule under Configure, or remove its cause. ({faults})',
    de: 'Die Regeln erlauben keinen Plan. Die Standortregel unter Einrichten ändern oder ihre Ursache beheben. ({faults})',
  },
  'alarm.broken-rule': {
    en: 'The plan breaks a rule. Choose the guided engine, or override the moves at fault. ({faults})',
    de: 'Der Plan verletzt eine Regel. Das Verfahren „guided“ wählen oder die betroffenen Fahrten übersteuern. ({faults})',
  },
  'alarm.pin': {
    en: 'The override for {robot} cannot be carried out. Release it, or remove the cause. ({why})',
    de: 'Die Vorgabe für {robot} ist nicht ausführbar. Aufheben oder die Ursache beheben. ({why})',
  },
  'alarm.impossible': {
    en: 'No robot can do {task}. Remove the cause, or cancel the task. ({why})',
    de: 'Kein Roboter kann {task} ausführen. Die Ursache beheben oder den Auftrag stornieren. ({why})',
  },
  'alarm.no-charger': {
    en: '{robot} is down to {battery} % and gets no charger. Free or reopen one, or charge it by hand.',
    de: '{robot} hat nur noch {battery} % und bekommt keinen Ladeplatz. Einen freimachen oder von Hand laden.',
  },
  'alarm.no-chargers': {
    en: '{count} robots are critically low and get no charger ({names}). Free or reopen chargers, or charge them by hand.',
    de: '{count} Roboter sind fast leer und bekommen keinen Ladeplatz ({names}). Ladeplätze freimachen oder von Hand laden.',
  },
  'alarm.closure': {
    en: '{what}, which holds up {held}. Reopen it, or send their work another way.',
    de: '{what}; das hält {held} auf. Wieder öffnen oder die Arbeit umlenken.',
  },
  'alarm.held-tasks': {
    en: '1 task ({names}) | {count} tasks ({names})',
    de: '1 Auftrag ({names}) | {count} Aufträge ({names})',
  },
  'alarm.held-robots': {
    en: '1 robot ({names}) | {count} robots ({names})',
    de: '1 Roboter ({names}) | {count} Roboter ({names})',
  },
  'alarm.held-both': { en: '{tasks} and {robots}', de: '{tasks} und {robots}' },
  'alarm.many-late': {
    en: '{count} tasks cannot be delivered by their due time ({names}). Raise their priority, or tell the line.',
    de: '{count} Aufträge verpassen ihren Termin ({names}). Die Priorität erhöhen oder die Linie informieren.',
  },
  'alarm.many-robots': {
    en: '{count} robots have the same trouble ({names}). The first: {first}',
    de: '{count} Roboter haben dieselbe Störung ({names}). Der erste: {first}',
  },
  'alarm.many-tasks': {
    en: '{count} tasks have the same trouble ({names}). The first: {first}',
    de: '{count} Aufträge haben dasselbe Problem ({names}). Der erste: {first}',
  },
  'alarm.obstacle': {
    en: '{robot}: {obstacle}. Send it again, cancel its job or let it finish.',
    de: '{robot}: {obstacle}. Neu schicken, die Fahrt abbrechen oder zu Ende fahren lassen.',
  },
  'alarm.job-at-risk': {
    en: '{robot} may not finish its job ({target}): {cause}. Remove the cause, or take the job back.',
    de: '{robot} kann seine Fahrt ({target}) vielleicht nicht beenden: {cause}. Die Ursache beheben oder die Fahrt zurücknehmen.',
  },
  'alarm.called-back': {
    en: '{robot} was called back from {target}: {cause}. The work is planned anew.',
    de: '{robot} wurde von {target} zurückgerufen: {cause}. Die Arbeit wird neu geplant.',
  },
  'alarm.shared-station': {
    en: '{robot} and {other} both stand on {station}. Check where they really are.',
    de: '{robot} und {other} stehen beide auf {station}. Prüfen, wo sie wirklich stehen.',
  },
  'alarm.silent': {
    en: '{robot} is offline. Look for it at its last position; its task stays with it unless you take it back.',
    de: '{robot} ist offline. An der letzten Position nachsehen; sein Auftrag bleibt bei ihm, bis er zurückgenommen wird.',
  },
  'alarm.blocked': {
    en: '{robot} cannot drive ({errors}). Send somebody to it.',
    de: '{robot} kann nicht fahren ({errors}). Jemanden hinschicken.',
  },
  'alarm.late': {
    en: '{task} cannot be delivered by its due time of {due}. Raise its priority, or tell the line.',
    de: '{task} verpasst den Termin {due}. Die Priorität erhöhen oder die Linie informieren.',
  },
  'alarm.task-waits': {
    en: '{task} has waited for more than {minutes} min. Approve its move, or see why it waits.',
    de: '{task} wartet seit über {minutes} min. Die Fahrt freigeben oder den Grund nachsehen.',
  },
  'alarm.tasks-wait': {
    en: '{count} tasks have waited for more than {minutes} min, {task} the longest. Approve their moves, or see why they wait.',
    de: '{count} Aufträge warten seit über {minutes} min, am längsten {task}. Die Fahrten freigeben oder die Gründe nachsehen.',
  },
  'alarm.stalled': {
    en: '{robot} has stood still for {seconds} s on its way ({target}). Clear its way, or take the job back.',
    de: '{robot} steht seit {seconds} s auf dem Weg ({target}). Den Weg freimachen oder die Fahrt zurücknehmen.',
  },
  'alarm.not-charging': {
    en: '{robot} stands on {station} and is not charging. Check the contacts, or close {station} so that it goes to another.',
    de: '{robot} steht auf {station} und lädt nicht. Die Kontakte prüfen oder {station} sperren, damit er ausweicht.',
  },
  'alarm.order-failed': {
    en: '{robot} gave up on {target}: {cause}. The work is planned anew; check the robot.',
    de: '{robot} hat {target} abgebrochen: {cause}. Die Arbeit wird neu geplant; den Roboter prüfen.',
  },
  'alarm.storage': {
    en: 'No decision can be stored, so none goes out. {cause}',
    de: 'Entscheidungen lassen sich nicht speichern, also geht keine hinaus. {cause}',
  },
  'alarm.clock': {
    en: "This computer's clock was set back, and is {minutes} min behind where it was. Check it: the log carries its times.",
    de: 'Die Uhr dieses Rechners wurde zurückgestellt und liegt {minutes} min zurück. Bitte prüfen: Das Protokoll trägt ihre Zeiten.',
  },
  'alarm.backup': { en: "Today's backup failed. {cause}", de: 'Die heutige Sicherung ist fehlgeschlagen. {cause}' },
} as const

export const scheduleRuleMessages = {
  'scheduler.too-many-tasks': {
    en: 'One schedule takes at most {limit} tasks, and there are {count}',
    de: 'Ein Fahrplan fasst höchstens {limit} Aufträge, es sind aber {count}',
  },
  'scheduler.too-many-robots': {
    en: 'One schedule takes at most {limit} robots, and there are {count}',
    de: 'Ein Fahrplan fasst höchstens {limit} Roboter, es sind aber {count}',
  },
  'scheduler.overdue': {
    en: 'The scheduler ran far over its time limit, and was stopped',
    de: 'Die Fahrplanung hat ihr Zeitlimit weit überschritten und wurde beendet',
  },
  'scheduler.not-checked': {
    en: 'clingo has not checked this schedule',
    de: 'clingo hat diesen Fahrplan nicht geprüft',
  },
  'scheduler.check-failed': {
    en: 'clingo could not check this schedule: {cause}',
    de: 'clingo konnte diesen Fahrplan nicht prüfen: {cause}',
  },
  'scheduler.rules-not-judged': {
    en: 'The site rules could not be judged ahead in time. They still bind each step when it is released',
    de: 'Die Standortregeln ließen sich nicht rechtzeitig vorab prüfen. Sie gelten weiter für jeden Schritt bei der Freigabe',
  },
  'scheduler.no-charger': {
    en: '{robot} is below the critical level, and no charger comes free for it in this schedule',
    de: '{robot} ist unter der kritischen Schwelle, und in diesem Fahrplan wird kein Ladeplatz für ihn frei',
  },
  'unplanned.beyond-horizon': {
    en: 'It is not ready within the next {minutes} minutes, and waits for a later schedule',
    de: 'Er ist in den nächsten {minutes} Minuten nicht bereit und wartet auf einen späteren Fahrplan',
  },
  'unplanned.banned': {
    en: 'Site rules, zone limits or the supervisor rule out every suitable robot',
    de: 'Standortregeln, Zonenlimits oder die Schichtleitung schließen jeden geeigneten Roboter aus',
  },
  'unplanned.dead-end': {
    en: 'No open route leads on from {station}, and no suitable robot can end its work there',
    de: 'Von {station} führt kein offener Weg weiter, und kein geeigneter Roboter kann seine Arbeit dort beenden',
  },
  'unplanned.no-room': {
    en: 'It fits into no suitable robot’s steps: routes or batteries do not allow it',
    de: 'Er passt bei keinem geeigneten Roboter zwischen die Schritte: Wege oder Batterien lassen es nicht zu',
  },
  'unplanned.battery': {
    en: 'No suitable robot has, or can get, the charge to do it and keep the reserve of {limit} %',
    de: 'Kein geeigneter Roboter hat oder erhält genug Ladung, um danach die Reserve von {limit} % zu halten',
  },
  'unplanned.not-given': { en: 'It has been given to no robot', de: 'Er wurde keinem Roboter zugeteilt' },
  'step.pinned': { en: '{target} is pinned to another robot', de: '{target} ist für einen anderen Roboter festgelegt' },
  'step.zone-closed': {
    en: 'A zone limit lets no robot like {robot} go for {target}',
    de: 'Ein Zonenlimit lässt keinen Roboter wie {robot} für {target} fahren',
  },
  'step.no-route': {
    en: 'No open route lets {robot} go on to {target} at this point',
    de: 'Kein offener Weg führt {robot} an dieser Stelle weiter zu {target}',
  },
  'step.too-empty': {
    en: '{robot} would be too empty for {target}, and cannot charge enough before it',
    de: '{robot} wäre für {target} zu leer und kann vorher nicht genug laden',
  },
  'step.below-reserve': {
    en: '{robot} would not keep its reserve of {limit} % after {target} and the way to a charger',
    de: '{robot} hätte nach {target} und dem Weg zum Ladeplatz weniger als die Reserve von {limit} %',
  },
  'step.out-of-reach': {
    en: 'The battery of {robot} would not last to {target}',
    de: 'Die Batterie von {robot} würde nicht bis {target} reichen',
  },
  'step.no-charger': {
    en: 'No charger is open to {robot}, within its reach and free',
    de: 'Kein Ladeplatz ist für {robot} zugelassen, erreichbar und frei',
  },
  'step.occupied': {
    en: '{robot} cannot have {target} then, since another robot has it',
    de: '{robot} kann {target} dann nicht haben, da ein anderer Roboter den Platz belegt',
  },
  'step.in-the-way': {
    en: 'Before {target}, {robot} would stand on a station that another robot needs',
    de: 'Vor {target} stünde {robot} auf einem Platz, den ein anderer Roboter braucht',
  },
  'step.same-kind': {
    en: '{robot} would go to {target} from another station of the same kind',
    de: '{robot} würde von einem anderen Platz derselben Art nach {target} fahren',
  },
  'step.leaves-charger': {
    en: '{robot} would leave its charger for {target} before it has charged enough',
    de: '{robot} würde seinen Ladeplatz für {target} verlassen, bevor er genug geladen hat',
  },
  'step.charge-first': {
    en: '{robot} is below the critical level, and has to charge before {target}',
    de: '{robot} ist unter der kritischen Schwelle und muss vor {target} laden',
  },
  'step.overlap': {
    en: '{robot} would set off for {target} before it is free',
    de: '{robot} würde zu {target} aufbrechen, bevor er frei ist',
  },
  'step.too-fast': {
    en: '{robot} has less time for {target} than it takes',
    de: '{robot} hat für {target} weniger Zeit als nötig',
  },
  'step.early': {
    en: '{robot} would pick up {target} before it is ready',
    de: '{robot} würde {target} abholen, bevor der Auftrag bereit ist',
  },
  'step.wrong-battery': {
    en: '{robot} would have less charge after {target} than the schedule says',
    de: '{robot} hätte nach {target} weniger Ladung, als der Fahrplan angibt',
  },
  'step.kept-free': {
    en: '{target} falls into a time in which {robot} is kept free',
    de: '{target} fällt in eine Zeit, in der {robot} freigehalten wird',
  },
  'step.twice': { en: '{target} is planned twice', de: '{target} ist doppelt eingeplant' },
  'step.closed': { en: 'A station of {target} is closed', de: 'Eine Station von {target} ist gesperrt' },
  'step.robot-type': {
    en: '{robot} is not of a type that {target} admits',
    de: '{robot} hat keinen Typ, den {target} zulässt',
  },
  'step.held': {
    en: '{target} is held by a robot that has it as its job, or is out of service',
    de: '{target} ist durch einen Roboter belegt, der dafür unterwegs oder außer Dienst ist',
  },
  'step.banned': {
    en: '{target} was rejected for {robot}, or a site rule forbids it',
    de: '{target} wurde für {robot} abgelehnt, oder eine Standortregel verbietet es',
  },
  'step.out-of-service': {
    en: '{robot} is offline, in manual mode or told to stay',
    de: '{robot} ist offline, im Handbetrieb oder soll stehen bleiben',
  },
  'step.site-rule': { en: '{robot} and {target}: {cause}', de: '{robot} und {target}: {cause}' },
} as const

export const explanationMessages = {
  'why.critical': {
    en: 'Battery at {battery} %, below the critical level of {limit} %',
    de: 'Batterie bei {battery} %, unter der kritischen Schwelle von {limit} %',
  },
  'why.busy': {
    en: 'Battery at {battery} %, below the {limit} % at which it should charge',
    de: 'Batterie bei {battery} %, unter der Ladeschwelle von {limit} %',
  },
  'why.slot': {
    en: 'Its charging slot is running, and its battery is at {battery} %',
    de: 'Sein Ladefenster läuft, die Batterie ist bei {battery} %',
  },
  'idle.no-tasks': { en: 'No task is waiting', de: 'Kein Auftrag wartet' },
  'idle.too-empty': { en: 'Too empty for a task', de: 'Zu leer für einen Auftrag' },
  'idle.below-resume': { en: 'Takes no task before it has {limit} %', de: 'Nimmt erst ab {limit} % einen Auftrag an' },
  'idle.unsuited': {
    en: 'No open task suits its type, routes and battery',
    de: 'Kein offener Auftrag passt zu Typ, Wegen und Batterie',
  },
  'idle.unsuited-or-rejected': {
    en: 'The open tasks were rejected for it, or do not suit its type, routes and battery',
    de: 'Die offenen Aufträge wurden für ihn abgelehnt oder passen nicht zu Typ, Wegen und Batterie',
  },
  'idle.tasks-taken': {
    en: 'The tasks that it could do go to other robots',
    de: 'Die Aufträge, die er fahren könnte, gehen an andere Roboter',
  },
  'idle.limit': {
    en: 'Zone limit {limit} keeps it from the waiting tasks',
    de: 'Zonenlimit {limit} hält ihn von den wartenden Aufträgen fern',
  },
  'idle.not-chosen': { en: 'This plan gives it no task', de: 'Dieser Plan gibt ihm keinen Auftrag' },
  'charger.none': {
    en: 'no charger is open to it and within reach',
    de: 'kein Ladeplatz ist für ihn verfügbar und erreichbar',
  },
  'charger.taken': {
    en: 'the chargers that it could use go to other robots',
    de: 'die Ladeplätze, die er nutzen könnte, gehen an andere Roboter',
  },
  'charger.limit': {
    en: 'zone limit {limit} keeps it from the free chargers',
    de: 'Zonenlimit {limit} hält ihn von den freien Ladeplätzen fern',
  },
  'charger.left': { en: 'this plan gives it no charger', de: 'dieser Plan gibt ihm keinen Ladeplatz' },
  'parking.none': {
    en: 'no parking place is open to it and within reach',
    de: 'kein Parkplatz ist für ihn verfügbar und erreichbar',
  },
  'parking.taken': {
    en: 'the parking places that it could use go to other robots',
    de: 'die Parkplätze, die er nutzen könnte, gehen an andere Roboter',
  },
  'parking.limit': {
    en: 'zone limit {limit} keeps it from the free parking places',
    de: 'Zonenlimit {limit} hält ihn von den freien Parkplätzen fern',
  },
  'parking.left': { en: 'this plan gives it no parking place', de: 'dieser Plan gibt ihm keinen Parkplatz' },
  'move.pinned': { en: 'Set by the supervisor', de: 'Von der Schichtleitung festgelegt' },
  'move.task': {
    en: 'Picks up at {station} and delivers to {drop}',
    de: 'Holt bei {station} ab und liefert nach {drop}',
  },
  'move.task-next': {
    en: 'Free in about {seconds} s; then picks up at {station} and delivers to {drop}',
    de: 'In etwa {seconds} s frei; holt dann bei {station} ab und liefert nach {drop}',
  },
  'move.task-despite-need': {
    en: 'Picks up at {station} and delivers to {drop}; due to charge at {battery} %, but that has to wait',
    de: 'Holt bei {station} ab und liefert nach {drop}; sollte mit {battery} % laden, doch das muss warten',
  },
  'move.finishing': { en: 'Still finishing its task. {idle}', de: 'Beendet noch seinen Auftrag. {idle}' },
  'move.charge': { en: '{need}', de: '{need}' },
  'move.keep-charging': { en: '{need}, so it stays on the charger', de: '{need}, daher bleibt er am Ladeplatz' },
  'move.no-charger': { en: '{need}, but {cause}', de: '{need}, aber {cause}' },
  'move.until-resume': {
    en: 'At {battery} %; stays on the charger until it has {limit} %',
    de: 'Bei {battery} %; bleibt am Ladeplatz, bis er {limit} % hat',
  },
  'move.yield': {
    en: 'Gives up its charger at {battery} % to make room',
    de: 'Gibt seinen Ladeplatz bei {battery} % frei, um Platz zu machen',
  },
  'move.wait': { en: '{idle}, and {cause}', de: '{idle}, und {cause}' },
  'move.parked': { en: '{idle}; stays parked', de: '{idle}; bleibt geparkt' },
  'move.charging-on': { en: '{idle}; keeps charging at {battery} %', de: '{idle}; lädt bei {battery} % weiter' },
  'move.full-on-charger': { en: '{idle}; it is full, but {cause}', de: '{idle}; er ist voll, aber {cause}' },
  'move.goes-on': { en: '{idle}; keeps its target', de: '{idle}; fährt weiter zu seinem Ziel' },
  'move.idle-charge': {
    en: '{idle}; tops up, since {battery} % is below {limit} %',
    de: '{idle}; lädt nach, da {battery} % unter {limit} % liegt',
  },
  'move.charger-as-place': {
    en: '{idle}; at {battery} %, a charger is the best free place for it',
    de: '{idle}; bei {battery} % ist ein Ladeplatz der beste freie Platz für ihn',
  },
  'move.park': { en: '{idle}; parks out of the way', de: '{idle}; parkt, um nicht im Weg zu stehen' },
  'move.park-full': {
    en: '{idle}; full at {battery} %, so it frees the charger',
    de: '{idle}; mit {battery} % voll, daher macht er den Ladeplatz frei',
  },
  'move.and-charging': { en: '{move}. {charging}', de: '{move}. {charging}' },
  'charge.not-due': {
    en: 'At {battery} %, it charges only below {limit} %',
    de: 'Bei {battery} %; lädt erst unter {limit} %',
  },
  'charge.no-place': {
    en: 'At {battery} % it would top up, but {cause}',
    de: 'Würde bei {battery} % nachladen, aber {cause}',
  },
  'move.no-time': {
    en: 'Time ran out before this could be planned',
    de: 'Die Zeit lief ab, bevor dies geplant werden konnte',
  },
  'waiting.closed': { en: 'Station {station} is closed', de: 'Station {station} ist gesperrt' },
  'waiting.no-robots': { en: 'The site has no robots', de: 'Der Standort hat keine Roboter' },
  'waiting.no-plan': {
    en: 'A site rule or an override leaves no plan',
    de: 'Eine Standortregel oder eine Übersteuerung lässt keinen Plan zu',
  },
  'waiting.no-type': {
    en: 'No robot is of a type that the task, {from} and {to} all admit',
    de: 'Kein Roboter hat einen Typ, den der Auftrag, {from} und {to} alle zulassen',
  },
  'waiting.no-route': {
    en: 'No open route leads from {from} to {to} for the robots that may do it',
    de: 'Für die zugelassenen Roboter führt kein offener Weg von {from} nach {to}',
  },
  'waiting.unreachable': {
    en: 'No open route leads to {station} from the robots that could do it now',
    de: 'Von den Robotern, die ihn jetzt fahren könnten, führt kein offener Weg nach {station}',
  },
  'waiting.all-busy': {
    en: 'Every suitable robot in service is busy',
    de: 'Alle geeigneten Roboter im Dienst sind beschäftigt',
  },
  'waiting.out-of-service': {
    en: 'Every suitable robot is offline or in manual mode',
    de: 'Alle geeigneten Roboter sind offline oder im Handbetrieb',
  },
  'waiting.too-empty': {
    en: 'Every suitable free robot has to charge first',
    de: 'Alle geeigneten freien Roboter müssen erst laden',
  },
  'waiting.reserve': {
    en: 'No free robot has the charge to do it and keep the reserve of {limit} %',
    de: 'Kein freier Roboter hat genug Ladung, um danach die Reserve von {limit} % zu halten',
  },
  'waiting.pinned-elsewhere': {
    en: '{robot} could do it, but the supervisor has given it another move',
    de: '{robot} könnte ihn fahren, hat aber von der Schichtleitung eine andere Vorgabe',
  },
  'waiting.rejected': {
    en: 'It was rejected for {robot}, and no other free robot can do it',
    de: 'Er wurde für {robot} abgelehnt, und kein anderer freier Roboter kann ihn fahren',
  },
  'waiting.limit': {
    en: 'Zone limit {limit} lets no more robots go to {station}',
    de: 'Zonenlimit {limit} lässt keine weiteren Roboter nach {station}',
  },
  'waiting.charging': {
    en: '{robot} could do it but needs to charge first, and no other suitable robot is left',
    de: '{robot} könnte ihn fahren, muss aber erst laden, und kein anderer geeigneter Roboter ist übrig',
  },
  'waiting.site-rules': {
    en: '{robot} could do it, but the plan under the site rules leaves it out',
    de: '{robot} könnte ihn fahren, doch der Plan unter den Standortregeln lässt ihn aus',
  },
  'waiting.not-chosen': {
    en: '{robot} could do it, but this plan has no room for that',
    de: '{robot} könnte ihn fahren, doch dieser Plan hat dafür keinen Platz',
  },
  'waiting.earlier-tasks': {
    en: 'Every suitable free robot goes to a task that comes before it',
    de: 'Alle geeigneten freien Roboter fahren Aufträge, die vor ihm an der Reihe sind',
  },
  'waiting.equal-tasks': {
    en: 'Every suitable free robot goes to a task that is at least as urgent',
    de: 'Alle geeigneten freien Roboter fahren Aufträge, die mindestens so dringend sind',
  },
  'waiting.other-tasks': {
    en: 'Every suitable free robot goes to another task',
    de: 'Alle geeigneten freien Roboter fahren andere Aufträge',
  },
} as const

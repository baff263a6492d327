export const dispatchMessages = {
  'rule.unknown-robot': { en: 'There is no robot {robot} any more', de: 'Roboter {robot} gibt es nicht mehr' },
  'rule.unknown-target': {
    en: '{target} is done, cancelled or removed',
    de: '{target} ist erledigt, storniert oder entfernt',
  },
  'rule.two-moves': { en: '{robot} is given two moves', de: '{robot} erhält zwei Fahrten' },
  'rule.offline': { en: '{robot} is offline', de: '{robot} ist offline' },
  'rule.manual': { en: '{robot} is in manual mode', de: '{robot} ist im Handbetrieb' },
  'rule.has-job': { en: '{robot} is already under way for {job}', de: '{robot} ist bereits für {job} unterwegs' },
  'rule.finishing': {
    en: '{robot} is still finishing a task, and can only be given its next one',
    de: '{robot} beendet noch einen Auftrag und kann nur den nächsten erhalten',
  },
  'rule.not-created': { en: '{target} is not open yet', de: '{target} ist noch nicht offen' },
  'rule.held': { en: '{target} is held by {holder}', de: '{target} ist durch {holder} belegt' },
  'rule.closed': { en: 'Station {station} is closed', de: 'Station {station} ist gesperrt' },
  'rule.robot-type': {
    en: '{robot} is not of a type that {target} admits ({types})',
    de: '{robot} hat keinen Typ, den {target} zulässt ({types})',
  },
  'rule.not-a-charger': { en: '{target} is not a charger', de: '{target} ist kein Ladeplatz' },
  'rule.not-a-parking-place': { en: '{target} is not a parking place', de: '{target} ist kein Parkplatz' },
  'rule.no-route': {
    en: 'No open route takes {robot} to {station}',
    de: 'Kein offener Weg führt {robot} nach {station}',
  },
  'rule.no-route-onward': {
    en: 'No open route takes {robot} from {from} to {to}',
    de: 'Kein offener Weg führt {robot} von {from} nach {to}',
  },
  'rule.below-reserve': {
    en: '{robot} would have {left} % left after {target} and the way to a charger, below the reserve of {limit} %',
    de: '{robot} hätte nach {target} und dem Weg zum Ladeplatz noch {left} %, weniger als die Reserve von {limit} %',
  },
  'rule.out-of-reach': {
    en: '{robot} has {battery} %, and the way to {target} takes {needed} %',
    de: '{robot} hat {battery} %, der Weg nach {target} braucht {needed} %',
  },
  'rule.not-standing': {
    en: '{robot} does not stand on {target}, or it is closed',
    de: '{robot} steht nicht auf {target}, oder der Platz ist gesperrt',
  },
  'rule.standing': {
    en: '{robot} stands on {station}, so it stays there or gets a new target',
    de: '{robot} steht auf {station} und bleibt dort oder erhält ein neues Ziel',
  },
  'rule.banned': { en: 'This move was rejected for {robot}', de: 'Diese Fahrt wurde für {robot} abgelehnt' },
  'rule.below-critical': {
    en: '{robot} has {battery} %, below the critical level of {limit} %',
    de: '{robot} hat {battery} %, weniger als die kritische Schwelle von {limit} %',
  },
  'rule.below-resume': {
    en: '{robot} has {battery} %, and should charge to the resume level of {limit} % before it leaves',
    de: '{robot} hat {battery} % und sollte vor der Abfahrt bis zur Freigabeschwelle von {limit} % laden',
  },
  'rule.below-charged': {
    en: '{robot} has {battery} %, and should charge to {limit} % before it parks',
    de: '{robot} hat {battery} % und sollte vor dem Parken bis {limit} % laden',
  },
  'rule.on-charger': {
    en: '{robot} is already on a charger, {station}',
    de: '{robot} steht bereits auf einem Ladeplatz, {station}',
  },
  'rule.on-parking': {
    en: '{robot} is already on a parking place, {station}',
    de: '{robot} steht bereits auf einem Parkplatz, {station}',
  },
  'rule.shared': {
    en: '{target} cannot go to both {other} and {robot}',
    de: '{target} kann nicht zugleich an {other} und {robot} gehen',
  },
  'rule.occupied': {
    en: '{robot} cannot go to {target}: {other} stands there and is not leaving',
    de: '{robot} kann nicht nach {target}: {other} steht dort und fährt nicht weg',
  },
  'rule.zone-limit': {
    en: 'Limit {limit} allows {max} in zone {zone}, and this would make {count}',
    de: 'Limit {limit} erlaubt {max} in Zone {zone}, es wären aber {count}',
  },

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
  'move.goes-on': { en: '{idle}; carries on to where it was heading', de: '{idle}; fährt weiter zu seinem Ziel' },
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
  'move.no-time': {
    en: 'Time ran out before this could be planned',
    de: 'Die Zeit lief ab, bevor dies geplant werden konnte',
  },

  'waiting.closed': { en: 'Station {station} is closed', de: 'Station {station} ist gesperrt' },
  'waiting.no-robots': { en: 'The site has no robots', de: 'Der Standort hat keine Roboter' },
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

  'plan.site-rules-ignored': {
    en: 'This plan was made without the solver, so the site rules were not applied',
    de: 'Dieser Plan entstand ohne den Solver, die Standortregeln wurden daher nicht angewandt',
  },
  'solver.cancelled': { en: 'Planning was cancelled', de: 'Die Planung wurde abgebrochen' },
  'solver.died': { en: 'The solver ended unexpectedly', de: 'Der Solver wurde unerwartet beendet' },
  'solver.hung': { en: 'The solver stopped answering', de: 'Der Solver antwortet nicht mehr' },
  'solver.failed': { en: 'The solver failed: {cause}', de: 'Der Solver ist gescheitert: {cause}' },
  'solver.too-large-for-asp': {
    en: 'This round is too large for the asp engine. Use the guided engine',
    de: 'Diese Runde ist zu groß für das Verfahren asp. Bitte das Verfahren guided verwenden',
  },
  'plan.time-limit': {
    en: 'The time limit of {seconds} s ran out, so a better plan may exist',
    de: 'Das Zeitlimit von {seconds} s ist abgelaufen, es kann also einen besseren Plan geben',
  },
  'plan.no-proof': {
    en: 'Under these limits and site rules the round is too hard to be searched whole, so a better plan may exist',
    de: 'Unter diesen Limits und Standortregeln lässt sich die Runde nicht vollständig durchsuchen, es kann also einen besseren Plan geben',
  },
  'plan.breaks-rules': {
    en: 'No plan that keeps every rule was found, though one may exist',
    de: 'Es wurde kein Plan gefunden, der alle Regeln einhält; es kann aber einen geben',
  },
  'plan.rules-too-slow': {
    en: 'The site rules could not be worked out within the time limit of {seconds} s, so this plan ignores them. One may go on without end',
    de: 'Die Standortregeln ließen sich im Zeitlimit von {seconds} s nicht auswerten, dieser Plan beachtet sie daher nicht. Möglicherweise endet eine Regel nie',
  },
  'plan.greedy-instead': {
    en: 'clingo found no plan in time, so this one is by the greedy rule',
    de: 'clingo fand rechtzeitig keinen Plan, dieser folgt daher der einfachen Regel (greedy)',
  },
  'plan.one-thread': {
    en: 'clingo cannot start threads here, and searched with one',
    de: 'clingo kann hier keine Threads starten und hat mit einem gesucht',
  },

  'rule.site': { en: 'The site rule in line {line} is broken', de: 'Die Standortregel in Zeile {line} ist verletzt' },
  'rule.site-named': {
    en: 'The site rule "{name}" (line {line}) is broken',
    de: 'Die Standortregel „{name}“ (Zeile {line}) ist verletzt',
  },
  'rules.at-line': { en: 'Site rules, line {line}: {cause}', de: 'Standortregeln, Zeile {line}: {cause}' },
  'rules.open-comment': {
    en: 'this comment is never closed with *%',
    de: 'dieser Kommentar wird nie mit *% geschlossen',
  },
  'rules.open-string': {
    en: 'this name has no closing quote on its line, or a backslash that is not doubled',
    de: 'diesem Namen fehlt in seiner Zeile das schließende Anführungszeichen, oder ein Backslash ist nicht verdoppelt',
  },
  'rules.quotes': {
    en: 'write names between straight double quotes ("), not {found}',
    de: 'Namen stehen zwischen geraden doppelten Anführungszeichen ("), nicht {found}',
  },
  'rules.character': {
    en: 'the character {found} may only stand in a quoted name or a comment',
    de: 'das Zeichen {found} darf nur in einem Namen in Anführungszeichen oder in einem Kommentar stehen',
  },
  'rules.directive': { en: '{found} is not allowed in site rules', de: '{found} ist in Standortregeln nicht erlaubt' },
  'rules.minimize': {
    en: '{found} is not allowed in site rules; write a preference with :~ instead',
    de: '{found} ist in Standortregeln nicht erlaubt; bitte eine Präferenz mit :~ schreiben',
  },
  'rules.call': { en: '@ calls are not allowed in site rules', de: '@-Aufrufe sind in Standortregeln nicht erlaubt' },
  'rules.number': { en: '{found} is not a whole number up to {limit}', de: '{found} ist keine ganze Zahl bis {limit}' },
  'rules.full-stop': { en: 'this rule does not end with a full stop', de: 'diese Regel endet nicht mit einem Punkt' },
  'rules.weight': {
    en: 'a preference ends with its weight after the full stop, as in [1@last, R]',
    de: 'eine Präferenz endet nach dem Punkt mit ihrem Gewicht, etwa [1@last, R]',
  },
  'rules.priority': {
    en: '"{found}" is not a priority. Use first, last, a number up to {limit}, or one of need, served, distance, placed and other_distance, also inside before(…) or after(…)',
    de: '„{found}“ ist keine Priorität. Möglich sind first, last, eine Zahl bis {limit} oder need, served, distance, placed und other_distance, auch in before(…) oder after(…)',
  },
  'rules.head': {
    en: 'a rule begins with :- or :~, or defines one helper such as heavy(T); choices and alternatives are not allowed',
    de: 'eine Regel beginnt mit :- oder :~ oder definiert ein Hilfsprädikat wie heavy(T); Auswahlregeln und Alternativen sind nicht erlaubt',
  },
  'rules.reserved': {
    en: '{name} belongs to the vocabulary and cannot be defined; give the helper another name',
    de: '{name} gehört zum Vokabular und kann nicht definiert werden; bitte das Hilfsprädikat anders nennen',
  },
  'rules.circular': {
    en: '{name} depends on itself through not, a condition or a count',
    de: '{name} hängt über not, eine Bedingung oder eine Zählung von sich selbst ab',
  },
  'rules.unquoted': {
    en: 'names stand in double quotes: write "{name}"',
    de: 'Namen stehen in doppelten Anführungszeichen: „"{name}"“',
  },
  'rules.not-a-number': {
    en: 'a whole number belongs here, not {found}',
    de: 'hierher gehört eine ganze Zahl, nicht {found}',
  },
  'rules.unknown-name': {
    en: 'no robot, type, task, station or zone is named "{name}"',
    de: 'kein Roboter, Typ, Auftrag, keine Station und keine Zone heißt „{name}“',
  },
  'rules.unknown-robot': { en: 'unknown robot "{name}"', de: 'unbekannter Roboter „{name}“' },
  'rules.unknown-type': { en: 'unknown robot type "{name}"', de: 'unbekannter Robotertyp „{name}“' },
  'rules.unknown-task': { en: 'unknown task "{name}"', de: 'unbekannter Auftrag „{name}“' },
  'rules.unknown-station': { en: 'unknown station "{name}"', de: 'unbekannte Station „{name}“' },
  'rules.unknown-zone': { en: 'unknown zone "{name}"', de: 'unbekannte Zone „{name}“' },
  'rules.unknown-predicate': {
    en: '{name}, with this number of arguments, is neither in the vocabulary nor defined by a rule',
    de: '{name} steht mit dieser Zahl von Argumenten weder im Vokabular noch wird es von einer Regel definiert',
  },
  'rules.arity': {
    en: 'the number of arguments of {name} is {count}',
    de: 'die Zahl der Argumente von {name} ist {count}',
  },
  'rules.syntax': { en: 'syntax error at {found}', de: 'Syntaxfehler bei {found}' },
  'rules.unsafe': {
    en: 'the variable {name} is unsafe: it must also stand in a condition without not. If it is meant as a name, put it in double quotes',
    de: 'die Variable {name} ist unsicher: Sie muss auch in einer Bedingung ohne not stehen. Ist ein Name gemeint, gehört er in doppelte Anführungszeichen',
  },
  'rules.endless': {
    en: 'working out the rules was stopped at the time limit of {seconds} s; this one may go on without end',
    de: 'die Auswertung der Regeln wurde beim Zeitlimit von {seconds} s abgebrochen; diese endet möglicherweise nie',
  },
} as const

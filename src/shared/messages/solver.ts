export const solverMessages = {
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
  'plan.gap-metres': {
    en: 'The best plan saves at most {metres} m ({percent} %) in {level}. In all that counts more, this plan is as good',
    de: 'Der beste Plan spart höchstens {metres} m ({percent} %) {level}. In allem, was mehr zählt, ist dieser Plan gleich gut',
  },
  'plan.gap-points': {
    en: 'This plan falls short of the best one by at most {percent} % in {level}. In all that counts more, it is as good',
    de: 'Dieser Plan liegt {level} höchstens {percent} % hinter dem besten. In allem, was mehr zählt, ist er gleich gut',
  },
  'plan.gap-unknown': {
    en: 'It is not known how far this plan is from the best one',
    de: 'Wie weit dieser Plan vom besten entfernt ist, ist nicht bekannt',
  },
  'level.need': { en: 'charging the robots that need it', de: 'beim Laden der Roboter mit Bedarf' },
  'level.served': { en: 'serving tasks', de: 'beim Bedienen der Aufträge' },
  'level.placed': { en: 'finding places for idle robots', de: 'bei den Plätzen für freie Roboter' },
  'level.taskDistance': { en: 'travel to tasks', de: 'auf den Wegen zu Aufträgen' },
  'level.stationDistance': { en: 'travel to chargers and parking', de: 'auf den Wegen zu Lade- und Parkplätzen' },
  'level.urgentDistance': {
    en: 'travel to tasks and needed charges',
    de: 'auf den Wegen zu Aufträgen und nötigen Ladungen',
  },
  'level.otherDistance': { en: 'travel of idle robots', de: 'auf den Wegen freier Roboter' },
  'plan.breaks-rules': {
    en: 'No plan that keeps every rule was found, though one may exist',
    de: 'Es wurde kein Plan gefunden, der alle Regeln einhält; es kann aber einen geben',
  },
  'plan.rules-too-slow': {
    en: 'The site rules could not be worked out within the time limit of {seconds} s, so this plan ignores them. One may go on without end',
    de: 'Die Standortregeln ließen sich im Zeitlimit von {seconds} s nicht auswerten, dieser Plan beachtet sie daher nicht. Möglicherweise endet eine Regel nie',
  },
  'plan.none-in-time': {
    en: 'clingo found no plan in time, so the robots stay where they are. Raise the time limit, or use the guided engine',
    de: 'clingo fand rechtzeitig keinen Plan, die Roboter bleiben daher stehen. Bitte das Zeitlimit erhöhen oder das Verfahren guided verwenden',
  },
  'plan.greedy-instead': {
    en: 'clingo found no plan in time, so this one is by the greedy rule',
    de: 'clingo fand rechtzeitig keinen Plan, dieser folgt daher der einfachen Regel (greedy)',
  },
  'plan.one-thread': {
    en: 'clingo cannot start threads here, and searched with one',
    de: 'clingo kann hier keine Threads starten und hat mit einem gesucht',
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

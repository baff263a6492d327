export const violationMessages = {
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
  'rule.site': { en: 'The site rule in line {line} is broken', de: 'Die Standortregel in Zeile {line} ist verletzt' },
  'rule.site-named': {
    en: 'The site rule "{name}" (line {line}) is broken',
    de: 'Die Standortregel „{name}“ (Zeile {line}) ist verletzt',
  },
} as const

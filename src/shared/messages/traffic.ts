export const trafficMessages = {
  'log.makes-way': { en: 'Makes way for other robots', de: 'Macht anderen Robotern Platz' },
  'log.makes-way-against': {
    en: 'Makes way for other robots, which would otherwise stand. This goes against: {faults}',
    de: 'Macht anderen Robotern Platz, die sonst stehen blieben. Das verstößt gegen: {faults}',
  },
  'log.makes-way-unchecked': {
    en: 'Makes way for other robots. The site rules could not be checked: {cause}',
    de: 'Macht anderen Robotern Platz. Die Standortregeln ließen sich nicht prüfen: {cause}',
  },
  'log.declared-removed': {
    en: 'Declared removed from the floor, so that other robots may use its place',
    de: 'Als von der Fläche entfernt gemeldet; andere Roboter dürfen seinen Platz nutzen',
  },
  'traffic.zone-limit': {
    en: 'the limit {limit} of {max} robots in zone {zone}',
    de: 'das Limit {limit} von {max} Robotern in Zone {zone}',
  },
  'traffic.cannot-finish': {
    en: '{robot} cannot finish its job once it is off the floor',
    de: '{robot} kann seinen Auftrag nicht beenden, wenn er von der Fläche ist',
  },
  'traffic.waits-for': { en: '{robot} waits for {other}', de: '{robot} wartet auf {other}' },
  'traffic.no-way': { en: '{robot} has no open way', de: '{robot} hat keinen offenen Weg' },
  'traffic.more': {
    en: '{count} more waits | {count} more wait',
    de: '{count} weiterer wartet | {count} weitere warten',
  },
  'alarm.standstill-behind': {
    en: 'Traffic stands behind {robot}: {waits}. Get {robot} going again, or take it away and declare it removed',
    de: 'Der Verkehr steht hinter {robot}: {waits}. {robot} wieder in Gang setzen oder wegschaffen und als entfernt melden',
  },
  'alarm.standstill-no-room': {
    en: 'Traffic stands, because there is no room to make way: {waits}. Move one of them by hand, and run the layout check',
    de: 'Der Verkehr steht, weil kein Platz zum Ausweichen ist: {waits}. Einen davon von Hand versetzen und das Layout prüfen',
  },
  'alarm.standstill-closed': {
    en: 'Traffic stands: {waits}. Reopen the closed aisle, or take the job back',
    de: 'Der Verkehr steht: {waits}. Den gesperrten Gang wieder öffnen oder den Auftrag zurücknehmen',
  },
  'alarm.manual-in-traffic': {
    en: '{robot} is driven by hand. Other robots keep away from where it reports itself, and cannot know where it goes next',
    de: '{robot} wird von Hand gefahren. Andere Roboter meiden seine gemeldete Position, wissen aber nicht, wohin er fährt',
  },
  'alarm.off-route': {
    en: '{robot} has left the way that was released to it. It is given no more until it is back, and other robots keep away from it',
    de: '{robot} hat den freigegebenen Weg verlassen. Bis er zurück ist, wird ihm nichts weiter freigegeben, und andere Roboter halten Abstand',
  },
  'traffic.too-few-refuges': {
    en: 'Only {refuges} of {robots} robots can have a refuge: a parking place or charger where they block nobody',
    de: 'Nur {refuges} von {robots} Robotern können einen Ausweichplatz haben: einen Park- oder Ladeplatz, auf dem sie niemanden behindern',
  },
  'traffic.add-refuges': {
    en: 'Add {count} parking place on a spur of its own, at least {metres} m from any lane | Add {count} parking places on spurs of their own, at least {metres} m from any lane',
    de: '{count} Parkplatz mit eigenem Stichweg ergänzen, mindestens {metres} m von jeder Fahrspur | {count} Parkplätze mit eigenem Stichweg ergänzen, mindestens {metres} m von jeder Fahrspur',
  },
  'traffic.blocks': {
    en: 'A robot on {place} blocks the way to or from {station}, so it has to leave whenever another comes',
    de: 'Ein Roboter auf {place} versperrt den Weg von oder zu {station} und muss daher weichen, sobald ein anderer kommt',
  },
  'traffic.move-off-lane': {
    en: 'Move {place} at least {metres} m off the lane, or add a way round it',
    de: '{place} mindestens {metres} m von der Fahrspur abrücken oder eine Umfahrung ergänzen',
  },
  'traffic.enclosed': {
    en: '{place} can be reached only past other parking places or chargers, so it is no refuge',
    de: '{place} ist nur an anderen Park- oder Ladeplätzen vorbei erreichbar und daher kein Ausweichplatz',
  },
  'traffic.own-spur': { en: 'Give {place} a spur of its own', de: '{place} einen eigenen Stichweg geben' },
  'traffic.no-way-back': {
    en: 'A robot that drives to {station} finds no way back',
    de: 'Ein Roboter, der zu {station} fährt, findet nicht zurück',
  },
  'traffic.no-way-there': { en: 'No way leads to {station}', de: 'Zu {station} führt kein Weg' },
  'traffic.connect': {
    en: 'Add an edge, make a one-way edge two-way, or reopen a closed one',
    de: 'Eine Kante ergänzen, eine Einbahnkante in beide Richtungen freigeben oder eine gesperrte öffnen',
  },
  'traffic.for-type': { en: 'For robots of type {type}: {finding}', de: 'Für Roboter vom Typ {type}: {finding}' },
  'alarm.layout-unfit': {
    en: 'Traffic may come to a standstill. {finding}. {remedy}',
    de: 'Der Verkehr kann zum Stillstand kommen. {finding}. {remedy}',
  },
  'report.traffic': {
    en: 'Traffic cost the robots {waits} of waiting and {detours} of detours.',
    de: 'Der Verkehr kostete die Roboter {waits} Wartezeit und {detours} Umwege.',
  },
  'report.traffic-at': {
    en: 'Traffic cost the robots {detours} of detours and {waits} of waiting, most of it at {places}.',
    de: 'Der Verkehr kostete die Roboter {detours} Umwege und {waits} Wartezeit, am meisten an {places}.',
  },
} as const

export const layoutMessages = {
  'layout.newer-version': {
    en: 'Version {version} is newer than {known}, which Yardmaster knows. Check the result',
    de: 'Version {version} ist neuer als {known}, das Yardmaster kennt. Bitte das Ergebnis prüfen',
  },
  'layout.no-stations': {
    en: 'The layout has no stations. Add them in the editor or from a list',
    de: 'Das Layout hat keine Stationen. Bitte im Editor oder aus einer Liste ergänzen',
  },
  'layout.no-chargers': { en: 'The layout has no chargers', de: 'Das Layout hat keine Ladeplätze' },
  'layout.types-needed': {
    en: 'Every edge is kept for certain robot types. A robot can drive only if its type is one of {types}',
    de: 'Jede Kante ist bestimmten Robotertypen vorbehalten. Fahren kann nur ein Roboter mit einem der Typen {types}',
  },
  'layout.stations-apart': {
    en: 'Stations that are unreachable from the main network, or have no way back to it: {names}',
    de: 'Stationen, die vom Hauptnetz aus unerreichbar sind oder keinen Rückweg haben: {names}',
  },
  'layout.nodes-apart': {
    en: 'Nodes that are unreachable from the main network, or have no way back to it: {names}',
    de: 'Knoten, die vom Hauptnetz aus unerreichbar sind oder keinen Rückweg haben: {names}',
  },
  'layout.isolated-nodes': {
    en: 'Isolated nodes, which no edge touches: {names}',
    de: 'Einzelne Knoten ohne jede Kante: {names}',
  },
  'layout.unlinked': {
    en: 'Left out, since they are linked to no point of the network: {names}',
    de: 'Ausgelassen, weil mit keinem Punkt des Netzes verbunden: {names}',
  },
  'layout.several-nodes': {
    en: 'Stations with several places to stand use one of them: {names}',
    de: 'Stationen mit mehreren Haltepunkten nutzen einen davon: {names}',
  },
  'layout.shared-places': {
    en: 'Chargers and parking places on one spot have become one place for one robot: {names}',
    de: 'Lade- und Parkplätze an derselben Stelle wurden zu einem Platz für einen Roboter: {names}',
  },
  'lif.no-types': {
    en: 'No edge lists a vehicle type, so the whole layout is taken as open to every robot',
    de: 'Keine Kante nennt einen Fahrzeugtyp, daher gilt das ganze Layout als offen für alle Roboter',
  },
  'lif.untyped-nodes': {
    en: 'Nodes that list no vehicle type are taken as open to all: {names}',
    de: 'Knoten ohne Fahrzeugtyp gelten als offen für alle: {names}',
  },
  'lif.suspect-unit': {
    en: 'Most edges are longer than {metres} m. If the coordinates are millimetres, choose that unit',
    de: 'Die meisten Kanten sind länger als {metres} m. Falls die Koordinaten Millimeter sind, bitte diese Einheit wählen',
  },
  'lif.narrowed-edges': {
    en: 'Edges lose the vehicle types that one of their nodes does not list: {names}',
    de: 'Kanten verlieren die Fahrzeugtypen, die einer ihrer Knoten nicht nennt: {names}',
  },
  'lif.closed-edges': {
    en: 'Edges are closed, since no vehicle type may use them and both their nodes: {names}',
    de: 'Kanten sind gesperrt, weil kein Fahrzeugtyp sie und beide Knoten nutzen darf: {names}',
  },
  'lif.bad-trajectories': {
    en: 'Edges count as straight lines, since their trajectory is no curve between their nodes: {names}',
    de: 'Kanten zählen als Gerade, weil ihre Trajektorie keine Kurve zwischen ihren Knoten ist: {names}',
  },
  'lif.speed-limits': {
    en: 'Speed limits are left out: {names}',
    de: 'Geschwindigkeitsgrenzen werden ausgelassen: {names}',
  },
  'lif.load-restrictions': {
    en: 'Load restrictions are left out, so loaded and empty robots use these nodes and edges alike: {names}',
    de: 'Lastbeschränkungen werden ausgelassen; beladene und leere Roboter nutzen diese Knoten und Kanten gleichermaßen: {names}',
  },
  'lif.required-actions': {
    en: 'Picks and drops that an edge requires are left out, since loads change hands only at stations: {names}',
    de: 'Auf Kanten vorgeschriebenes Aufnehmen und Absetzen wird ausgelassen, da Lasten nur an Stationen wechseln: {names}',
  },
  'lif.parameters': {
    en: 'Action parameters that are given twice or are not plain values are left out at: {names}',
    de: 'Aktionsparameter, die doppelt vorkommen oder keine einfachen Werte sind, werden ausgelassen bei: {names}',
  },
  'lif.lost-types': {
    en: "Vehicle types that stand at another of a station's nodes cannot use that station: {names}",
    de: 'Fahrzeugtypen, die an einem anderen Knoten einer Station halten, können diese Station nicht nutzen: {names}',
  },
  'lif.added-chargers': {
    en: 'Charging nodes without a station have become chargers: {names}',
    de: 'Ladeknoten ohne Station wurden zu Ladeplätzen: {names}',
  },
  'lif.added-parking': {
    en: 'Parking nodes without a station have become parking places: {names}',
    de: 'Parkknoten ohne Station wurden zu Parkplätzen: {names}',
  },
  'lif.handling-without-station': {
    en: 'Nodes with pick or drop but without a station cannot be used in tasks: {names}',
    de: 'Knoten mit pick oder drop, aber ohne Station, sind in Aufträgen nicht verwendbar: {names}',
  },
  'lif.nearest-node': {
    en: 'Stations without an interaction node use the nearest node: {names}',
    de: 'Stationen ohne Interaktionsknoten nutzen den nächsten Knoten: {names}',
  },
  'lif.export-no-routes': {
    en: 'The site has no routes, so the file has a node for each station and no edges',
    de: 'Der Standort hat kein Wegenetz, daher enthält die Datei je Station einen Knoten und keine Kanten',
  },
  'lif.export-vendor-only': {
    en: 'LIF has no place for zones, limits, site rules and closed stations. Yardmaster reads them back; other tools will not',
    de: 'LIF kennt keine Zonen, Limits, Standortregeln und gesperrten Stationen. Yardmaster liest sie wieder ein, andere Programme nicht',
  },
  'lif.export-too-large': {
    en: 'The file is larger than Yardmaster can import again. To move the site, export it as a site file',
    de: 'Die Datei ist zu groß, um sie wieder zu importieren. Zum Übertragen bitte den Standort als Standortdatei exportieren',
  },
  'opentcs.other-xml': {
    en: 'this XML is no openTCS plant model: it begins with {root}, not "model"',
    de: 'dieses XML ist kein openTCS-Anlagenmodell: Es beginnt mit {root} statt „model“',
  },
  'opentcs.drawn-positions': {
    en: 'All points lie at 0/0, so their positions are taken from the drawing',
    de: 'Alle Punkte liegen bei 0/0, daher stammen ihre Positionen aus der Zeichnung',
  },
  'opentcs.levels': {
    en: "The points' heights are taken for levels: {names}",
    de: 'Die Höhen der Punkte gelten als Ebenen: {names}',
  },
  'opentcs.closed-paths': {
    en: 'Paths that are locked or allow no speed are closed: {names}',
    de: 'Pfade, die gesperrt sind oder keine Geschwindigkeit erlauben, sind gesperrt: {names}',
  },
  'opentcs.no-length': {
    en: 'Paths without a length count as straight lines: {names}',
    de: 'Pfade ohne Länge zählen als Gerade: {names}',
  },
  'opentcs.short-paths': {
    en: 'Paths keep their stated length, though it is well below the straight line: {names}',
    de: 'Pfade behalten ihre angegebene Länge, obwohl sie deutlich unter der Luftlinie liegt: {names}',
  },
  'opentcs.unknown-types': {
    en: 'Locations whose type is not in the model: {names}',
    de: 'Stationen, deren Typ im Modell fehlt: {names}',
  },
  'opentcs.no-stopping': {
    en: 'Locations are linked only to report points, where no vehicle should stop: {names}',
    de: 'Stationen sind nur mit Meldepunkten verbunden, an denen kein Fahrzeug halten soll: {names}',
  },
  'opentcs.blocks': {
    en: 'Blocks are left out, since Yardmaster does not control traffic: {names}',
    de: 'Blöcke werden ausgelassen, da Yardmaster keinen Verkehr regelt: {names}',
  },
  'opentcs.parking-priorities': {
    en: 'Parking priorities are left out: robots park by distance',
    de: 'Parkprioritäten werden ausgelassen: Roboter parken nach Entfernung',
  },
  'opentcs.guessed-vehicles': {
    en: 'The model gives no position or battery for its vehicles. Their places and a battery of 100 % are guessed; correct them: {names}',
    de: 'Das Modell nennt weder Position noch Batterie seiner Fahrzeuge. Plätze und 100 % Batterie sind geraten; bitte korrigieren: {names}',
  },
  'opentcs.energy-levels': {
    en: 'Energy levels are left out; set them as the site\'s thresholds. "{vehicle}" has critical {critical}, good {good}, sufficiently recharged {sufficient}, fully recharged {full}',
    de: 'Energieschwellen werden ausgelassen; bitte am Standort einstellen. „{vehicle}“ hat kritisch {critical}, gut {good}, ausreichend geladen {sufficient}, voll geladen {full}',
  },
  'layout.far-station': {
    en: '{station} is {metres} m from {node}, where it joins the routes. Robots would drive that in a straight line. Move the station, or draw an aisle to it',
    de: '{station} liegt {metres} m von {node} entfernt, seinem Anschluss ans Wegenetz. Roboter würden das geradeaus fahren. Die Station verschieben oder einen Weg dorthin zeichnen',
  },
  'layout.more-far-stations': {
    en: '1 more station is over {limit} m from the routes | {count} more stations are over {limit} m from the routes',
    de: '1 weitere Station liegt über {limit} m vom Wegenetz entfernt | {count} weitere Stationen liegen über {limit} m vom Wegenetz entfernt',
  },
  'layout.no-way-back': {
    en: 'Every edge is one-way and no edge has a way back, so robots cannot get from each station to each other. If each aisle was drawn once for both directions, read the edges as two-way',
    de: 'Jede Kante ist eine Einbahn und keine hat einen Rückweg, daher kommen Roboter nicht von jeder Station zu jeder anderen. Falls jede Gasse nur einmal für beide Richtungen gezeichnet ist, bitte die Kanten in beiden Richtungen lesen',
  },
  'layout.bad-facts': {
    en: 'Values that no vehicle can be sent are left out: {names}',
    de: 'Werte, die sich keinem Fahrzeug senden lassen, werden ausgelassen: {names}',
  },
  'lif.degrees': {
    en: 'Angles of more than a full turn are taken for degrees, at: {names}',
    de: 'Winkel über einer vollen Drehung gelten als Grad, bei: {names}',
  },
  'lif.unread-properties': {
    en: 'These properties are left out, so routes and orders do not heed them: {names}',
    de: 'Diese Eigenschaften werden ausgelassen; Wege und Fahraufträge beachten sie nicht: {names}',
  },
  'opentcs.unread-properties': {
    en: 'These properties for the VDA 5050 driver are left out: {names}',
    de: 'Diese Eigenschaften für den VDA-5050-Treiber werden ausgelassen: {names}',
  },
  'opentcs.conditional-actions': {
    en: 'Actions that are not for every vehicle that passes are left out: {names}',
    de: 'Aktionen, die nicht für jedes durchfahrende Fahrzeug gelten, werden ausgelassen: {names}',
  },
  'opentcs.vehicles-differ': {
    en: 'The vehicles differ in these properties, so only what a point says itself is kept: {names}',
    de: 'Die Fahrzeuge unterscheiden sich in diesen Eigenschaften, daher bleibt nur, was ein Punkt selbst angibt: {names}',
  },
  'rmf.building': {
    en: 'is the building file of Open-RMF’s traffic editor, which counts in pixels. Export its navigation graph with "building_map_generator nav", and import that',
    de: 'ist die Gebäudedatei des Traffic Editors von Open-RMF, die in Pixeln zählt. Bitte mit „building_map_generator nav“ den Navigationsgraphen exportieren und diesen importieren',
  },
  'rmf.no-vertex': {
    en: 'there is no vertex {found}: the level has {count}, counted from 0',
    de: 'es gibt keinen Knoten {found}: Die Ebene hat {count}, ab 0 gezählt',
  },
  'rmf.named-vertices': {
    en: 'Vertices that have a name and no purpose are taken for transfer stations: {names}',
    de: 'Knoten mit Namen, aber ohne Zweck, gelten als Übergabestationen: {names}',
  },
  'rmf.repeated-names': {
    en: 'Names that several vertices have are numbered from the second on: {names}',
    de: 'Namen, die mehrere Knoten tragen, werden ab dem zweiten nummeriert: {names}',
  },
  'rmf.equipment': {
    en: 'Yardmaster does not work doors, lifts, docks or mutex groups. Robots are sent through as if the way were free: {names}',
    de: 'Yardmaster steuert keine Türen, Aufzüge, Docks oder Mutex-Gruppen. Roboter werden hindurchgeschickt, als wäre der Weg frei: {names}',
  },
} as const

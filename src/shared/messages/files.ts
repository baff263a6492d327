export const fileMessages = {
  'file.not-found': { en: 'there is no such file', de: 'diese Datei gibt es nicht' },
  'file.folder': { en: 'is a folder, not a file', de: 'ist ein Ordner, keine Datei' },
  'file.forbidden': {
    en: 'you have no permission to read this file',
    de: 'die Berechtigung zum Lesen dieser Datei fehlt',
  },
  'file.unreadable': { en: 'cannot be read ({cause})', de: 'kann nicht gelesen werden ({cause})' },
  'file.too-large': { en: 'is larger than the limit of {limit} MB', de: 'ist größer als die Grenze von {limit} MB' },
  'file.too-many': {
    en: 'has more than the limit of {limit} {things}',
    de: 'überschreitet die Grenze von {limit} {things}',
  },
  'file.too-deep': {
    en: 'is nested deeper than the limit of {limit} levels',
    de: 'ist tiefer verschachtelt als die Grenze von {limit} Stufen',
  },
  'file.nodes': { en: 'route nodes', de: 'Wegknoten' },
  'file.edges': { en: 'edges', de: 'Kanten' },
  'file.stations': { en: 'stations', de: 'Stationen' },
  'file.robots': { en: 'robots', de: 'Robotern' },
  'file.tasks': { en: 'tasks', de: 'Aufträgen' },
  'file.layouts': { en: 'layouts', de: 'Layouts' },
  'file.objects': { en: 'objects and lists', de: 'Objekten und Listen' },
  'file.rows': { en: 'rows', de: 'Zeilen' },
  'file.columns': { en: 'columns', de: 'Spalten' },
  'file.empty': { en: 'the file is empty', de: 'die Datei ist leer' },
  'file.not-text': {
    en: 'is damaged, or not a kind of file that Yardmaster reads',
    de: 'ist beschädigt oder keine Dateiart, die Yardmaster liest',
  },
  'file.line': { en: 'line {line}', de: 'Zeile {line}' },
  'file.line-column': { en: 'line {line}, column {column}', de: 'Zeile {line}, Spalte {column}' },
  'file.and-more': { en: '{shown} and {count} more', de: '{shown} und {count} weitere' },
  'file.settle-with': { en: '{cause} ({flag})', de: '{cause} ({flag})' },
  'file.no-site': { en: 'holds no site', de: 'enthält keinen Standort' },
  'file.unknown-encoding': {
    en: 'the encoding {encoding} is unknown',
    de: 'die Zeichenkodierung {encoding} ist unbekannt',
  },
  'file.not-in-encoding': {
    en: 'is cut off, or is not text in the encoding {encoding}',
    de: 'ist abgeschnitten oder kein Text in der Zeichenkodierung {encoding}',
  },
  'file.mixed-encodings': {
    en: 'is UTF-8 in line {line}, but has a byte of another encoding in line {other}. Save the file as UTF-8, or name its encoding',
    de: 'ist in Zeile {line} UTF-8, hat aber in Zeile {other} ein Byte einer anderen Zeichenkodierung. Bitte als UTF-8 speichern oder die Zeichenkodierung angeben',
  },
  'file.foreign-encoding': {
    en: 'the text is neither Unicode nor Windows-1252. Save the file as UTF-8, or name its encoding',
    de: 'der Text ist weder Unicode noch Windows-1252. Bitte als UTF-8 speichern oder die Zeichenkodierung angeben',
  },
  'file.zero-byte': {
    en: 'holds a NUL character, so the file is damaged or is not text',
    de: 'enthält ein NUL-Zeichen; die Datei ist beschädigt oder kein Text',
  },
  'file.guessed-encoding': {
    en: 'The file is not Unicode, and was read as Windows-1252. If names look wrong, name its encoding',
    de: 'Die Datei ist kein Unicode und wurde als Windows-1252 gelesen. Falls Namen falsch aussehen, bitte die Zeichenkodierung angeben',
  },
  'file.unknown-fields': {
    en: 'Unknown fields are ignored: {names}',
    de: 'Unbekannte Felder werden übergangen: {names}',
  },
  'file.layout-not-scenario': {
    en: 'is a LIF layout, not a scenario. Import it in the console, or use "yardmaster convert"',
    de: 'ist ein LIF-Layout, kein Szenario. Bitte in der Konsole importieren oder „yardmaster convert“ verwenden',
  },
  'json.cut-off': {
    en: 'the JSON ends too early; the file seems to be cut off',
    de: 'das JSON endet zu früh; die Datei ist wohl abgeschnitten',
  },
  'json.comma': {
    en: 'not valid JSON: a comma is missing before {found}',
    de: 'kein gültiges JSON: Vor {found} fehlt ein Komma',
  },
  'json.open-text': {
    en: 'not valid JSON: a closing quotation mark is missing',
    de: 'kein gültiges JSON: Ein schließendes Anführungszeichen fehlt',
  },
  'json.backslash': {
    en: 'not valid JSON: a backslash in a text must be doubled',
    de: 'kein gültiges JSON: Ein Backslash in einem Text muss verdoppelt werden',
  },
  'json.after-end': {
    en: 'not valid JSON: {found} follows after its end',
    de: 'kein gültiges JSON: Nach seinem Ende folgt {found}',
  },
  'json.unexpected': {
    en: 'not valid JSON: {found} is not expected here. Names and texts need straight double quotes',
    de: 'kein gültiges JSON: {found} wird hier nicht erwartet. Namen und Texte brauchen gerade doppelte Anführungszeichen',
  },
  'json.unknown-kind': {
    en: 'this JSON is neither a scenario (with "version" and "site") nor a LIF file (with "layouts")',
    de: 'dieses JSON ist weder ein Szenario (mit „version“ und „site“) noch eine LIF-Datei (mit „layouts“)',
  },
  'xml.cut-off': {
    en: 'the XML ends too early; the file seems to be cut off',
    de: 'das XML endet zu früh; die Datei ist wohl abgeschnitten',
  },
  'xml.broken': { en: 'not valid XML: {cause}', de: 'kein gültiges XML: {cause}' },
  'xml.entities': {
    en: 'XML that declares entities is refused. Remove the DOCTYPE',
    de: 'XML, das Entitäten deklariert, wird abgelehnt. Bitte den DOCTYPE entfernen',
  },
  'import.ended': {
    en: 'the file could not be worked through in the time and memory at hand',
    de: 'die Datei ließ sich mit der verfügbaren Zeit und dem verfügbaren Speicher nicht verarbeiten',
  },
  'import.site-changed': {
    en: 'Nothing was imported: the site has changed since the preview. Check the preview again.',
    de: 'Nichts wurde importiert: Der Standort hat sich seit der Vorschau geändert. Bitte die Vorschau erneut prüfen.',
  },
  'import.dropped-recurring': {
    en: 'Recurring tasks are removed, since their stations are gone: {names}',
    de: 'Wiederkehrende Aufträge entfallen, weil ihre Stationen fehlen: {names}',
  },
  'import.dropped-flows': {
    en: 'Simulated demand is removed, since its stations are gone: {names}',
    de: 'Simulierter Bedarf entfällt, weil seine Stationen fehlen: {names}',
  },
  'import.kept-closed': {
    en: 'These are open in the file, and stay closed until you reopen them: {names}',
    de: 'Diese sind in der Datei offen und bleiben gesperrt, bis Sie sie freigeben: {names}',
  },
  'import.known-robots': {
    en: 'Robots that the site already has stay as they are: {names}',
    de: 'Roboter, die der Standort schon hat, bleiben unverändert: {names}',
  },
  'import.robots-without-way': {
    en: 'Robots whose type may use no edge of the layout will not drive: {names}',
    de: 'Roboter, deren Typ keine Kante des Layouts nutzen darf, werden nicht fahren: {names}',
  },
  'import.robots-without-level': {
    en: 'Robots with neither level nor node are taken to be at the nearest node of any level: {names}',
    de: 'Roboter ohne Ebene und Knoten gelten als am nächsten Knoten irgendeiner Ebene: {names}',
  },
  'import.future-tasks': {
    en: 'Tasks whose creation time lies ahead are not given out before then: {names}',
    de: 'Aufträge, deren Erstellzeit in der Zukunft liegt, werden erst dann vergeben: {names}',
  },
  'file.values': { en: 'values', de: 'Werten' },
  'file.other-layout-not-scenario': {
    en: 'is a layout, not a scenario. Import it in the console, or use "yardmaster convert"',
    de: 'ist ein Layout, kein Szenario. Bitte in der Konsole importieren oder „yardmaster convert“ verwenden',
  },
  'file.add-robots': {
    en: 'The layout has no robots. To add five, convert it with "yardmaster convert FILE --robots 5"',
    de: 'Das Layout hat keine Roboter. „yardmaster convert DATEI --robots 5“ fügt fünf hinzu',
  },
  'file.other-format': {
    en: 'is in the format {format}, which is not a kind of file that Yardmaster reads. {advice}',
    de: 'hat das Format {format}, das Yardmaster nicht liest. {advice}',
  },
  'advice.list': {
    en: 'Open it in a spreadsheet, and save the list as XLSX or CSV',
    de: 'Bitte in einer Tabellenkalkulation öffnen und die Liste als XLSX oder CSV speichern',
  },
  'advice.drawing': {
    en: 'Save the drawing as a PNG picture, and choose that under Configure → Layout → Floor plan. For routes and stations, export a LIF file from the vehicles’ own tool',
    de: 'Bitte die Zeichnung als PNG-Bild speichern und im Layout als Hallenplan wählen. Für Wege und Stationen eine LIF-Datei aus dem Werkzeug der Fahrzeuge exportieren',
  },
  'advice.graph': {
    en: 'Save the routes as LIF, as an openTCS plant model or as an Open-RMF navigation graph',
    de: 'Bitte die Wege als LIF, als openTCS-Anlagenmodell oder als Open-RMF-Navigationsgraph speichern',
  },
  'advice.picture': {
    en: 'Choose a PNG, JPEG or WebP picture under Configure → Layout → Floor plan. If this is a ROS map, import its YAML file together with it',
    de: 'Ein Bild (PNG, JPEG oder WebP) bitte im Layout als Hallenplan wählen. Eine ROS-Karte bitte zusammen mit ihrer YAML-Datei importieren',
  },
  'advice.archive': {
    en: 'Unpack it, and import the files that it holds',
    de: 'Bitte entpacken und die enthaltenen Dateien importieren',
  },
  'advice.document': {
    en: 'Save a list as XLSX or CSV, a layout as LIF, and a floor plan as a PNG picture',
    de: 'Bitte eine Liste als XLSX oder CSV speichern, ein Layout als LIF und einen Hallenplan als PNG-Bild',
  },
  'json.list': {
    en: 'this JSON is a bare list, neither a scenario nor a LIF file. Save a list as XLSX or CSV',
    de: 'dieses JSON ist eine bloße Liste, weder Szenario noch LIF-Datei. Bitte Listen als XLSX oder CSV speichern',
  },
  'yaml.broken': { en: 'not valid YAML: {cause}', de: 'kein gültiges YAML: {cause}' },
  'yaml.unknown-kind': {
    en: 'this YAML is neither an Open-RMF navigation graph (with "levels") nor a ROS map (with "image"). Save a scenario as JSON, and a list as XLSX or CSV',
    de: 'dieses YAML ist weder ein Open-RMF-Navigationsgraph (mit „levels“) noch eine ROS-Karte (mit „image“). Bitte ein Szenario als JSON speichern, eine Liste als XLSX oder CSV',
  },
  'map.no-picture': {
    en: 'is a ROS map, and needs its picture {name}',
    de: 'ist eine ROS-Karte und braucht ihr Bild {name}',
  },
  'map.other-picture': {
    en: 'is neither a PGM nor a PNG picture. Save it as PNG',
    de: 'ist weder ein PGM- noch ein PNG-Bild. Bitte als PNG speichern',
  },
  'map.damaged-picture': { en: 'the picture is damaged or cut off', de: 'das Bild ist beschädigt oder abgeschnitten' },
} as const

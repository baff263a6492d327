export const fileMessages = {
  'report.time': { en: 'time', de: 'Zeit' },
  'report.robot': { en: 'robot', de: 'Roboter' },
  'report.action': { en: 'action', de: 'Aktion' },
  'report.target': { en: 'target', de: 'Ziel' },
  'report.reason': { en: 'reason', de: 'Grund' },
  'report.distance': { en: 'distance', de: 'Strecke' },
  'report.decision': { en: 'decision', de: 'Entscheidung' },
  'report.operator': { en: 'operator', de: 'Bediener' },
  'report.approval': { en: 'approval', de: 'Freigabe' },
  'report.event': { en: 'event', de: 'Ereignis' },
  'report.outcome': { en: 'outcome', de: 'Ergebnis' },
  'report.detail': { en: 'detail', de: 'Einzelheiten' },
  'report.simulated': { en: 'simulated', de: 'Simuliert' },
  'report.offset': { en: 'UTC offset', de: 'UTC-Versatz' },
  'report.log': { en: 'Log', de: 'Protokoll' },
  'report.simulated-log': { en: 'Simulated log', de: 'Simuliertes Protokoll' },
  'report.totals': { en: 'Totals', de: 'Summen' },
  'report.site': { en: 'Site', de: 'Standort' },
  'report.time-zone': { en: 'Time zone', de: 'Zeitzone' },
  'report.day': { en: 'Day', de: 'Tag' },
  'report.shift': { en: 'Shift', de: 'Schicht' },
  'report.from': { en: 'From', de: 'Von' },
  'report.to': { en: 'To', de: 'Bis' },
  'report.simulated-site': { en: 'Simulated', de: 'Simuliert' },
  'report.total-approved': { en: 'Approved', de: 'Freigegeben' },
  'report.total-overridden': { en: 'Overridden', de: 'Übersteuert' },
  'report.total-rejected': { en: 'Rejected', de: 'Abgelehnt' },
  'report.total-delivered': { en: 'Delivered', de: 'Geliefert' },
  'report.total-alarms': { en: 'Alarms', de: 'Alarme' },
  'report.total-metres': { en: 'Empty metres', de: 'Leermeter' },
  'report.title': { en: 'Hand-over report', de: 'Übergabebericht' },
  'report.simulation': { en: 'SIMULATED', de: 'SIMULIERT' },
  'report.simulation-notice': {
    en: 'Simulated site: no real robot made these moves.',
    de: 'Simulierter Standort: Kein echter Roboter hat diese Fahrten gemacht.',
  },
  'report.signed-on': { en: 'Signed on: {names}', de: 'Angemeldet: {names}' },
  'report.per-hour': { en: 'Decisions per hour', de: 'Entscheidungen je Stunde' },
  'report.overrides': { en: 'Overrides and rejections', de: 'Übersteuerungen und Ablehnungen' },
  'report.changes': { en: 'Settings and holds', de: 'Einstellungen und Unterbrechungen' },
  'report.approvals': { en: 'Approved moves', de: 'Freigegebene Fahrten' },
  'report.by-robot': { en: 'Moves by robot', de: 'Fahrten je Roboter' },
  'report.tasks': { en: 'Tasks', de: 'Aufträge' },
  'report.charges': { en: 'To charge', de: 'Zum Laden' },
  'report.parks': { en: 'To park', de: 'Zum Parken' },
  'report.none': { en: 'None.', de: 'Keine.' },
  'report.latest': {
    en: 'The latest {shown} of {count}. The CSV and XLSX exports hold them all.',
    de: 'Die letzten {shown} von {count}. Der CSV- und der XLSX-Export enthalten alle.',
  },
  'report.busiest': {
    en: 'The {shown} busiest of {count} robots.',
    de: 'Die {shown} meistbeschäftigten von {count} Robotern.',
  },
  'report.page': { en: 'Page {page} of {pages}', de: 'Seite {page} von {pages}' },
  'report.active-alarms': { en: 'Alarms that are still active: {count}', de: 'Alarme, die noch anstehen: {count}' },
  'report.since': { en: 'Since', de: 'Seit' },
  'report.priority': { en: 'Priority', de: 'Priorität' },
  'report.word-high': { en: 'high', de: 'hoch' },
  'report.word-medium': { en: 'medium', de: 'mittel' },
  'report.word-low': { en: 'low', de: 'niedrig' },
  'report.word-manual': { en: 'by hand', de: 'von Hand' },
  'report.word-countdown': { en: 'after countdown', de: 'nach Countdown' },
  'report.word-automatic': { en: 'automatically', de: 'automatisch' },
  'report.word-pinned': { en: 'set', de: 'gesetzt' },
  'report.word-released': { en: 'released', de: 'aufgehoben' },
  'report.word-unshelved': { en: 'unshelved', de: 'zurückgeholt' },
  'report.word-task': { en: 'Task', de: 'Auftrag' },
  'report.word-charge': { en: 'Charge at', de: 'Laden an' },
  'report.word-park': { en: 'Park at', de: 'Parken auf' },
  'report.word-stay': { en: 'Stay at', de: 'Bleiben auf' },
  'report.word-wait': { en: 'Wait', de: 'Warten' },
  'report.word-overridden': { en: 'overridden', de: 'übersteuert' },
  'report.word-rejected': { en: 'rejected', de: 'abgelehnt' },
  'report.word-override': { en: 'override', de: 'Übersteuerung' },
  'report.word-raised': { en: 'raised', de: 'ausgelöst' },
  'report.word-cleared': { en: 'cleared', de: 'behoben' },
  'report.word-acknowledged': { en: 'acknowledged', de: 'quittiert' },
  'report.word-shelved': { en: 'shelved', de: 'zurückgestellt' },
  'report.word-critical': { en: 'critical battery', de: 'Batterie kritisch' },
  'report.word-busy': { en: 'low battery', de: 'Batterie niedrig' },
  'report.word-slot': { en: 'charging slot', de: 'Ladefenster' },
  'report.word-idle': { en: 'nothing to do', de: 'nichts zu tun' },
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
  'csv.open-quote': {
    en: 'a quotation mark is opened and never closed',
    de: 'ein Anführungszeichen wird geöffnet und nie geschlossen',
  },
  'csv.long-row': {
    en: 'the row is too long for a list; a closing quotation mark may be missing',
    de: 'die Zeile ist zu lang für eine Liste; vielleicht fehlt ein schließendes Anführungszeichen',
  },
  'csv.extra-cells': {
    en: 'has {count} cells, but the header has {expected}. Put quotes round a value that contains the delimiter',
    de: 'hat {count} Zellen, die Kopfzeile aber {expected}. Ein Wert, der das Trennzeichen enthält, gehört in Anführungszeichen',
  },
  'xlsx.too-large': {
    en: 'the workbook unpacks to more than the limit of {limit} MB',
    de: 'die Arbeitsmappe ist entpackt größer als die Grenze von {limit} MB',
  },
  'xlsx.damaged': {
    en: 'the workbook is damaged or cut off',
    de: 'die Arbeitsmappe ist beschädigt oder abgeschnitten',
  },
  'xlsx.other-archive': {
    en: 'is an archive or a document, but no XLSX workbook. Save the list as XLSX or CSV',
    de: 'ist ein Archiv oder Dokument, aber keine XLSX-Arbeitsmappe. Bitte die Liste als XLSX oder CSV speichern',
  },
  'xlsx.old-format': {
    en: 'is an old Excel file (.xls) or has a password. Save it as XLSX without one',
    de: 'ist eine alte Excel-Datei (.xls) oder hat ein Kennwort. Bitte als XLSX ohne Kennwort speichern',
  },
  'xlsx.no-such-sheet': { en: 'has no sheet {sheet}, only {sheets}', de: 'hat kein Blatt {sheet}, nur {sheets}' },
  'xlsx.other-sheets': {
    en: 'One sheet is read at a time. Not read: {names}',
    de: 'Es wird jeweils ein Blatt gelesen. Nicht gelesen: {names}',
  },

  'list.unknown-kind': {
    en: 'the headings {found} do not tell whether this lists robots, tasks or stations. Say which',
    de: 'die Überschriften {found} verraten nicht, ob dies Roboter, Aufträge oder Stationen sind. Bitte angeben',
  },
  'list.missing-columns': {
    en: 'no column for {fields} among the headings {found}. Rename a heading, or choose the column',
    de: 'keine Spalte für {fields} unter den Überschriften {found}. Bitte eine Überschrift umbenennen oder die Spalte wählen',
  },
  'list.rival-columns': {
    en: 'columns {first} and {second} could both hold {field}. Choose the column',
    de: 'die Spalten {first} und {second} könnten beide {field} enthalten. Bitte die Spalte wählen',
  },
  'list.no-such-column': { en: 'there is no column {column}', de: 'es gibt keine Spalte {column}' },
  'list.no-such-line': {
    en: 'line {line} is empty, and cannot be the header',
    de: 'Zeile {line} ist leer und kann nicht die Kopfzeile sein',
  },
  'list.ambiguous-number': {
    en: '{found} is ambiguous: it may have decimals or thousands. Choose the decimal mark',
    de: '{found} ist mehrdeutig: Nachkommastellen oder Tausender? Bitte das Dezimalzeichen wählen',
  },
  'list.ambiguous-battery': {
    en: 'no battery is above 1, so it is ambiguous whether 0.8 is 80 % or 0.8 %. Choose the battery scale',
    de: 'keine Batterie liegt über 1, daher ist unklar, ob 0,8 für 80 % oder 0,8 % steht. Bitte die Batterieskala wählen',
  },
  'list.ambiguous-date': {
    en: 'the date {found} is ambiguous: it may be any of {days}. Choose the date order',
    de: 'das Datum {found} ist mehrdeutig: Möglich sind {days}. Bitte die Datumsreihenfolge wählen',
  },
  'list.mixed-date-orders': {
    en: 'some dates of this list begin with the day, others with the month. Write them alike, or choose the date order',
    de: 'manche Daten dieser Liste beginnen mit dem Tag, andere mit dem Monat. Bitte einheitlich schreiben oder die Datumsreihenfolge wählen',
  },
  'list.not-a-date': {
    en: '{found} is not a date and time such as 2026-03-02 11:05',
    de: '{found} ist kein Datum mit Uhrzeit wie 02.03.2026 11:05',
  },
  'list.skipped-time': {
    en: '{found} does not exist in {zone}, where the clocks go forward then. Correct it, or add an offset',
    de: '{found} gibt es in {zone} nicht, weil dann die Uhr vorgestellt wird. Bitte korrigieren oder einen UTC-Versatz anfügen',
  },
  'list.repeated-time': {
    en: '{found} is ambiguous: it comes twice in {zone}, where the clocks go back then. Add {first} or {second}',
    de: '{found} ist mehrdeutig, weil in {zone} dann die Uhr zurückgestellt wird. Bitte {first} oder {second} anfügen',
  },
  'list.became-date': {
    en: 'the spreadsheet has made the date {found} of this cell. Format it as text or as a number, and type it again',
    de: 'die Tabellenkalkulation hat aus dieser Zelle das Datum {found} gemacht. Bitte als Text oder Zahl formatieren und neu eingeben',
  },
  'list.formula': {
    en: '{found} is a formula without a result. Correct it, and save the file from a spreadsheet',
    de: '{found} ist eine Formel ohne Ergebnis. Bitte korrigieren und die Datei aus der Tabellenkalkulation speichern',
  },
  'list.unknown-unit': {
    en: 'the unit {unit} cannot be used here',
    de: 'die Einheit {unit} ist hier nicht verwendbar',
  },
  'list.no-rows': { en: 'The list has a header, but no rows', de: 'Die Liste hat eine Kopfzeile, aber keine Einträge' },
  'list.assumed-utc': {
    en: "Times without an offset were read as UTC. Name the site's time zone (--time-zone) if they are local",
    de: 'Zeiten ohne Versatz wurden als UTC gelesen. Für Ortszeiten bitte die Zeitzone angeben (--time-zone)',
  },
  'list.assumed-midnight': {
    en: 'Dates without a time were read as the start of that day',
    de: 'Daten ohne Uhrzeit wurden als Beginn des Tages gelesen',
  },
  'list.unread-columns': { en: 'Columns that are not read: {names}', de: 'Nicht gelesene Spalten: {names}' },
  'list.title-rows': {
    en: 'Lines above the header are not read: {names}',
    de: 'Zeilen über der Kopfzeile werden nicht gelesen: {names}',
  },
  'list.skipped-rows': {
    en: 'Lines that are comments, sums or the header again are not read: {names}',
    de: 'Kommentare, Summen und wiederholte Kopfzeilen werden nicht gelesen: {names}',
  },
  'list.hidden-rows': {
    en: 'Hidden rows are read too: {names}',
    de: 'Ausgeblendete Zeilen werden mitgelesen: {names}',
  },
  'list.half-vehicles': {
    en: 'Robots with only one of manufacturer and serial number are not tied to a vehicle: {names}',
    de: 'Roboter, bei denen Hersteller oder Seriennummer fehlt, werden keinem Fahrzeug zugeordnet: {names}',
  },
  'list.made-ids': {
    en: 'Tasks without an id get one from their content, so the same row is never added twice. Lines: {names}',
    de: 'Aufträge ohne Kennung erhalten eine aus ihrem Inhalt, sodass dieselbe Zeile nie doppelt angelegt wird. Zeilen: {names}',
  },
  'list.created-now': {
    en: 'Tasks without a creation time count as created now: {names}',
    de: 'Aufträge ohne Erstellzeit gelten als jetzt erstellt: {names}',
  },
  'list.no-kind': {
    en: 'Stations without a kind are taken for transfer stations: {names}',
    de: 'Stationen ohne Art gelten als Übergabestationen: {names}',
  },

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
    en: 'Load restrictions are left out, so loaded and empty robots use these edges alike: {names}',
    de: 'Lastbeschränkungen werden ausgelassen; beladene und leere Roboter nutzen diese Kanten gleichermaßen: {names}',
  },
  'lif.required-actions': {
    en: 'Required actions are left out, and will not be sent to vehicles: {names}',
    de: 'Vorgeschriebene Aktionen werden ausgelassen und nicht an Fahrzeuge gesendet: {names}',
  },
  'lif.parameters': {
    en: 'Action parameters that differ by vehicle type or are not plain values are left out at: {names}',
    de: 'Aktionsparameter, die je Fahrzeugtyp abweichen oder keine einfachen Werte sind, werden ausgelassen bei: {names}',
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

  'import.ended': {
    en: 'the file could not be worked through in the time and memory at hand',
    de: 'die Datei ließ sich mit der verfügbaren Zeit und dem verfügbaren Speicher nicht verarbeiten',
  },
  'import.site-changed': {
    en: 'Nothing was imported: the site has changed since the preview. Check the preview again.',
    de: 'Nichts wurde importiert: Der Standort hat sich seit der Vorschau geändert. Bitte die Vorschau erneut prüfen.',
  },
  'import.dropped-flows': {
    en: 'Simulated demand is removed, since its stations are gone: {names}',
    de: 'Simulierter Bedarf entfällt, weil seine Stationen fehlen: {names}',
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
} as const
